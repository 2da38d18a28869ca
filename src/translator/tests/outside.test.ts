import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { plainSegment } from '../../text/segment.ts';
import { parseTags, showTags } from '../../text/tags.ts';
import { openTranslator } from '../index.ts';

async function open(from = 'es', to = 'en', terms = []) {
  const translator = await openTranslator({ from, to }, readPack);
  translator.use({ memories: [], terms });
  const draft = (source: string, ...texts: string[]) =>
    translator.translate(parseTags(source), { outside: texts.map((text, at) => ({ engine: `mt:${at}`, text })) });
  const phrase = (source: string, wanted: string, ...texts: string[]) => {
    const { text, phrases } = draft(source, ...texts);
    const found = phrases.find(({ start, end }) => text.slice(start, end).includes(wanted))!;
    return {
      source: source.slice(found.sourceStart, found.sourceEnd),
      menu: found.alternatives.map((item) => item.text),
    };
  };
  return { translator, draft, phrase };
}

test('an outside sentence is the draft to the letter, whatever it holds', async () => {
  const { draft } = await open();
  const words = fc.array(
    fc.constantFrom('the', 'Cat', 'a', 'apple', '猫', '3.5', ',', '"', '(', '.', '  ', ' ', ' ', '😀'),
    { minLength: 1 },
  );
  const property = fc.property(
    fc.constantFrom('Sí', 'El gato negro come, y duerme.', '¿3,5?'),
    words,
    (source, parts) => {
      const text = `x${parts.join('')}`.trim();
      expect(draft(source, text).text).toBe(text);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('its phrases know their source words, in its own order, and have the other engines in their menus', async () => {
  const { phrase, draft } = await open();
  const [source, text] = ['Compró un coche rojo ayer.', 'Yesterday she bought a red automobile.'];
  expect(phrase(source, 'Yesterday', text).source).toBe('ayer');
  expect(phrase(source, 'automobile', text)).toMatchObject({ source: 'coche', menu: expect.arrayContaining(['car']) });
  expect(showTags(draft('Compró un coche <1>rojo</1> ayer.', text))).toBe(
    'Yesterday she bought a <1>red</1> automobile.',
  );
});

test('engines that agree outvote the first, and their wording heads its menu', async () => {
  const { draft, phrase } = await open();
  const said = (word: string) => `The ${word} is red.`;
  expect(draft('El coche es rojo.', said('coach'), said('auto'), said('auto')).text).toBe(said('auto'));
  expect(phrase('El coche es rojo.', 'car', said('car'), said('car'), said('motor')).menu[0]).toBe('motor');
});

test.each([
  ['Vi un coche rojo.', 'I spotted a car, a red one.', 'I spotted an omnibus, a red one.'],
  ['Los coches son caros.', 'Cars cost a fortune.', 'Omnibuses cost a fortune.'],
  ['Vi el coche rojo.', 'I spotted the red omnibus.', 'I spotted the red omnibus.'],
])('a term replaces the wording of %s', async (source, text, wanted) => {
  const { draft } = await open('es', 'en', [{ source: 'coche', target: 'omnibus' }]);
  expect(draft(source, text).text).toBe(wanted);
});

test('a forbidden term gives way, and the rest stays', async () => {
  const { draft } = await open('es', 'en', [{ source: 'coche', target: 'automobile', forbidden: true }]);
  expect(draft('Vi el coche.', 'I spotted the automobile.').text).toBe('I spotted the car.');
});

test('an exact match comes first, and an empty answer is none', async () => {
  const { translator, draft } = await open();
  translator.learn('1', { source: plainSegment('Buenos días.'), target: plainSegment('Morning!') });
  expect(draft('Buenos días.', 'Good day.').text).toBe('Morning!');
  expect(draft('El gato.', ' ').text).toBe('The cat.');
});

test('with no pack or memory, the document aligns itself', async () => {
  const { translator, phrase } = await open('de', 'fr');
  const nouns = { Hund: 'chien', Wagen: 'char', Baum: 'arbre', Tisch: 'meuble' };
  const adjectives = { roter: 'rouge', alter: 'vieux', kleiner: 'petit' };
  const pairs = Object.entries(nouns).flatMap(([noun, nom]) => [
    { source: noun, target: nom },
    ...Object.entries(adjectives).map(([adjective, adjectif]) => ({
      source: `ein ${adjective} ${noun}`,
      target: `un ${nom} ${adjectif}`,
    })),
  ]);
  translator.studyOutside(pairs);
  expect(phrase('ein roter Hund', 'chien', 'un chien rouge').source).toBe('Hund');
});

test('type-ahead suggests a short run of an outside draft, and shows the rest', async () => {
  const { translator } = await open();
  const outside = [{ engine: 'mt:a', text: 'The old dog naps in the sunny garden all day.' }];
  const { word, suggestion, beyond } = translator.complete(
    plainSegment('El perro viejo duerme en el jardín soleado todo el día.'),
    'The ',
    { outside },
  );
  expect(word).toBe('old ');
  expect(suggestion).toMatch(/^old dog (?:\w+ ){0,2}$/);
  expect(`The ${suggestion}${beyond}`).toBe(outside[0].text);
});
