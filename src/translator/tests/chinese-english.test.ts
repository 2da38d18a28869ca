import { expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { plainSegment } from '../../text/segment.ts';
import { openTranslator } from '../index.ts';

const translator = await openTranslator({ from: 'zh', to: 'en' }, readPack);
const text = (source: string, pipeline?: string) => translator.translate(plainSegment(source), { pipeline }).text;

test.each([
  ['a prepositional phrase and a measure word', '他在北京买了三本书。', /^He bought three books in Beijing\.$/],
  ['a relative clause', '住在上海的朋友写了一封信。', /friends? (?:who )?liv\w+ in Shanghai wrote a letter/i],
  ['an object relative', '他昨天买的车很贵。', /cars? (?:that )?(?:he bought|bought .*by him)/i],
  ['a localiser', '桌子上的书很旧。', /books? on the table/i],
  ['把', '请把门打开。', /open the door/i],
  ['被', '这本书被他翻译了。', /book (?:was|has been) translated by him/i],
  ['aspect', '她去过日本。', /^She has (?:been|gone) to Japan/],
  ['comparison', '他比我高。', /^He is (?:tall|high)er than me\.$/],
  ['a pivot', '老师要求学生学习英语。', /students? to (?:learn|study) English/],
  ['serial verbs', '他去商店买东西。', /(?:store|shop) (?:to|and) /],
  ['paired conjunctions', '虽然天气很冷，但是他们还是去了学校。', /^Although the weather .*cold, they /],
  ['a question', '你喜欢音乐吗？', /^Do you like music\?$/],
  ['an amount', '投资达到三亿五千万美元。', /\$350 million/],
  ['Traditional script and Latin words', '我們喜歡Linux。', /^We (?:like|love) Linux\.$/],
])('%s', (_, source, wanted) => expect(text(source)).toMatch(wanted));

test("the paper's pipeline always ends in one edge over the sentence", () => {
  const source = '今天天气很好，我们去公园，孩子们很高兴。';
  const { tokens, edges } = translator.chart(plainSegment(source), { pipeline: 'micro-engines' });
  expect(edges.filter(({ end, start }) => end - start === tokens.length)).toMatchObject([
    { start: 0, end: tokens.length, engine: 'fail-soft' },
  ]);
  expect(text(source, 'micro-engines')).not.toMatch(/\p{sc=Han}/u);
});

test('a match is repaired by whole words', async () => {
  const own = await openTranslator({ from: 'zh', to: 'en' }, readPack);
  own.learn('1', {
    source: plainSegment('法国强烈反对德国的计划'),
    target: plainSegment("France strongly opposes Germany's plan"),
  });
  expect(own.matches(plainSegment('法国强烈反对美国的计划'))[0].repaired.text).not.toMatch(/Germany|\p{sc=Han}/u);
});
