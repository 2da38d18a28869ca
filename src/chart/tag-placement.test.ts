import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPack } from '../cli/pack-files.ts';
import { tagFaults } from '../text/tag-order.ts';
import { parseTags, showTags } from '../text/tags.ts';
import { openTranslator } from '../translator/index.ts';
import { repairLikeDraft } from './tag-placement.ts';

const open = () => openTranslator({ from: 'es', to: 'en' }, readPack);
const spanish = await open();

test.each([
  ['Un gato <1>negro</1>.', 'A <1>black</1> cat.'],
  ['Un <1>gato</1> <2>negro</2>.', 'A <2>black</2> <1>cat</1>.'],
  ['Un gato<1/>.', 'A cat<1/>.'],
  ['Gatos y <1/>.', 'Cats and <1/>.'],
  ['Gatos <1/> y perros', 'Cats <1/> and dogs'],
  ['<1/> gatos', '<1/> cats'],
])('%s', (source, draft) => {
  expect(showTags(spanish.translate(parseTags(source)), ['1', '2'])).toBe(draft);
});

test('a draft has no tag fault, and its phrases are in its text', () => {
  const words = ['el', 'gato', 'negro', 'no', 'lo', 'vio', 'de', 'Ana', ',', ''];
  const step = fc.tuple(
    fc.constantFrom(...words),
    fc.constantFrom('', ' '),
    fc.constantFrom('open', 'close', 'alone', ''),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 10 }), fc.boolean(), (steps, closesAll) => {
      const opened = [];
      const parts = steps.map(([word, space, kind], id) => {
        if (kind === 'open') opened.push(id);
        const tag = kind === 'close' ? `</${opened.pop() ?? id}>` : { open: `<${id}>`, alone: `<${id}/>` }[kind];
        return `${tag ?? ''}${space}${word} `;
      });
      const source = parseTags([...parts, ...(closesAll ? opened.reverse().map((id) => `</${id}>`) : [])].join(''));
      const draft = spanish.translate(source, { menus: false });
      expect(tagFaults(source, draft)).toBeUndefined();
      const places = draft.tags.map(({ at }) => at);
      expect(places).toEqual(places.toSorted((a, b) => a - b));
      expect(Math.max(0, ...places, ...draft.phrases.map(({ end }) => end))).toBeLessThanOrEqual(draft.text.length);
    }),
    { seed: 6, numRuns: 200 },
  );
});

test.each([
  ['Pulse <7>aquí</7> para ver <8/> fotos', 'See <2/> photos with <1>one cl</1>ick'],
  ['Pulse <7>aquí</7> para ver <8/> fotos hoy', expect.stringContaining('<1>one cl</1>ick')],
])('a match keeps its translator’s places under the ids of %s', async (shown, expected) => {
  const translator = await open();
  translator.learn('row', {
    source: parseTags('Pulse <1>aquí</1> para ver <2/> fotos'),
    target: parseTags('See <2/> photos with <1>one cl</1>ick'),
  });
  const source = parseTags(shown);
  const [{ repaired, percent }] = translator.matches(source);
  expect(tagFaults(source, repaired)).toBeUndefined();
  expect(showTags(repaired, ['7', '8'])).toEqual(expected);
  if (percent === 100) expect(showTags(translator.translate(source), ['7', '8'])).toEqual(expected);
});

test.each([
  ['The black cat naps.', 'The <1>black</1> cat naps.'],
  ['The black <1>cat</1> naps.', 'The black <1>cat</1> naps.'],
  ['It sleeps, the black cat.', 'It sleeps, the <1>black</1> cat.'],
  ['The kitty, dark, naps.', 'The kitty, <1>dark</1>, naps.'],
])('a repair of "%s" follows the draft where it can', (typed, expected) => {
  const [source, draft] = ['El gato <1>negro</1> duerme.', 'The <1>black</1> cat sleeps.'].map(parseTags);
  const target = parseTags(typed);
  expect(showTags({ ...target, tags: repairLikeDraft(source, target, draft) })).toBe(expected);
});
