import { expect, test } from 'vitest';
import { tokenize } from '../text/tokens.ts';
import { Chart, edgeScore } from './chart.ts';
import { runPipeline } from './pipeline.ts';
import { rankedSlot } from './rendering.ts';
import { placeTags } from './tag-placement.ts';
import { Weights } from './weights.ts';

const recognizer = (name, ...spans) => ({
  name,
  recognize: (_, within) =>
    spans
      .filter(([start, end]) => start >= within.start && end <= within.end)
      .map(([start, end]) => ({
        start,
        end,
        engine: name,
        quality: 1,
        rendering: rankedSlot(start, end, name, [name]),
      })),
});
const run = (pipeline) => runPipeline(pipeline, new Chart('a b c', tokenize('a b c')));
const list = (edges) => edges.map(({ engine, start, end }) => `${engine}${start}${end}`).join(' ');
const [long, short] = [recognizer('L', [0, 2]), recognizer('S', [0, 1], [1, 2], [2, 3])];

test('gaps keep the source', () => expect(list(run({ steps: [long] }).edges)).toBe('L02 source01 source12 source23'));

test('what a selector drops is kept aside', () => {
  const chart = run({ steps: [long, short, { name: 'short', select: ({ edges }) => edges.slice(1) }] });
  expect([list(chart.edges), list(chart.dropped)]).toEqual(['S01 S12 S23', 'L02']);
});

test('a weak engine runs only on gaps', () =>
  expect(list(run({ steps: [long, short], weak: ['S'] }).edges)).toBe('L02 S23 source01 source12'));

test('a pipeline may stop at the first edge that spans the segment', () => {
  const steps = [recognizer('W', [0, 3]), short];
  expect(list(run({ steps, stopEarly: true }).edges)).not.toContain('S');
  expect(list(run({ steps }).edges)).toContain('S');
});

test('after an early stop, neither shorter edges nor the source compete', () =>
  expect(list(run({ steps: [long, recognizer('W', [0, 3])], stopEarly: true }).edges)).toBe('W03'));

test('a binding selector can refuse an early stop', () => {
  const veto = { name: 'veto', select: ({ edges }) => edges.filter(({ engine }) => engine !== 'W') };
  const steps = [recognizer('W', [0, 3]), recognizer('X', [0, 3]), short, veto];
  expect(list(run({ steps, stopEarly: true, binding: ['veto'] }).edges)).toBe('X03');
});

test('a step that is off does nothing', () =>
  expect(list(run({ steps: [long, short], off: ['L'] }).edges)).toBe('S01 S12 S23'));

test('a score is the level times the quality times the length', () => {
  const weights = Weights.parse({ name: 'w', text: 'length-factor\t1\nlevel:glossary\t5' });
  expect(edgeScore({ start: 2, end: 5, engine: 'glossary', quality: 0.5 }, weights)).toBe(7.5);
});

test('a bad weight is named by file and line', () =>
  expect(() => Weights.parse({ name: 'w.tsv', text: '# levels\nlevel:a 5' })).toThrow('w.tsv:2:'));

test('tags follow their words when these move', () => {
  // "un <1>gato</1> negro<2/>" becomes "a black <1>cat</1><2/>".
  const phrases = [
    [0, 1, 0, 2],
    [2, 7, 8, 13],
    [8, 11, 3, 7],
  ].map(([start, end, sourceStart, sourceEnd]) => ({ start, end, sourceStart, sourceEnd }));
  const tags = [
    { id: '1', kind: 'open', at: 3 },
    { id: '1', kind: 'close', at: 7 },
    { id: '2', kind: 'standalone', at: 13 },
  ];
  const placed = placeTags({ text: 'un gato negro', tags }, { text: 'a black cat', phrases });
  expect(placed.map(({ at }) => at)).toEqual([8, 11, 11]);
});
