import { byStart, type Chart, type Span } from '../../../chart/chart.ts';
import type { Lexeme } from '../../../chart/lexeme.ts';
import type { TaggedWord } from '../../../engines/structures/detector.ts';
import type { ChunkSyntax } from '../../../engines/structures/structures.ts';
import type { Chunker } from '../../../parsing/chunker.ts';
import { chunkTag } from './chunk-tags.ts';
import { pennTags } from './tag-selector.ts';

/** A unit of several words is taken from this probability on. */
const LIKELY = 0.5;
const UNIT_TAGS: Record<string, string | undefined> = {
  noun: 'NN',
  name: 'NNP',
  adj: 'JJ',
  adv: 'RB',
  num: 'CD',
  det: 'DT',
  pron: 'PRP',
  prep: 'IN',
  conj: 'IN',
  coord: 'CC',
  intj: 'UH',
};

/** From left to right, the longest likely unit, else the tagger's choice. */
function bestLexemes(chart: Chart, { start, end }: Span): Lexeme[] {
  const all = chart.edges.flatMap(({ lexeme }) => (lexeme && lexeme.end <= end ? lexeme : []));
  const starting = byStart(chart.size, all);
  const best: Lexeme[] = [];
  const awaited = new Set<string | undefined>();
  const merit = ({ traits, chosen, probability, ...span }: Lexeme): number => {
    if (traits.completes) return awaited.has(traits.completes) ? Infinity : -1;
    const length = span.end - span.start + (traits.awaits ? 1 : 0);
    return length > 1 ? (probability >= LIKELY ? length + probability : 0) : chosen ? 1 : probability / 2;
  };
  for (let at = start; at < end; at = Math.max(at + 1, best.at(-1)?.end ?? 0)) {
    if (starting[at].length === 0) continue;
    const lexeme = starting[at].reduce((a, b) => (merit(b) > merit(a) ? b : a));
    best.push(lexeme);
    if (lexeme.traits.awaits) awaited.add(lexeme.traits.awaits);
    awaited.delete(lexeme.traits.completes);
  }
  return best;
}

function tagOf({ start, end, category, traits }: Lexeme, tags: readonly string[]): string {
  if (traits.completes) return 'RP';
  if (category === 'name' && traits.guess) return 'NNP';
  if (end === start + 1) return tags[start];
  if (category === 'verb' && !tags[start].startsWith('VB')) return 'VB';
  return category === 'noun' && traits.number === 'pl' ? 'NNS' : (UNIT_TAGS[category] ?? tags[start]);
}

/**
 * A word's features are `=lemma`, its category, its traits and their values, `governed` (by the word before),
 * `asked` (in a question), `-ing` (by its spelling) and, for a verb of several words, `ends=TAG`.
 */
function words(chart: Chart, span: Span): TaggedWord[] {
  const tags = pennTags(chart);
  const lexemes = bestLexemes(chart, span);
  let stop = '';
  const stops = [...chart.tokens]
    .reverse()
    .map(({ text }) => (/^[.?!]$/.test(text) ? (stop = text) : stop))
    .reverse();
  return lexemes.map((lexeme, at) => {
    const { entry, category, traits, start, end } = lexeme;
    const features = [
      `=${entry.lemma.toLowerCase().replaceAll(' ', '_')}`,
      category,
      ...Object.entries(traits).flatMap(([name, value]) => (value ? [name, value] : [])),
    ];
    if (lexemes[at - 1]?.entry.prepositions?.has(entry.lemma)) features.push('governed');
    if (category === 'verb' && end > start + 1) features.push(`ends=${tags[end - 1]}`);
    if (chart.tokens[end - 1].key.endsWith('ing')) features.push('-ing');
    if (stops[start] === '?') features.push('asked');
    return { lexeme, tag: tagOf(lexeme, tags), features };
  });
}

/** The words and chunks of a chart that the English analysis has run on. */
export const englishChunkSyntax = (chunker: Chunker): ChunkSyntax => ({
  words,
  chunks: (run) => chunker.chunk(run.map(({ lexeme, tag }) => chunkTag(lexeme.entry.lemma, tag))),
});
