import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitSentences } from './sentences.ts';

const split = (text: string, language: string): string[] =>
  splitSentences(text, language).map(({ start, end }) => text.slice(start, end));

// A bar marks each boundary.
test.each([
  ['en', 'It rains.| Does it?| Yes!'],
  ['en', 'Call Prof. Lind (e.g. "tonight").'],
  ['en', 'See fig. 3 and No. 12.| He said no.| Ann left.'],
  ['en', 'She joined Acme Inc.| The firm grew.'],
  ['en', 'The U.K. Treasury met J. A. Lind.'],
  ['en', '"Stop!" he cried.| "Why?"| Nobody knew.'],
  ['en', 'It was late (Very late. Past two.) and dark.'],
  ['en', 'Well... I doubt it...| Ask Ann.'],
  ['en', 'It fell in 1204.[7]| Few fled.| iPhones came later.'],
  ['en', '1) Wash the rice| 2) Boil it'],
  ['es', 'Vive en EE. UU.| Su hijo, no.'],
  ['es', 'La Sra. Ortiz pagó 1.200,50 euros.| ¿Y Ud.?| ¡Nada!'],
  ['es', '—¿Vienes? —preguntó Ana.| —No.'],
  ['es', 'Trajo pan, vino, etc.| Luego se fue al mar.| Ana no.'],
  ['es', '1. Se aplica el apartado 2.| Los demás no.'],
  ['es-MX', 'Reinó en el siglo XX.| Carlos no.'],
  ['fr', '« Tu viens ? »| M. Roy rit.'],
  ['de', 'Er kam am 3. Mai.| Dann ging er.'],
  ['zh', '下雨了。|他说：“走吧！”|我们读《你好！明天》。'],
])('%s: %s', (language, marked) =>
  expect(split(marked.replaceAll('|', ''), language)).toEqual(marked.split('|').map((sentence) => sentence.trim())),
);

test('sentences are trimmed, and hold all of the text once and in order', () => {
  const pieces = fc.constantFrom(...'a A Dr 1 . . ? ( ) " » 。 好 👍 •'.split(' '), ' ', ' ', '\n');
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 30, size: 'max' }), (text) => {
      const sentences = split(text, 'en');
      expect(sentences.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(sentences.filter((sentence) => !/^\S(?:[^]*\S)?$/.test(sentence))).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
