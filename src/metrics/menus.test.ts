import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Draft } from '../chart/draft.ts';
import { pickChanges } from '../translator/picks/pick.ts';
import { keystrokeCost } from './keystrokes.ts';
import { costWithMenus, type PickFunction } from './menus.ts';

const pick: PickFunction = (text, range, replacement) => pickChanges(text, range, replacement, 'en');

/** Phrases are separated by spaces, and a phrase's alternatives follow it after slashes. */
function draftOf(notation: string): Draft {
  const menus = notation.split(' ').map((menu) => menu.split('/'));
  let end = -1;
  const phrases = menus.map(([text, ...others]) => {
    const start = end + 1;
    end = start + text.length;
    const alternatives = others.map((other) => ({ text: other, engine: 'toy' }));
    return { start, end, sourceStart: 0, sourceEnd: 0, engine: 'toy', score: 1, alternatives };
  });
  return { text: menus.map(([text]) => text).join(' '), tags: [], phrases };
}

test.each([
  ['the cat/dog sleeps/rests', 'the dog rests', 4],
  ['the cats/cat', 'the cat', 1],
  ['a/an black/old cat', 'an old cat', 2],
  ['The/ cats sleep', 'Cats sleep', 2],
  ['x/1/2/3/4/5/6/7/8/owl', 'owl', 2],
  ['x/1/2/3/4/5/6/7/8/9/owl', 'owl', 7],
])('%s to "%s" costs %i', (notation, reference, cost) =>
  expect(costWithMenus(draftOf(notation), reference, pick).cost).toBe(cost),
);

test('where picks do not touch their neighbours, the search finds the best of all', () => {
  const word = fc.constantFrom('cat', 'cats', 'dog', 'sleeps', 'the', '');
  const menus = fc.array(fc.tuple(word.filter(Boolean), word, word), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(menus, fc.array(word, { maxLength: 5 }), (choices, words) => {
      const reference = words.join(' ');
      const best = (k: number, text: string): number =>
        k === choices.length
          ? keystrokeCost(text, reference)
          : Math.min(...choices[k].map((choice, i) => (i ? 2 : 0) + best(k + 1, `${text} ${choice}`)));
      const draft = draftOf(choices.map((menu) => menu.join('/')).join(' '));
      expect(costWithMenus(draft, reference, pick).cost).toBe(best(0, ''));
    }),
    { seed: 1, numRuns: 200 },
  );
});
