import { expect, test } from 'vitest';
import { Lexicon } from '../../engines/lexicon/lexicon.ts';
import { spanishForms } from '../../languages/es/inflection.ts';
import { compileLexicon } from './lexicon-compiler.ts';

const compile = (text, counts) =>
  new Lexicon(
    compileLexicon(
      [{ name: 'toy.txt', text }],
      (entry) => spanishForms(entry, () => true),
      counts && { name: 'counts', text: counts },
    ),
  );

test('an entry is found under its inflected forms, with its counts', () => {
  const [reading] = compile('luz|nf|light; lamp [head=thing]|thing de=from', 'luz\tnoun\tlamp\t4').readings('luces');
  expect(reading.traits).toEqual({ gender: 'f', number: 'pl', class: 'thing' });
  expect(reading.entry.senses.map(({ count }) => count)).toEqual([0, 4]);
  expect(reading.entry.prepositions.get('de')).toBe('from');
});

test.each([
  ['luz|noun|light', 'unknown category'],
  ['luz|nf', 'expected lemma'],
  ['luz|nf|light|shiny', 'unknown attribute'],
  ['luz|nf|light [thing]', 'cannot read the sense'],
  ['luz|v|light', 'not an infinitive'],
  ['sol|nm|star', 'already listed'],
])('%s is refused with its file and line', (line, cause) => {
  expect(() => compile(`sol|nm|sun\n${line}`)).toThrow(new RegExp(`^toy.txt:2: .*${cause}`));
});
