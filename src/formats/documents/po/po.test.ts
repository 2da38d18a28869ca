import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../text/input-error.ts';
import { plainSegment } from '../../../text/segment.ts';
import { usableFormat } from './format-strings.ts';
import { parsePluralForms } from './plural-forms.ts';
import RULES from './plural-rules.json' with { type: 'json' };
import { readPo } from './po.ts';
import { fieldLines } from './strings.ts';

const read = (text, to = 'de') => readPo(new TextEncoder().encode(text), { from: 'en', to });
const sure = (text) => ({ segment: plainSegment(text), confirmed: true });
const draft = (text) => ({ segment: plainSegment(text), confirmed: false });
const write = (text, translations, to) => new TextDecoder().decode(read(text, to).write(translations));
const header = (...fields) => `msgid ""\nmsgstr ""\n${fields.map((field) => `"${field}\\n"\n`).join('')}\n`;
const GERMAN = header(
  'Content-Type: text/plain; charset=UTF-8',
  'Language: de',
  'Plural-Forms: nplurals=2; plural=n!=1;',
);
const FILES = '#, c-format\nmsgid "One file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""\n';
const OPEN =
  '#. A verb\n#: a.c:1\n#, fuzzy, c-format\n#| msgid "Opem"\nmsgctxt "menu"\nmsgid "Open\\n" "it"\nmsgstr "Auf"\n';

test('a message brings its context, comments and translation', () =>
  expect(read(GERMAN + OPEN).units).toEqual([
    {
      source: plainSegment('Open\nit'),
      given: draft('Auf'),
      brief: { context: 'menu', notes: ['A verb', 'Earlier source: Opem', 'Used in a.c:1'] },
    },
  ]));

test('confirming clears the flag and the earlier source, and touches nothing else', () => {
  const rest = '\n#, fuzzy\n#~ msgid "x"\n#~ msgstr "y"\n\nmsgid  "b"\nmsgstr  "c"';
  expect(write(GERMAN + OPEN + rest, [sure('"Ö"'), undefined])).toBe(
    GERMAN + OPEN.replace('fuzzy, ', '').replace('#| msgid "Opem"\n', '').replace('Auf', '\\"Ö\\"') + rest,
  );
  expect(read(rest).units[0].given.confirmed).toBe(true);
});

test('a draft is fuzzy, and ends as its msgid does', () =>
  expect(write(`${GERMAN}msgid "a\\n"\nmsgstr ""`, [draft('\nb')])).toBe(
    `${GERMAN}#, fuzzy\nmsgid "a\\n"\nmsgstr "b\\n"`,
  ));

test.each([
  ['de', 'One file|%d files', 'Plural form 1 of 2, for n = 1'],
  ['pt-BR', 'One file|%d files', 'Plural form 1 of 2, for n = 0, 1'],
  ['ru', '%d files|%d files|%d files', 'Plural form 1 of 3, for n = 1, 21, 31, 41, 51, 61…'],
  ['zh-Hans', '%d files', 'For every number'],
])('the plural forms of %s', (to, sources, context) => {
  const { units } = read(GERMAN + FILES, to);
  expect([units.map(({ source }) => source.text).join('|'), units[0].brief.context]).toEqual([sources, context]);
});

test('every rule of the table uses all its forms', () => {
  for (const { rule } of RULES) expect(parsePluralForms(rule).numbers).not.toContainEqual([]);
});

test('a template gets a real header, and its plural messages the forms of the language', () => {
  const template = header(
    'Content-Type: text/plain; charset=CHARSET',
    'Language: ',
    'Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;',
  );
  expect(write(`${template}msgid "a"\nmsgstr ""\n${FILES}`, [sure('甲')], 'zh-CN')).toBe(
    header('Content-Type: text/plain; charset=UTF-8', 'Language: zh_CN', 'Plural-Forms: nplurals=1; plural=0;') +
      `msgid "a"\nmsgstr "甲"\n${FILES.replace('msgstr[1] ""\n', '')}`,
  );
});

test.each([
  [[sure('Eine Datei'), sure('%d Dateien')], false],
  [[sure('Eine Datei'), sure('Dateien')], true],
  [[sure('Eine Datei'), undefined], true],
])('a plural message is sure only if all its forms can be used: %#', (translations, fuzzy) =>
  expect(write(GERMAN + FILES, translations).includes('#, fuzzy, c-format')).toBe(fuzzy),
);

test.each([
  ['ä', 'ISO-8859-1'],
  ['€', 'UTF-8'],
])('%s in a Latin-1 file is written as %s', (text, charset) => {
  const bytes = read(`${GERMAN.replace('UTF-8', 'ISO-8859-1')}msgid "a"\nmsgstr ""`).write([sure(text)]);
  expect(new TextDecoder(charset).decode(bytes)).toBe(`${GERMAN.replace('UTF-8', charset)}msgid "a"\nmsgstr "${text}"`);
});

test.each([
  ['c', '%s has %d', '%d hat %s', '%2$d hat %1$s'],
  ['c', '%s', '%s 5%', undefined],
  ['c', '%ld', '%d', undefined],
  ['no-c', '%s', 'x', 'x'],
  ['python', '%s has %d', '%d hat %s', undefined],
  ['python', '%(a)s %(b)d', '%(b)d %(a)s', '%(b)d %(a)s'],
  ['python-brace', '{a}', '{b}', undefined],
  ['java', 'of {0}', "d'{0}", undefined],
  ['qt', '%1 %2', '%2 %1', '%2 %1'],
])('%s-format: %s as %s', (language, source, target, expected) =>
  expect(usableFormat(source, target, [`${language}-format`], false)).toBe(expected),
);

test('long strings wrap after spaces and line breaks', () =>
  expect(fieldLines('msgstr', `a\n${'word '.repeat(16)}`)).toEqual([
    'msgstr ""',
    '"a\\n"',
    `"${'word '.repeat(15)}"`,
    '"word "',
  ]));

test.each([
  ['msgid "a"\nmsgstr "b', /Line 2 .* no closing/],
  ['\nmsgid "a"\nmsgid "b"\nmsgstr ""', /Line 2 .* lacks its msgstr/],
  ['msgid "a"\nmsgstr "b"c"', /Line 2 .* outside quotation marks/],
  ['<<<<<<< HEAD', /merge conflict/],
])('damage is named: %#', (text, cause) => expect(() => read(text)).toThrow(cause));

test('a mutated file is refused, or reads back with any translation', () => {
  const whole = GERMAN + OPEN + FILES;
  const noise = fc.string({ unit: fc.constantFrom(...'"\\\n #,[]0%n猫'), maxLength: 4 });
  const property = fc.property(fc.nat(whole.length), fc.nat(9), noise, noise, (at, cut, insert, typed) => {
    let file;
    try {
      file = read(whole.slice(0, at) + insert + whole.slice(at + cut));
    } catch (error) {
      return void expect(error).toBeInstanceOf(InputError);
    }
    const again = readPo(file.write(file.units.map(() => draft(`x${typed}x`))), { from: 'en', to: 'de' });
    expect(again.units.map(({ given }) => given.segment.text.trim())).toEqual(file.units.map(() => `x${typed}x`));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
