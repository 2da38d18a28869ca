import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editScript, keystrokeCost, savings, type EditStep } from './keystrokes.ts';

test.each([
  ['', 'one owl', 12],
  ['one owl', 'one owls', 2],
  ['one grey owl', 'one owl', 3],
  ['one owl', 'one grey owl', 7],
  ['a owl', 'owl', 2],
  [' one\n owl ', 'one owl', 0],
  ['nin\u0303o', 'niño', 0],
  ['hi', 'hi🦉', 2],
  ['', '你好。', 6],
  ['看Vite吧', '看吧', 3],
])('"%s" to "%s" costs %i', (draft, reference, cost) => expect(keystrokeCost(draft, reference)).toBe(cost));

/** The definition, tried move by move. */
function slowCost(draft: string, reference: string): number {
  const known = new Map<string, number>();
  const wordAt = (text: string, at: number): string | undefined =>
    /[ab]/.test(text[at - 1] ?? '') ? undefined : /^[ab]+ ?/.exec(text.slice(at))?.[0];
  const from = (i: number, j: number): number => {
    if (i > draft.length || j > reference.length) return Infinity;
    if (i === draft.length && j === reference.length) return 0;
    if (!known.has(`${i},${j}`)) {
      const [deleted, inserted] = [wordAt(draft, i), wordAt(reference, j)];
      const costs = [1 + from(i + 1, j), 2 + from(i, j + 1)];
      if (draft[i] === reference[j]) costs.push(from(i + 1, j + 1));
      if (deleted) costs.push(3 + from(i + deleted.length, j));
      if (inserted) costs.push(3 + inserted.trim().length + from(i, j + inserted.length));
      known.set(`${i},${j}`, Math.min(...costs));
    }
    return known.get(`${i},${j}`)!;
  };
  return from(0, 0);
}

const texts = (words: number): fc.Arbitrary<string> =>
  fc
    .array(fc.stringMatching(/^[ab好]{1,6}$/), { maxLength: words, size: 'max' })
    .map((list) => list.join(' ').replace(/[ab]$/, '$& '));

test('the cost is that of a slow search', () =>
  fc.assert(
    fc.property(
      texts(5),
      texts(5),
      (draft, reference) => keystrokeCost(draft, reference) === slowCost(draft, reference),
    ),
    { seed: 1, numRuns: 500 },
  ));

test('the script turns the draft into the reference at that cost', () => {
  const without = (script: EditStep[], kind: string): string =>
    script.map((step) => (step.kind.startsWith(kind) ? '' : step.text)).join('');
  fc.assert(
    fc.property(texts(120), texts(120), (draft, reference) => {
      const script = editScript(draft, reference);
      expect([without(script, 'insert'), without(script, 'delete')]).toEqual([draft, reference]);
      expect(script.reduce((sum, { cost }) => sum + cost, 0)).toBe(keystrokeCost(draft, reference));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('the script deals in whole words where it can', () =>
  expect(editScript('one grey owl', 'one owls hunt').map(({ kind, text }) => `${kind}:${text}`)).toEqual([
    'keep:one ',
    'delete-word:grey ',
    'keep:owl',
    'insert-character:s',
    'keep: ',
    'insert-word:hunt ',
  ]));

test('savings can be negative', () => expect([savings(25, 100), savings(15, 10), savings(0, 0)]).toEqual([75, -50, 0]));
