import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainSegment } from '../text/segment.ts';
import { attachReferences, readDocument, writeText, writeTsv, type TextDocument } from './document.ts';
import { readTestSet } from './test-set.ts';

const PAIR = { from: 'es', to: 'en' };
const read = (text: string, name?: string): TextDocument => readDocument(text, { ...PAIR, name });
const sources = ({ rows }: TextDocument): string[] => rows.map(({ source }) => source.text);
/** Rows as `source=reference`, between bars. */
const show = ({ rows }: TextDocument): string =>
  rows.map(({ source, reference }) => source.text + (reference === undefined ? '' : `=${reference}`)).join('|');

describe('plain text', () => {
  test.each([
    ['', ''],
    ['Titular de hoy\nLlueve. Hace frío.', 'Titular de hoy|Llueve.|Hace frío.'],
    ['El gato duerme\r\nen casa. Yo no.', 'El gato duerme en casa.|Yo no.'],
    ['pan blanco\nvino tinto', 'pan blanco|vino tinto'],
    ['Compra esto:\na) pan.\nb) vino.', 'Compra esto:|a) pan.|b) vino.'],
    ['1.\tUno\n2.\tDos', '1.\tUno|2.\tDos'],
    [
      'Aviso\nEl tren de la tarde no parará en\nToledo ni en las estaciones que\nsiguen.',
      'Aviso|El tren de la tarde no parará en Toledo ni en las estaciones que siguen.',
    ],
  ])('%j has the rows %j', (text, rows) => expect(show(read(text))).toBe(rows));

  test('paragraphs survive', () =>
    expect(writeText(read('\n  Uno. Dos.\n\nTres.\n'), ['One.', 'Two.', 'Three.'])).toBe('\n  One. Two.\n\nThree.\n'));

  test('sentences that had no space between them get one where they need it', () => {
    const chinese = readDocument('来。去。', { from: 'zh', to: 'en' });
    expect([writeText(chinese, ['Come.', 'Go.']), writeText(chinese, sources(chinese))]).toEqual([
      'Come. Go.',
      '来。去。',
    ]);
  });

  test('writing the sources back changes nothing but wrapping', () => {
    const unit = fc.constantFrom('Sol', 'mar', '.', '?', ' ', ' ', '\n', '\n\n', '👍');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 40, size: 'max' }), (text) => {
        const written = writeText(read(text), sources(read(text)));
        const shape = (of: string): string => of.replace(/\s+/g, (gap) => (/\n *\n/.test(gap) ? '¶' : ' '));
        expect(shape(written)).toBe(shape(text));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('tables', () => {
  test.each([
    ['doc\tEN-us\tes_MX\n1\tOne. Two.\tUno. Dos.\n', 'Uno. Dos.=One. Two.'],
    ['Mi tabla\n\nEspañol\tInglés\nsol\tsun\n\t\nmar\n', 'sol=sun|mar'],
    ['sol\tsun\nmar\tsea', 'sol=sun|mar=sea'],
    ['1\tsol\tsun', 'sol=sun'],
    ['es\nsol', 'sol'],
    ['es;en\n"sol; mar";sun', 'sol; mar=sun'],
    ['es\ten\n"Ven", dijo.\t"Come\n"Sí."\tYes."', '"Ven", dijo.="Come|"Sí."=Yes."'],
    ['es\ten\n"Ven."\t"Come."', '"Ven."="Come."'],
    ['es\ten\n"Ven\tCome\nya"\tnow', '"Ven=Come|ya"=now'],
    ['es\ten\n"Dijo ""sí"""\t"Said\nyes"', 'Dijo "sí"=Said yes'],
    ['es\ten\n"Sí, ven"\tCome', 'Sí, ven=Come'],
    ['"es"\t"en"\n"sol"\t"sun"', 'sol=sun'],
  ])('%j has the rows %j', (text, rows) => expect(show(read(text, 'a.tsv'))).toBe(rows));

  test('two pasted columns are a table', () => expect(show(read('sol\tsun\nmar\tsea\n'))).toBe('sol=sun|mar=sea'));

  test.each([
    ['fr\tde\nmer\tMeer', 'a.tsv', /No column is headed "es".*fr, de/],
    ['doc\ten\n1\tsun', 'a.tsv', /No column is headed "es"/],
    ['es\ten\n\tsun', 'a.tsv', /Column 1.*empty/],
    ['es\ten\nsol\tsun\nmar\tthe\tsea', 'a.tsv', /Line 3 has 3 cells/],
    ['sol\tsun\tsoleil', 'a.tsv', /Add a first line/],
    ['sol,sun', 'a.csv', /needs a first line/],
  ])('%j in %s is refused with its cause', (text, name, message) => expect(() => read(text, name)).toThrow(message));

  test('a spreadsheet will not take a text for a formula', () =>
    expect(writeTsv(read('=1+1'), ['@home'], PAIR)).toBe("es\ten\n'=1+1\t'@home\n"));

  test('what is written is read back', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a"\'=-,'), minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell), { maxLength: 4 }), (pairs) => {
        const rows = pairs.map(([source, reference]) => ({ source: plainSegment(source), reference }));
        const written = writeTsv(
          { format: 'tsv', rows, gaps: [] },
          pairs.map(([, target]) => target),
          PAIR,
        );
        expect(read(written).rows).toEqual(rows);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('a test set has documents and recorded systems', () =>
    expect(readTestSet('doc\tes\ten\tmt:peer\nd1\tsol\tsun\tsol\n', PAIR)).toEqual({
      rows: [{ doc: 'd1', source: 'sol', reference: 'sun' }],
      systems: [{ name: 'mt:peer', outputs: ['sol'] }],
    }));

  test.each([
    ['es\ten\n', /no rows/],
    ['es\nsol', /no references/],
    ['es\ten\nsol\tsun\nmar', /Line 3 has no reference/],
  ])('the test set %j is refused', (text, message) => expect(() => readTestSet(text, PAIR)).toThrow(message));
});

describe('references', () => {
  test.each([
    ['Uno. Dos.', 'One. Yes.\r\nTwo.\r\n', 'Uno.=One. Yes.|Dos.=Two.'],
    ['Uno.\nDos.', 'One. Two.', 'Uno.=One.|Dos.=Two.'],
    ['Uno. Dos.', 'One. Two and\nmore.', 'Uno.=One.|Dos.=Two and more.'],
    ['Uno. Dos.\n\nTres.', 'One. Two.\n\nThree. Yes.', 'Uno.=One.|Dos.=Two.|Tres.=Three. Yes.'],
  ])('%j takes %j', (source, reference, rows) =>
    expect(show(attachReferences(read(source), reference, 'en'))).toBe(rows),
  );

  test.each([
    ['Uno.', ' \n', /empty/],
    ['Uno.\n\nDos. Tres.', 'One.\n\nTwo.', /paragraph 2, “Dos.”.*2 sentences.*reference 1/],
    [
      'Hoy llueve mucho. No. Mañana hará sol.',
      'It rains a lot today. Tomorrow is sunny.',
      /3 segments.*segment 2, “No.”/,
    ],
  ])('%j refuses %j', (source, reference, message) =>
    expect(() => attachReferences(read(source), reference, 'en')).toThrow(message),
  );
});
