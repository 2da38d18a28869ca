import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenize } from './tokens.ts';

test.each([
  ['¿Cuesta 1.250,50 €?', '¿ Cuesta 1.250,50 € ?'],
  ['(https://example.org/a?b=1).', '( https://example.org/a?b=1 ) .'],
  ["ana@example.org, O'Neil, post-war...", "ana@example.org , O'Neil , post-war ..."],
  ['<b>%(n)s</b> {name} 5%d', '<b> %(n)s </b> {name} 5 % d'],
  ['IRS.gov, bbc.co.uk/a/b, año-2.docx.', 'IRS.gov , bbc.co.uk/a/b , año-2.docx .'],
  ['打开a.txt或b.com.cn。', '打 开 a.txt 或 b.com.cn 。'],
  ['vino.comió fin.Net', 'vino . comió fin . Net'],
  ['用Linux吧', '用 Linux 吧'],
  ['👨‍👩‍👧🇪🇸👍🏽', '👨‍👩‍👧 🇪🇸 👍🏽'],
])('%s', (text, expected) =>
  expect(
    tokenize(text)
      .map((token) => token.text)
      .join(' '),
  ).toBe(expected),
);

test('a key is composed and in lower case', () =>
  expect(tokenize('Cafe\u0301')[0]).toMatchObject({ key: 'café', end: 5 }));

test('tokens hold all the text but its spaces, at their offsets', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const visible = (string) => string.replace(/[\s\u200b\ufeff]/g, '');
      expect(
        visible(
          tokenize(text)
            .map(({ start, end }) => text.slice(start, end))
            .join(''),
        ),
      ).toBe(visible(text));
    }),
    { seed: 2 },
  );
});
