import type { Span } from './chart.ts';

/** Words in order, parted wherever a token has no word, and after every `longest` words of a run. */
export function runsOf<Word>(words: readonly Word[], placeOf: (word: Word) => Span, longest = Infinity): Word[][] {
  const runs: Word[][] = [];
  for (const word of words) {
    const run = runs.at(-1);
    if (run && run.length < longest && placeOf(run.at(-1)!).end === placeOf(word).start) run.push(word);
    else runs.push([word]);
  }
  return runs;
}

export const spanOf = (run: readonly Span[]): Span => ({ start: run[0].start, end: run.at(-1)!.end });
