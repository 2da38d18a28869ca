import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTags, showTags } from '../../../text/tags.ts';
import { readMarkdown } from './markdown.ts';

const read = (text) => readMarkdown(Buffer.from(text), { from: 'en', to: 'es' });

test.each([
  ['---\ntitle: x\n---\n# A *b*\n\n```\nc\n```\n- [ ] d `e`', ['A <1>b</1>', 'd <1/>']],
  ['|a|b|\n|-|-|\n|c[^1]|<kbd>K</kbd> d|\n\n[^1]: e', ['a', 'b', 'c<1/>', '<1/> d', 'e']],
  ['> [!NOTE]\n> a\n> b\n\n<div translate="no">\n\nc\n\n</div>', ['a b']],
])('reads %j', (text, units) => expect(read(text).units.map(({ source }) => showTags(source))).toEqual(units));

test.each([
  ['a', ['# *x* _y_ <b> | a_b'], '\\# \\*x\\* \\_y\\_ \\<b> \\| a_b'],
  ['- [x] a\n-\n  [ ] b', ['x', 'y'], '- [x] x\n-\n  [ ] y'],
  ['a', ['1. x'], '1\\. x'],
  ['a **b** c', ['x<1> y </1>z'], 'x **y** z'],
  ['a _b_ c', ['黑<1>猫</1>睡'], '黑*猫*睡'],
  ['a **b** c', ['黑<1>“猫”</1>睡'], '黑<strong>“猫”</strong>睡'],
  ['a [b] ![b][]\n\n[b]: u (t)', ['x!<1>y</1> <2/>', 'z', 'w'], 'x\\![y][b] ![z][b]\n\n[b]: u "w"'],
  ['a [![b](i "c")](u)', ['<1><2/></1> x', 'y', '"z"'], '[![y](i "\\"z\\"")](u) x'],
  ['> *a\\\n> b*', ['<1>x<2/> - y</1>'], '> *x\\\n> \\- y*'],
  ['> <p>a\n> b <img alt="c"></p>', ['x <1/>', 'y'], '> <p>x <img alt="y"></p>'],
  ['see www.a.org now', ['看<1/>吧'], '看[www\\.a.org](<http://www.a.org>)吧'],
])('writes %j as %j', (text, targets, expected) => {
  const written = read(text).write(targets.map((target) => ({ segment: parseTags(target), confirmed: true })));
  expect(Buffer.from(written).toString()).toBe(expected);
});

test.each(['> ', '- ', '*a ', '[', '<div>'])('a flood of %j is refused', (mark) =>
  expect(() => read(`${mark.repeat(20_000)}a`)).toThrow(/Line 1 .*limit/),
);

test('any mixture of marks is read and written', () => {
  const parts = [
    '*',
    '**',
    '_',
    '~~',
    '[',
    ']',
    '![',
    '](u "t")',
    '[a]: u\n',
    '`',
    'a',
    ' ',
    '\n',
    '\r\n',
    '\n\n',
    '> ',
    '- ',
    '[x] ',
    '\t',
    '# ',
    '|',
    '\n|-|\n',
    '\\',
    '<b title=a>',
    '</b>',
    '<p>',
    '<kbd>',
    'www.a.org',
    '[^1]',
    ':',
  ];
  const property = fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 25, size: 'max' }), (mixture) => {
    const file = read(mixture.join(''));
    const written = file.write(
      file.units.map(({ source }) => ({ segment: { ...source, text: `${source.text}Z` }, confirmed: true })),
    );
    expect(Buffer.from(written).toString().split('Z').length - 1).toBe(file.count);
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});
