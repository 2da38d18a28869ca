import { expect, test } from 'vitest';
import { madeUpLexeme } from '../lexicon/made-up.ts';
import { viterbi } from './viterbi.ts';

const words = [['모자'], ['입다', '쓰다'], ['사람', '작가']].map((senses, start) =>
  madeUpLexeme({ start, end: start + 1 }, 'dictionary', senses[0], 'noun', senses),
);
const text = (meetings) => [{ meetings: (a, b) => ({ seen: meetings[`${a} ${b}`] ?? 0, expected: 0 }) }];

test.each([
  ['no evidence leaves the likeliest senses', {}, [0, 0, 0]],
  ['a neighbour outweighs the order of senses', { '모자 쓰다': 7 }, [0, 1, 0]],
  ['the whole path counts, not the best first step', { '모자 입다': 1, '쓰다 작가': 63 }, [0, 1, 1]],
])('%s', (_, meetings, ranks) => expect(viterbi(words, text(meetings))).toEqual(ranks));
