import type { Chart } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import type { Rendering } from '../../chart/rendering.ts';

/** The sense that a word of finished text is a form of, if that can be told. */
export type SenseOf = (written: string, word: Lexeme) => string | undefined;

/** What the memory's likeliest translation of a word counts as, in sightings. Later ones count for less. */
const SIGHTINGS = 30;

const textsOf = (rendering: Rendering): string[] =>
  rendering.kind === 'slot'
    ? rendering.options.map(({ text }) => text)
    : rendering.kind === 'choice'
      ? rendering.branches.flatMap(textsOf)
      : [];

/** Puts first the senses that an engine's edges give the same words, so that parsed phrases use the memory's wording. */
export function attestSenses(chart: Chart, words: readonly Lexeme[], engine: string, senseOf: SenseOf): void {
  const edges = chart.edges.filter((edge) => edge.engine === engine);
  for (const word of words.filter(({ decidedBy }) => !decidedBy)) {
    const written = edges
      .filter(({ start, end }) => start === word.start && end === word.end)
      .flatMap(({ rendering }) => textsOf(rendering));
    const attested = [...new Set(written.flatMap((text) => senseOf(text, word) ?? []))];
    if (attested.length === 0) continue;
    const senses = [
      ...attested.map((text, rank) => ({ text, count: SIGHTINGS / (rank + 1) ** 2 })),
      ...word.entry.senses.filter(({ text }) => !attested.includes(text)),
    ];
    word.entry = { ...word.entry, senses };
  }
}
