import { expect, test } from 'vitest';
import { cleanGloss, withToneMarks } from './cedict.ts';
import { extendedLines, mergeCore } from './lexicon.ts';

test.each([
  ['to tell sb (a secret); to inform', 'tell/inform'],
  ['(fig.) a stumbling block', 'stumbling block'],
  ["to lose one's way", 'lose their way'],
  ['CL:個|个[ge4]', ''],
  ['old variant of 和[he2]', ''],
  ['see 大家[da4 jia1]', ''],
  ['surname Wang', ''],
  ['Taiwan pr. [xi2]', ''],
])('the gloss "%s" gives "%s"', (gloss, senses) => {
  expect(
    cleanGloss(gloss)
      .map(({ text }) => text)
      .join('/'),
  ).toBe(senses);
});

test('a name loses its description', () => {
  const glosses = ['Anshi prefecture-level city in Hebei 河北[He2 bei3]'];
  const entry = { traditional: '安市', simplified: '安市', pinyin: 'An1 shi4', glosses };
  expect(extendedLines('安市', [entry], 'ns')).toEqual(['安市|name|Anshi|extended:yes place']);
});

test('senses are sorted into categories, and dated ones left out', () => {
  const glosses = ['to measure', 'measurement', '(archaic) to guess'];
  expect(extendedLines('测', [{ traditional: '測', simplified: '测', pinyin: 'ce4', glosses }], 'v')).toEqual([
    '测|v|measure|extended:yes',
    '测|n|measurement|extended:yes',
  ]);
});

test('tone marks go on the right vowel', () => {
  expect(withToneMarks('Lu:3 xing2 gui4 liu2 zhou1 xue2 ma5')).toBe('lǚ xíng guì liú zhōu xué ma');
});

test('function words win, repeats merge, and a fault names its line', () => {
  const file = (name, text) => ({ name, text });
  const files = [file('a', '是|v|exist\n书|n|book|text'), file('b', '书|n|letter; book|thing')];
  expect(mergeCore([file('f', '是|v|be')], files)).toEqual(['是|v|be', '书|n|book; letter|text']);
  expect(() => mergeCore([], [file('a', '\n书|book|n')])).toThrow('a:2: unknown category "book"');
});
