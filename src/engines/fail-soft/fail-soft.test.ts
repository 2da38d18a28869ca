import { expect, test } from 'vitest';
import { Chart } from '../../chart/chart.ts';
import { runPipeline } from '../../chart/pipeline.ts';
import { rankedSlot } from '../../chart/rendering.ts';
import { Weights } from '../../chart/weights.ts';
import { tokenize } from '../../text/tokens.ts';
import { failSoft } from './fail-soft.ts';

const weights = Weights.parse({ name: 'w', text: 'length-factor\t1\nlevel:given\t1' });
function run(...spans) {
  const edges = spans.map(([start, end, quality = 1]) => ({
    start,
    end,
    quality,
    engine: 'given',
    rendering: rankedSlot(start, end, 'given', ['x']),
  }));
  const steps = [{ name: 'given', recognize: () => edges }, failSoft(weights)];
  return runPipeline({ steps, stopEarly: true }, new Chart('a b c d', tokenize('a b c d'))).edges;
}
const list = (edges) => edges.map(({ engine, start, end }) => `${engine}${start}${end}`).join(' ');

test('the best sequence becomes the children of the only edge, and gaps keep the source', () => {
  const edges = run([0, 1], [1, 2], [0, 2], [3, 4]);
  expect([list(edges), list(edges[0].parts)]).toEqual(['fail-soft04', 'given02 source23 given34']);
});

test('it is not needed where an edge spans the segment', () => expect(list(run([0, 4], [0, 1]))).toBe('given04'));

test('an edge that is known to be wrong is neither the result nor a child', () =>
  expect(list(run([0, 4, 0], [0, 1, 0], [1, 4])[0].parts)).toBe('source01 given14'));
