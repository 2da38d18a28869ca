import { LazyEdge, type Chart, type Edge, type Explanation, type Span } from '../../chart/chart.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { sequence } from '../../chart/rendering.ts';
import { runsOf } from '../../chart/runs.ts';
import type { Chunk } from '../../parsing/chunker.ts';
import { Context } from '../lexicon/context.ts';
import type { Transfer } from '../lexicon/transfer.ts';
import { descendants, detect, type Phrase, type TaggedWord } from './detector.ts';
import type { Cascade } from './notation.ts';
import { SimpleTransfer, STRUCTURES } from './simple-transfer.ts';

/** The type that the rules give to a clause with its subject. */
const CLAUSE = 'S';
/** In words. A longer run is no sentence, and is taken in pieces so that its phrases do not nest too deep. */
const LONGEST_RUN = 150;

/** What the recognizer asks of the source language. */
export interface ChunkSyntax {
  /** One reading of the span, in order. */
  words(chart: Chart, span: Span): TaggedWord[];
  chunks(words: readonly TaggedWord[]): Chunk[];
}

export interface StructureOptions {
  /** Whether the language model chooses among the word orders of a chunk. If not, it has the first, the source's. */
  markov?: boolean;
}

/** The chunks as the tree, and a line for each verb with its structure as the frame. */
function explain(
  chart: Chart,
  words: readonly TaggedWord[],
  chunks: readonly Chunk[],
  phrases: readonly Phrase[],
): Explanation {
  const isShown = ({ lexeme }: TaggedWord): boolean =>
    lexeme.start >= phrases[0].start && lexeme.end <= phrases.at(-1)!.end;
  const leaves = words.map((word) => (isShown(word) ? `(${word.tag} ${chart.source(word.lexeme)})` : ''));
  for (const { start, end, type } of [...chunks].reverse()) {
    const inner = leaves.slice(start, end).filter(Boolean).join(' ');
    leaves.splice(start, end - start, inner && `(${type} ${inner})`);
  }
  const lines = phrases
    .flatMap(descendants)
    .filter(({ rule }) => rule?.structure)
    .sort((a, b) => a.head.start - b.head.start)
    .map((phrase) => `${phrase.head.entry.lemma}: ${phrase.rule!.structure} (${chart.source(phrase)})`);
  return { tree: `(CHUNKS ${leaves.filter(Boolean).join(' ')})`, frame: lines.join('\n') };
}

/** Chunks, predicate-argument structures and simple transfer. Adds an edge for the sentence and one for each clause. */
export function structures(
  syntax: ChunkSyntax,
  cascade: Cascade,
  transfer: Transfer,
  { markov = true }: StructureOptions = {},
): Recognizer {
  const inside = new Set([...cascade.inside.values()].flat());

  function edgesOf(chart: Chart, words: readonly TaggedWord[]): Edge[] {
    const chunks = syntax.chunks(words);
    const sentence = detect(cascade, words, chunks);
    const credited = [...new Set(words.map(({ lexeme }) => lexeme.engine))];
    const clauses = sentence.flatMap(descendants).filter(({ type }) => type === CLAUSE);
    let mapping: SimpleTransfer | undefined;
    const edges = new Map<string, Edge>();
    for (const phrases of [sentence, ...clauses.map((clause) => [clause])]) {
      const [start, end] = [phrases[0].start, phrases.at(-1)!.end];
      if (edges.has(`${start} ${end}`)) continue;
      const edge = {
        start,
        end,
        engine: STRUCTURES,
        quality: 1,
        credited,
        explain: () => explain(chart, words, chunks, phrases),
      };
      const render = (phrase: Phrase): Edge['rendering'] =>
        (mapping ??= new SimpleTransfer(transfer, Context.of(chart), inside, markov)).render(phrase);
      edges.set(`${start} ${end}`, new LazyEdge(edge, () => sequence(phrases.map(render))));
    }
    return [...edges.values()];
  }

  return {
    name: STRUCTURES,
    recognize: (chart, span) =>
      runsOf(syntax.words(chart, span), ({ lexeme }) => lexeme, LONGEST_RUN).flatMap((words) =>
        words.length > 1 ? edgesOf(chart, words) : [],
      ),
  };
}
