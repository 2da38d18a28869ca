import type { Span } from './chart.ts';

/** Words in order, parted wherever a token has no word, and after every `longest` words of a run. */
export function runsOf<Word>(words: readonly Word[], spanOf: (word: Word) => Span, longest = Infinity): Word[][] {
  const runs: Word[][] = [];
  for (const word of words) {
    const run = runs.at(-1);
    if (run && run.length < longest && spanOf(run.at(-1)!).end === spanOf(word).start) run.push(word);
    else runs.push([word]);
  }
  return runs;
}
