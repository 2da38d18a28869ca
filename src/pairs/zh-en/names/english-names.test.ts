import { expect, test } from 'vitest';
import { findNames } from '../../../languages/zh/names/find-names.ts';
import { toyChinese } from '../../../languages/zh/names/toy-chinese.fixture.ts';
import { tokenize } from '../../../text/tokens.ts';
import { englishNames } from './english-names.ts';

const chinese = toyChinese('王wáng 小xiǎo 明míng 单dān 建jiàn 安ān 卡kǎ 利lì 研yán 祥xiáng', '研 祥 集团');
const render = englishNames(chinese, { readings: () => [] });

function rendered(text: string) {
  const tokens = tokenize(text);
  return findNames(chinese, tokens).flatMap((name) => render(name, tokens));
}

test.each([
  ['王小明', 'Wang Xiaoming'],
  ['单建安', "Shan Jian'an"],
  ['约翰·F·史密斯', 'John F. Smith'],
  ['斯卡利诺夫', 'Skalinov'],
  ['研祥集团', 'Yanxiang'],
  ['三亿五千万', '350 million'],
  ['3.5万', '35,000'],
  ['两', 'two'],
  ['30多万', 'more than 300,000'],
  ['3至5万', '30,000 to 50,000'],
  ['三四百', '300 to 400'],
  ['三分之二', 'two-thirds'],
  ['第三', 'third'],
  ['第二十二', '22nd'],
  ['百分之五点五', '5.5%'],
  ['1.50%', '1.50%'],
  ['两个百分点', '2 percentage points'],
  ['3.5亿美元', '$350 million'],
  ['二十亿元', '2 billion yuan'],
  ['二〇一九年九月二十日', 'September 20, 2019'],
  ['20世纪90年代', 'the 1990s'],
  ['十九世纪', 'the 19th century'],
  ['下午三点半', '3:30 p.m.'],
  ['晚上12点', '12 a.m.'],
])('%s is %s', (text, english) => expect(rendered(text).map(({ texts }) => texts[0])).toEqual([english]));

test('the grammar is told what kind of thing it is', () => {
  expect(rendered('5月3日，第1，1，5元').map(({ category, traits }) => ({ category, ...traits }))).toEqual([
    { category: 'name', class: 'time', kind: 'day' },
    { category: 'num', number: 'sg', ordinal: 'yes' },
    { category: 'num', number: 'sg' },
    { category: 'name', class: 'money' },
  ]);
});
