import { dataLines, type DataFile } from '../text/data-file.ts';

/** The type of a word that is in no chunk. */
export const OUTSIDE_CHUNK = 'O';

export interface TaggedChunk {
  type: string;
  tags: string[];
}

/** Word positions, end exclusive. */
export interface Chunk {
  start: number;
  end: number;
  type: string;
}

const EDGE = '#';
const LONGEST_CHUNK = 12;
const UNSEEN = 1e-4;

/**
 * The lines of a counts file: each chunk, and each seam between two chunks by their types and the tags that meet.
 * A sentence is all its chunks in order; the words between them have the type `O`.
 */
export function countChunks(sentences: readonly (readonly TaggedChunk[])[]): string[] {
  const counts = new Map<string, number>();
  const count = (...cells: string[]): unknown => counts.set(cells.join('\t'), (counts.get(cells.join('\t')) ?? 0) + 1);
  for (const sentence of sentences) {
    const chunks = sentence.flatMap(({ type, tags }) =>
      type === OUTSIDE_CHUNK ? tags.map((tag) => ({ type, tags: [tag] })) : { type, tags },
    );
    let before = `${EDGE} ${EDGE}`;
    for (const { type, tags } of chunks) {
      count('seam', before, `${type} ${tags[0]}`);
      if (type !== OUTSIDE_CHUNK) count('chunk', type, tags.join(' '));
      before = `${type} ${tags.at(-1)}`;
    }
    count('seam', before, `${EDGE} ${EDGE}`);
  }
  return Array.from(counts, ([cells, times]) => `${cells}\t${times}`).sort();
}

/** Conditional frequencies with Witten-Bell smoothing. */
class Frequencies {
  private readonly contexts = new Map<string, { total: number; counts: Map<string, number> }>();

  add(context: string, event: string, count: number): void {
    const seen = this.contexts.get(context) ?? { total: 0, counts: new Map<string, number>() };
    this.contexts.set(context, seen);
    seen.total += count;
    seen.counts.set(event, (seen.counts.get(event) ?? 0) + count);
  }

  probability(context: string, event: string, backOff: number): number {
    const seen = this.contexts.get(context);
    if (!seen) return backOff;
    return ((seen.counts.get(event) ?? 0) + seen.counts.size * backOff) / (seen.total + seen.counts.size);
  }
}

/** A tag in a chunk of some type, with the probabilities that have been worked out for what follows it. */
interface State {
  name: string;
  /** By the next tag in the chunk. */
  inside: Map<string, number>;
  /** By the opening of the next chunk. */
  seams: Map<State, number>;
}

interface Path extends Chunk {
  probability: number;
  previous?: Path;
}

/**
 * The probabilistic chunker of Chen and Chen (Algorithm 1): the chunks with the best product of P(chunk) and
 * P(chunk | chunk before). The second sees only types and edge tags, so one path for each end and type makes the search exact.
 */
export class Chunker {
  private readonly seams = new Frequencies();
  private readonly wholes = new Frequencies();
  private readonly insides = new Frequencies();
  /** By type and tag. Kept, since joining and hashing strings would be most of the work. */
  private readonly states = new Map<string, Map<string, State>>();
  private readonly types = new Set([OUTSIDE_CHUNK]);

  constructor(counts: DataFile) {
    for (const line of dataLines(counts)) {
      const [kind, context, event, times] = line.text.split('\t');
      const count = Number(times);
      if (!['seam', 'chunk'].includes(kind) || !(count > 0))
        line.fail('expected "seam" or "chunk", two cells and a count, with tabs between');
      if (kind === 'seam') {
        for (const known of ['', context.split(' ')[0], context]) this.seams.add(known, event, count);
        continue;
      }
      const tags = event.split(' ');
      this.types.add(context);
      this.wholes.add(`${context} ${tags[0]}`, event, count);
      tags.forEach((tag, i) => {
        for (const known of [context, `${context} ${tag}`]) this.insides.add(known, tags[i + 1] ?? EDGE, count);
      });
    }
  }

  /** In order, without the words that are in no chunk. */
  chunk(tags: readonly string[]): Chunk[] {
    const ending = Array.from({ length: tags.length + 1 }, () => new Map<string, Path>());
    ending[0].set(EDGE, { start: 0, end: 0, type: EDGE, probability: 0 });
    const enter = (at: number, opening: State): { previous?: Path; probability: number } => {
      let best: ReturnType<typeof enter> = { probability: -Infinity };
      for (const previous of ending[at].values()) {
        const probability = previous.probability + Math.log(this.seam(previous.type, tags[at - 1] ?? EDGE, opening));
        if (probability > best.probability) best = { previous, probability };
      }
      return best;
    };
    for (let start = 0; start < tags.length; start++) {
      const ahead = tags.slice(start, start + LONGEST_CHUNK);
      let whole = '';
      const beginnings = ahead.map((tag, i) => (whole = i === 0 ? tag : `${whole} ${tag}`));
      for (const type of this.types) {
        const entry = enter(start, this.state(type, tags[start]));
        this.lengths(type, ahead, beginnings).forEach((own, i) => {
          const [end, probability] = [start + i + 1, entry.probability + Math.log(own)];
          if (probability > (ending[end].get(type)?.probability ?? -Infinity))
            ending[end].set(type, { start, end, type, probability, previous: entry.previous });
        });
      }
    }
    const chunks: Chunk[] = [];
    for (let path = enter(tags.length, this.state(EDGE, EDGE)).previous; path?.previous; path = path.previous)
      if (path.type !== OUTSIDE_CHUNK) chunks.push({ start: path.start, end: path.end, type: path.type });
    return chunks.reverse();
  }

  private state(type: string, tag: string): State {
    let byTag = this.states.get(type);
    if (!byTag) this.states.set(type, (byTag = new Map()));
    let state = byTag.get(tag);
    if (!state) byTag.set(tag, (state = { name: `${type} ${tag}`, inside: new Map(), seams: new Map() }));
    return state;
  }

  /** That a chunk opens with this type and tag, after one of that type with that last tag. */
  private seam(type: string, last: string, opening: State): number {
    const before = this.state(type, last);
    let probability = before.seams.get(opening);
    if (probability === undefined) {
      const { seams } = this;
      const afterType = seams.probability(type, opening.name, seams.probability('', opening.name, UNSEEN));
      before.seams.set(opening, (probability = seams.probability(before.name, opening.name, afterType)));
    }
    return probability;
  }

  /** That `next` follows a tag inside a chunk of this type. */
  private follows(type: string, tag: string, next: string): number {
    const { name, inside } = this.state(type, tag);
    let probability = inside.get(next);
    if (probability === undefined) {
      probability = this.insides.probability(name, next, this.insides.probability(type, next, UNSEEN));
      inside.set(next, probability);
    }
    return probability;
  }

  /** The probability of each beginning of the tags as a whole chunk, given its type and first tag. */
  private lengths(type: string, tags: readonly string[], beginnings: readonly string[]): number[] {
    if (type === OUTSIDE_CHUNK) return [1];
    const { name } = this.state(type, tags[0]);
    let bigrams = 1;
    return tags.map((tag, i) => {
      if (i > 0) bigrams *= this.follows(type, tags[i - 1], tag);
      return this.wholes.probability(name, beginnings[i], bigrams * this.follows(type, tag, EDGE));
    });
  }
}
