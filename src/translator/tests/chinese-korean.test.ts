import { expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { MemoryBuilder, trainedMemory } from '../../memory/index.ts';
import { plainSegment } from '../../text/segment.ts';
import { openTranslator } from '../index.ts';

const open = () => openTranslator({ from: 'zh', to: 'ko' }, readPack);
const translator = await open();
const draft = (source, options = {}) => translator.translate(plainSegment(source), options);

test.each([
  [
    'a pivotal structure',
    '你的论文使我对你的工作非常感兴趣。',
    /논문[은이] (?:내가|나를) .*에 .*(?:게|도록) \S+니다\.$/,
  ],
  ['把', '他把那本书放在桌子上。', /책을 \S+(?: 위)?에 \S+니다\.$/],
  ['被', '这个问题被专家解决了。', /전문가\S* (?:의해 )?해결되었습니다/],
  ['serial verbs', '我们去商店买水果。', /에 가\S* 과일을 \S+니다/],
  ['a collocation', '学生们在操场上打排球。', /배구를 (?:합|했습)니다/],
  ['paired conjunctions', '虽然价格很高，但是质量不好。', /(?:지만|으나),? 품질/],
  ['reported speech', '总统表示，政府将采取有效的措施。', /^대통령은 정부.* 조치를 취할 것이라고 \S+니다\.$/],
  ['a relative clause and comparison', '他买的汽车比我的汽车贵。', /^그가 \S+ \S*차[는가] .*보다 비[쌉쌌]/],
  ['a counter, and no passive beside an object', '公司雇用了300名工程师。', /300명.* 고용했습니다/],
  ['a prohibition', '请不要打开这个文件。', /열지 마(?:십시오|세요)/],
  ['a modal under 会', '他会不得不离开。', /야/],
  ['a clause with no parse', '他来了，的的把把，我们走了。', /^그[는가] .*우리[는가] \S+니다\.$/],
])('%s', (_, source, expected) => {
  for (const pipeline of ['default', 'mates']) expect(draft(source, { pipeline }).text).toMatch(expected);
});

test('the style is polite unless it is set', () => {
  expect(draft('他读了这本书。').text).toMatch(/읽었습니다\.$/);
  expect(draft('他读了这本书。', { setting: { style: 'plain' } }).text).toMatch(/읽었다\.$/);
});

test('the chart has the tree, its penalty, its structure and the pattern', () => {
  const { tree, transfer } = translator.chart(plainSegment('他们打排球')).edges.find((edge) => edge.transfer);
  expect(tree).toContain('(VP (verb 打) (noun 排球))');
  expect(transfer).toMatch(/^Penalty: 1\nStructure: collocation \(打排球\)\nPattern: VP: @打 @排球 .*\(PScore 6\)$/);
});

test('an unlisted word is guessed, and marked so', () => {
  expect(draft('催眠术').phrases).toMatchObject([{ engine: 'guesses' }]);
  expect(draft('催眠术').text).toBe('최면술');
});

test('a parsed sentence takes its words from the memory, and a template from it', async () => {
  const own = await open();
  const builder = new MemoryBuilder(own.memoryOptions);
  const units = [
    ['法国强烈反对德国。', '프랑스는 독일에 강하게 반대하는 입장입니다.'],
    ['打开文件', '도큐먼트 열기'],
    ['文件', '도큐먼트'],
    ['删除文件', '도큐먼트 삭제'],
  ];
  for (const [source, target] of units) builder.add({ source: plainSegment(source), target: plainSegment(target) });
  own.use({ memories: [{ name: 'own', memory: trainedMemory(builder, own.memoryOptions) }], terms: [] });
  expect(own.translate(plainSegment('老师昨天没有看文件。')).text).toMatch(/도큐먼트를 \S+지 (?:않|못)/);
  const [{ template }] = own.templates(plainSegment('日本强烈反对韩国。'));
  expect(template.target).toBe('X1는 X2에 강하게 반대하는 입장입니다');
  const drafted = own.translate(plainSegment('日本强烈反对韩国。'), { engines: ['dictionary', 'templates'] });
  expect(drafted.text).toBe('일본은 한국에 강하게 반대하는 입장입니다.');
});

test('a segment of endless ambiguity is drafted whole', () => {
  expect(draft('研究发展的'.repeat(150) + '学生').text).toMatch(/학생/);
});
