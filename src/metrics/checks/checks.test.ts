import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseTags } from '../../text/tags.ts';
import { checkConsistency, rivalVersions } from './consistency.ts';
import { checkSegment } from './segment.ts';
import { readingOf } from './subtitles.ts';

const check = (pair, source, target, cue?) => {
  const [from, to] = pair.split('>');
  return checkSegment(parseTags(source), parseTags(target), { from, to }, cue);
};
const keys = (...args: Parameters<typeof check>) => check(...args).map(({ key }) => key);

describe('no false alarm', () => {
  test.each([
    ['es>en', 'Mide 1,5 m', 'It is 1.5 m'],
    ['de>en', '1.000 und 1.234,50', '1,000 and 1,234.5'],
    ['fr>en', '12 000 et 1\u202f000\u202f000', '12,000 and 1000000'],
    ['en>fr', 'rooms 12, 300', 'salles 12 300'],
    ['en>ja', 'Page 12', '１２ページ'],
    ['en>ar', 'Is it 3.5?', 'هل هو ٣٫٥؟'],
    ['zh>en', '1亿2000万和3.5万', '120 million and 35,000'],
    ['zh>en', '500万至600万', '5 to 6 million'],
    ['en>ko', '1.25 billion in Article 3', '제3조의 12억 5천만'],
    ['es>en', '2.500 millones o 3 mil millones', '2.5 billion or 3bn'],
    ['en>tr', '5 million in 3 days', 'üç günde 5 milyon'],
    ['es>en', '3 gatos y 25 perros', 'three cats and twenty-five dogs'],
    ['en>zh', '25 dogs on 3 March.', '3月3日的二十五只狗。'],
    ['de>en', 'am 24.12.2020 um 15:30', 'on December 24, 2020 at 3:30 pm'],
    ['zh>en', '9月26日，300立方米', 'Sept. 26, 300 m3'],
    ['en>es', '%site by %user', '%user en %site'],
    ['es>en', 'los años 90 del siglo XX', 'the 1990s of the 20th century'],
    ['en>de', '%s has %d files', '%2$d Dateien hat %1$s'],
    ['en>es', '{a} and {b}', '{b} y {a}, {a}'],
    ['en>es', 'Microsoft Office 365', 'Microsoft Office 365'],
    ['en-US>en-GB', 'It is the same.', 'It is the same.'],
    ['en>fr', 'He said: "Why?"', 'Il a dit : « Pourquoi ? »'],
    ['en>es', '"Go home."', '«Vete a casa».'],
    ['en>el', 'Why?', 'Γιατί;'],
    ['en>hi', 'Go.', 'जाओ।'],
    ['en>th', 'Go.', 'ไป'],
    ['en>zh', 'Wait...', '等等……'],
    ['en>es', 'Made in the U.S.', 'Hecho en Estados Unidos'],
    ['en>es', 'Use <1/>.NET', 'Use <1/> el .NET'],
    ['en>es', 'Press<1/> now', 'Pulse <1/> ahora'],
  ])('%s: %s', (pair, source, target) => expect(keys(pair, source, target)).toEqual([]));

  test('a copy of any text is at worst untranslated', () => {
    const piece = fc.constantFrom(...'1 000 , . : % s { } 万 million a May ? 0 ٣ h'.split(' '), ' ', '\n');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        expect(keys('en>en', pieces.join(''), pieces.join(''))).toEqual([]);
      }),
      { seed: 6, numRuns: 1000 },
    );
  });
});

test.each([
  ['en>es', 'Press <1>OK</1>', 'Pulse <1>Aceptar', 'tags:missing close 1'],
  ['en>es', 'Press <1>OK</1>', 'Pulse </1>Aceptar<1>', 'tags:order'],
  ['en>es', 'Go', 'Ve<1/>', 'tags:repeated or not in the source standalone 1'],
  ['en>es', '%s of %s', '%s de', 'placeholders:Placeholder missing %s'],
  ['en>es', 'Hi', 'Hola {name}', 'placeholders:Placeholder not in the source {name}'],
  ['en>es', '%s has %d', '%d tiene %s', 'placeholders:Placeholders without numbers have changed order %d,%s'],
  ['en>es', 'Take 1.5 mg', 'Tome 15 mg', 'numbers:1.5>15'],
  ['en>es', 'Take 1,000 mg', 'Tome 1 mg', 'numbers:1,000>1'],
  ['en>es', '5 billion', '5 billones', 'numbers:5 billion>5 billones'],
  ['zh>en', '3万', '3 million', 'numbers:3万>3 million'],
  ['en>es', 'Use A4', 'Use A5', 'numbers:4>5'],
  ['en>es', 'in 1990', 'en 2090', 'numbers:1990>2090'],
  ['es>en', 'Puede tomar 5', 'You may take some', 'numbers:5>'],
  ['en>es', 'three cats', '4 gatos', 'numbers:>4'],
  ['en>es', 'Go.', ' ', 'empty:'],
  ['en>es', 'Close the door.', 'Close the door.', 'untranslated:'],
  ['zh>en', '请把门关上', '请把门关上', 'untranslated:'],
  ['en>es', 'Go.', 'Ve', 'punctuation:full stop>'],
  ['en>zh', 'Why?', '为什么。', 'punctuation:question mark>full stop'],
  ['en>es', 'Go now', 'Ve  ya', 'spaces:double Ve'],
  ['en>es', 'Go', ' Ve', 'spaces:leading translation'],
  ['en>es', 'Name: ', 'Nombre:', 'spaces:trailing source'],
  ['fr>en', 'Pourquoi ?', 'Why ?', 'spaces:before ?'],
  ['en>fr', 'Yes, go', 'Oui , va', 'spaces:before ,'],
])('%s: %s as %s', (pair, source, target, key) => expect(keys(pair, source, target)).toEqual([key]));

test('subtitles are held to the limits of their language', () => {
  const cue = { start: 1000, end: 3000 };
  expect(readingOf('Hola,\nbuenos días', cue)).toEqual({ lines: [5, 11], speed: 8 });
  expect(keys('en>es', 'Hi.', 'Hola,\nbuenos días', cue)).toEqual([]);
  expect(keys('en>es', 'Hi', 'x'.repeat(43), cue)).toEqual(['subtitles:line 1 43', 'subtitles:speed 21.5']);
  expect(keys('en>zh', 'Hi', '好'.repeat(17), cue)).toEqual(['subtitles:line 1 17']);
  expect(keys('en>es', 'Hi', 'x\ny\nz', { start: 0, end: 0 })).toEqual(['subtitles:lines 3']);
});

test('each translation of a source is told of one that differs', () => {
  const versions = ['Abrir', 'Abrir ', 'Abra'].map((text, index) => ({ index, text }));
  expect(checkConsistency('Abrir', rivalVersions(versions.slice(0, 2)))).toEqual([]);
  expect(versions.map(({ text }) => checkConsistency(text, rivalVersions(versions))[0].key)).toEqual([
    'consistency:Abra',
    'consistency:Abra',
    'consistency:Abrir',
  ]);
});

test.each([
  ['Pick a <b>folder</b>', 'Elija </b>una <b>carpeta', ['tags:markup </b> <b>']],
  ['Pick a <b>folder</b>', 'Elija una <b>carpeta', ['tags:markup </b>']],
  ['One<br/>two', 'Uno dos', ['tags:markup <br/>']],
  ['<i>Red</i> <a href="/en">car</a>', '<a href="/es">Coche</a> <i>rojo</i>', []],
  ['Usage: copy <file>', 'Uso: copy <archivo>', []],
])('markup in the text: %s as %s', (source, target, expected) =>
  expect(keys('en>es', source, target)).toEqual(expected),
);
