import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { run } from '../../cli/run.ts';
import { readPackFile } from '../../formats/array-file.ts';
import { decodeText } from '../../formats/decode.ts';
import { Chinese } from '../../languages/zh/chinese.ts';
import { tokenize } from '../../text/tokens.ts';
import { openPair, openTranslator } from '../index.ts';
import { fillChart } from '../run.ts';

const languages = { from: 'zh', to: 'en' };
const pair = await openPair(languages, readPack);
const translator = await openTranslator(languages, readPack);
const chinese = new Chinese(await readPackFile('zh.pack', await readPack('zh.pack')));
const chartOf = (text) => fillChart(pair, pair.systems.default, text, ['dictionary']);
const chosen = (text) => {
  const { edges, dropped } = chartOf(text);
  return [...edges, ...dropped]
    .flatMap(({ lexeme }) => (lexeme?.chosen ? lexeme : []))
    .sort((a, b) => a.start - b.start);
};
const lemmas = (text) =>
  chosen(text)
    .map(({ entry }) => entry.lemma)
    .join(' ');

test.each([
  ['他們穿著外套', '他们穿着外套'],
  ['著名的乾隆很乾淨', '著名的乾隆很干净'],
  ['什么显著，这么有名', '什么显著，这么有名'],
  ['ＡＢＣ公司１２人！', 'abc公司12人！'],
])('%s is looked up as %s', (text, keys) => expect(chinese.normalKeys(tokenize(text)).join('')).toBe(keys));

test('Pinyin goes by the word', () => {
  expect(['银行', '行动', '重庆', '王小明'].map((word) => chinese.pinyin(word).join(' '))).toEqual([
    'yín háng',
    'xíng dòng',
    'chóng qìng',
    'wáng xiǎo míng',
  ]);
});

test.each(['研究 生命 的 起源', '他 是 研究生', '他 说 的 确实 有 道理'])('%s', (words) => {
  expect(lemmas(words.replaceAll(' ', ''))).toBe(words);
});

test('close rivals stay in the search, and unlikely words only feed the menus', () => {
  const { edges, dropped } = chartOf('结婚的和尚未结婚的');
  expect(edges.map(({ lexeme }) => lexeme?.entry.lemma)).toEqual(expect.arrayContaining(['和尚', '尚未']));
  expect(dropped.map(({ lexeme }) => lexeme?.entry.lemma)).toContain('婚');
});

test('context decides the category', () => {
  const categoryIn = (text) => chosen(text).find(({ entry }) => entry.lemma === '发展').category;
  expect(['经济的发展很快。', '我们必须发展经济。'].map(categoryIn)).toEqual(['noun', 'verb']);
});

test('Latin words are names that keep their capitals', () => {
  const names = chosen('他用iPhone和ＧＰＳ').filter(({ category }) => category === 'name');
  expect(names.map(({ entry }) => entry.senses[0].text)).toEqual(['iPhone', 'GPS']);
});

test.each([
  ['GB18030', 'ced2c3c7b5c4beadbcc3d0e8d2aad0c2b5c4bcbccaf5a1a3'],
  ['Big5', 'a7daadccaabab867c0d9bbddad6eb773aabaa7deb34ea143'],
])('a %s file gives the same words', (_, hex) => {
  expect(lemmas(decodeText(Buffer.from(hex, 'hex'), 'zh').text)).toBe('我们 的 经济 需要 新 的 技术 。');
});

test('the analysis cuts as the treebanks do', () => {
  const { tokens, names } = translator.analyze('2020年，上海有三个博物馆。');
  expect(tokens.map(({ text }) => text).join(' ')).toBe('2020 年 ， 上海 有 三 个 博物 馆 。');
  expect(names).toContainEqual({ start: 6, end: 8, type: 'place' });
});

test('a very long segment has a path to its end', () => {
  expect(chosen('我们需要技术'.repeat(300)).at(-1).end).toBe(1800);
});

async function analyze(args, text) {
  let output = '';
  const write = (more) => void (output += more);
  const input = Readable.from([Buffer.from(text)]);
  const host = { input, print: write, report: write, openTranslator: (pair) => openTranslator(pair, readPack) };
  return { status: await run(['analyze', ...args], host), output };
}

test('chartwalk analyze answers each line, and keeps the tokens that it is given', async () => {
  const { output } = await analyze(['--from', 'zh-TW', '--tokenized'], '博物館 很 大\n\n');
  const [first, second] = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).tokens);
  expect(first[0]).toEqual({ text: '博物館', start: 0, end: 3, tag: 'noun' });
  expect([first.length, second]).toEqual([3, []]);
});

test('chartwalk analyze tags Spanish, and refuses a language without a pack', async () => {
  const { tokens } = JSON.parse((await analyze([], 'un gato negro')).output);
  expect(tokens.map(({ tag }) => tag)).toEqual(['det', 'noun', 'adj']);
  expect(await analyze(['--from', 'fi'], '')).toMatchObject({
    status: 1,
    output: expect.stringContaining('analyses fi'),
  });
});
