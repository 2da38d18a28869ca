import { expect, test } from 'vitest';
import { Weights } from './weights.ts';

test('a cue whose subject, fact or key is empty is read as it was written', () => {
  const entries = [
    ['\t\t', -0.25],
    ['\t<,\t的', 0.5],
  ];
  const weights = Weights.parse({ name: 'weights.tsv', text: entries.map((entry) => entry.join('\t')).join('\n') });
  expect([...weights.entries()]).toEqual(entries);
});
