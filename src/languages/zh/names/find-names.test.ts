import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenize, type Token } from '../../../text/tokens.ts';
import { findNames } from './find-names.ts';
import { numeralValue } from './numerals.ts';

const WORDS = new Map(
  `的 uj,了 ul,在 p,和 c,说 v,是 v,我们 r,记者 n,总理 n,访问 v,关系 n,北京 ns,中国 ns,河北省 ns,大学 n,国务院 nt,新闻 n,
  办公室 n,公司 n,政府 n,队 n,村 n,一起 m,十分 m,千万 m,高兴 b,方面 n,三个 m,统一 vn,先生 n`
    .split(/,\s*/)
    .map((entry) => entry.split(' '))
    .map(([word, tag]) => [word, { tag, count: 20_000 }]),
);
const chinese = {
  normalKeys: (tokens: readonly Token[]) => tokens.map(({ key }) => key),
  word: (word: string) => WORDS.get(word),
};
const found = (text: string) => findNames(chinese, tokenize(text));

test.each([
  ['记者王小明说', '王小明 person'],
  ['李伟、欧阳慧芳和张先生', '李伟 person, 欧阳慧芳 person, 张 person'],
  ['总理安娜·科瓦尔斯基访问了北京', '安娜·科瓦尔斯基 person, 北京 place'],
  ['在河北省柳沟村', '河北省 place, 柳沟村 place'],
  ['国务院新闻办公室和北京大学', '国务院新闻办公室 organisation, 北京大学 organisation'],
  ['中国队和中国政府和中国公司', '中国队 organisation, 中国 place, 中国 place'],
  ['中美关系', '中 place, 美 place'],
  ['2019年9月20日是三个', '2019年9月20日 date, 三 number'],
  ['5％和两千元', '5% percentage, 两千元 money'],
  ['我们一起，十分高兴，千万，统一方面', ''],
])('%s', (text, names) =>
  expect(
    found(text)
      .map((name) => `${name.text} ${name.type}`)
      .join(', '),
  ).toBe(names),
);

test.each([
  ['三亿五千万', 350e6],
  ['1.1万', 11_000],
  ['两千五', 2500],
  ['一千零五', 1005],
  ['十五', 15],
  ['二〇一九', 2019],
  ['三点五亿', 350e6],
  ['一万二千亿', 1.2e12],
  ['三五', NaN],
])('%s is %d', (numeral, value) => expect(numeralValue(numeral)).toBe(value));

test('names lie in order inside any text, without overlaps', () => {
  const texts = fc.string({
    unit: fc.constantFrom(...'王明斯克·中美队村公司三十万点年月第分之5.% A𠀀'),
    maxLength: 20,
  });
  fc.assert(
    fc.property(texts, (text) => {
      const bounds = [0, ...found(text).flatMap(({ start, end }) => [start, end]), tokenize(text).length];
      expect(bounds).toEqual([...bounds].sort((a, b) => a - b));
    }),
    { seed: 8, numRuns: 300 },
  );
});
