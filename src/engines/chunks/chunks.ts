import { LazyEdge, type Chart, type Span } from '../../chart/chart.ts';
import type { Lexeme, Traits } from '../../chart/lexeme.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { choice, rankedSlot, sequence, type Rendering } from '../../chart/rendering.ts';
import { spanOf, runsOf } from '../../chart/runs.ts';
import type { Chunker } from '../../parsing/chunker.ts';
import { Context } from '../lexicon/context.ts';
import type { Transfer } from '../lexicon/transfer.ts';
import { compileChunkRules, matchItems, type ChunkRules, type Part } from './chunk-rules.ts';

export const CHUNKS = 'chunks';

/** The span is in tokens. */
export interface ChartChunk extends Span {
  type: string;
  words: Lexeme[];
}

/** What the chunk recognizer found, in order, chunks of one word included. Empty until it has run. */
export const chunksOf = (chart: Chart): ChartChunk[] => chart.note(chunksOf, () => []);

const CROSSING = 0.99;

/** For the parser: a phrase that begins inside a noun chunk and ends outside it, or the reverse, is a little less likely. */
export const respectsChunks = (chart: Chart, phrase: Span): number =>
  chunksOf(chart).some(
    ({ start, end, type }) =>
      type === 'NP' &&
      ((start < phrase.start && phrase.start < end && end < phrase.end) ||
        (phrase.start < start && start < phrase.end && phrase.end < end)),
  )
    ? CROSSING
    : 1;

/** The words of the best segmentation, in order. */
export function chosenWords(chart: Chart): Lexeme[] {
  const words: Lexeme[] = [];
  for (const { lexeme } of chart.edges)
    if (lexeme?.chosen && lexeme.probability > (words[lexeme.start]?.probability ?? -1)) words[lexeme.start] = lexeme;
  return words.filter(Boolean);
}

/** Adds an edge for each chunk of two or more words. `tagOf` must give the tags that the chunker was counted with. */
export function chunks(
  chunker: Chunker,
  transfer: Transfer,
  rules: ChunkRules,
  tagOf = (word: Lexeme): string => word.category,
): Recognizer {
  const compiled = compileChunkRules(rules);

  function render(context: Context, type: string | undefined, words: readonly Lexeme[], traits: Traits): Rendering {
    for (const { items, orders } of compiled.get(type ?? '') ?? []) {
      const matched = matchItems(items, words);
      if (!matched) continue;
      const { start, end } = spanOf(words);
      const renderPart = (part: Part): Rendering =>
        'added' in part
          ? { ...rankedSlot(start, end, CHUNKS, part.added), supplied: true }
          : render(context, part.type, matched[part.item], { ...traits, ...part.traits });
      return choice(
        orders.map(({ key, parts }, rank) => ({
          ...sequence(parts.map(renderPart), [['rank', -rank]]),
          key,
          cues: [{ subject: `${CHUNKS}/${type}`, facts: [''] }],
        })),
      );
    }
    // Traits that a rule gives are meant for the head, which is taken to be the last word.
    const isChanged = Object.keys(traits).length > 0;
    return sequence(
      words.map((word) =>
        transfer.slot(context, word, isChanged && word === words.at(-1) ? { ...word.traits, ...traits } : word.traits),
      ),
    );
  }

  return {
    name: CHUNKS,
    recognize(chart, span) {
      const within = chosenWords(chart).filter(({ start, end }) => start >= span.start && end <= span.end);
      const found = runsOf(within, (word) => word).flatMap((run) =>
        chunker.chunk(run.map(tagOf)).map(({ start, end, type }): ChartChunk => {
          const words = run.slice(start, end);
          return { ...spanOf(words), type, words };
        }),
      );
      chunksOf(chart).push(...found);
      return found
        .filter(({ words }) => words.length > 1)
        .map(({ start, end, type, words }) => {
          const tree = `(${type} ${words.map((word) => `(${word.category} ${chart.source(word)})`).join(' ')})`;
          const credited = words.map(({ engine }) => engine);
          const edge = { start, end, engine: CHUNKS, quality: 1, credited, explain: () => ({ tree, frame: '' }) };
          return new LazyEdge(edge, () => render(Context.of(chart), type, words, {}));
        });
    },
  };
}
