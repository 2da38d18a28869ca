import { expect, test } from 'vitest';
import type { Target } from '../../storage/records.ts';
import type { ChartEdge, ChartReport } from '../../translator/types.ts';
import { changeTarget } from '../editing/edit.ts';
import { parseTarget, showTarget } from '../editing/notation.ts';
import { placeEdge } from './place-edge.ts';

const edge = (start: number, end: number, ...texts: string[]): ChartEdge => ({
  start,
  end,
  engine: 'examples',
  score: 1,
  inCover: false,
  dropped: false,
  translations: texts.map((text) => ({ text, engine: 'examples' })),
});

const CHART: ChartReport = {
  tokens: ['un', 'gato', 'negro'].map((text, start) => ({ text, start, end: start + 1 })),
  edges: [edge(0, 1, 'a'), edge(1, 2, 'cat'), edge(2, 3, 'black')],
  score: 1,
};

/** `spans` gives each phrase's source tokens, as two digits. */
function place(notation: string, spans: string, chosen: ChartEdge): string {
  const target: Target = parseTarget(notation);
  spans
    .split(' ')
    .forEach(([start, end], at) => Object.assign(target.phrases[at], { sourceStart: +start, sourceEnd: +end }));
  const { changes, phrases } = placeEdge(target, CHART, chosen, 'en');
  return showTarget(changeTarget(target, changes, phrases!));
}

test.each([
  ['one phrase', '«A» «black» «cat|jack».', '01 23 12', edge(1, 2, 'tom'), '«A» «black» «tom|cat|jack».'],
  ['reordered phrases', '«A» «black» «cat».', '01 23 12', edge(1, 3, 'ink cat.', 'panther'), '«An» «ink cat|panther».'],
  ['phrases that lie apart', '«A» «black» «cat».', '01 23 12', edge(0, 2, 'one tom'), '«One tom» «black».'],
  ['part of a phrase', '«A panther».', '03', edge(1, 2, 'tom'), '«A» «tom» «black».'],
  [
    'a supplied word that spans another phrase',
    '«A» «black» «cat».',
    '03 23 12',
    edge(0, 1, 'one'),
    '«One» «black» «cat».',
  ],
  ['words whose phrase was deleted', '«A» «black».', '01 23', edge(1, 2, 'tom'), '«A» «tom» «black».'],
])('an edge takes the place of %s', (_, notation, spans, chosen, expected) => {
  expect(place(notation, spans, chosen)).toBe(expected);
});
