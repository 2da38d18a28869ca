import { expect, test } from 'vitest';
import { findNames } from '../../../languages/zh/names/find-names.ts';
import { toyChinese } from '../../../languages/zh/names/toy-chinese.fixture.ts';
import { tokenize } from '../../../text/tokens.ts';
import { koreanNames } from './korean-names.ts';

const chinese = toyChinese(
  '王wáng 小xiǎo 明míng 曾céng 建jiàn 安ān 研yán 祥xiáng 卡kǎ 利lì 柳liǔ 沟gōu',
  '研 祥 集团 关系',
);
const render = koreanNames(chinese, { readings: () => [] });

function rendered(text: string) {
  const tokens = tokenize(text);
  return findNames(chinese, tokens).flatMap((name) => render(name, tokens));
}

test.each([
  ['王小明', '왕샤오밍'],
  ['曾建安', '쩡젠안'],
  ['约翰·F·史密斯', '존 F. 스미스'],
  ['斯卡利诺夫', '스칼리노프'],
  ['研祥集团', '옌샹'],
  ['柳沟村', '류거우촌'],
  ['中美关系', '중국 미국'],
  ['三亿五千万', '3억 5천만'],
  ['3.5万', '3만 5000'],
  ['1.50', '1.50'],
  ['30多万', '30만여'],
  ['3至5万', '3만~5만'],
  ['三分之一', '3분의 1'],
  ['第三', '세 번째'],
  ['百分之五点五', '5.5%'],
  ['两个百分点', '2%포인트'],
  ['100美元', '100달러'],
  ['五亿元', '5억 위안'],
  ['二〇一九年三月五日', '2019년 3월 5일'],
  ['3月5日至7日', '3월 5~7일'],
  ['20世纪90年代', '1990년대'],
  ['二十世纪', '20세기'],
  ['下午三点半', '오후 3시 30분'],
])('%s is %s', (text, korean) =>
  expect(
    rendered(text)
      .map(({ texts }) => texts[0])
      .join(' '),
  ).toBe(korean),
);

test.each([
  ['王小明', 'Wang Xiaoming'],
  ['约翰·F·史密斯', 'John F. Smith'],
  ['斯卡利诺夫', 'Skalinov'],
])('the menu of %s ends with %s', (text, latin) => expect(rendered(text)[0].texts.at(-1)).toBe(latin));

test('the grammar is told what kind of thing it is', () => {
  expect(rendered('5月3日，第1，5元').map(({ category, traits }) => ({ category, ...traits }))).toEqual([
    { category: 'name', class: 'time', kind: 'day' },
    { category: 'num', number: 'sg', ordinal: 'yes' },
    { category: 'name', class: 'money' },
  ]);
});
