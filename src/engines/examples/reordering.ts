import { byStart, type Chart, type Edge, type Span } from '../../chart/chart.ts';
import { choice, sequence, type Rendering } from '../../chart/rendering.ts';
import { isWord } from '../../text/tokens.ts';

/** Source words that move as one. */
interface Block extends Span {
  quality: number;
  rendering: Rendering;
}

/** A fragment, with how often its examples change places with their neighbours. */
export interface Movable extends Block {
  passesPrevious: number;
  passesNext: number;
  jumpsBack: number;
  jumpsAhead: number;
  /** Nothing speaks for swapping two words that no example has. */
  isUnknown?: boolean;
}

/** Two fragments are swapped if the product of their probabilities reaches this. */
const LEAST_TO_SWAP = 0.01;
const LONGEST_SWAP = 8;
/** A fragment this likely to move may pass several others, as a verb passes its object. */
const LEAST_TO_JUMP = 0.2;
const LONGEST_JUMPER = 4;
const LONGEST_JUMP = 12;

/** Finite even for a move that was never seen, or scores could not be compared. */
const logOdds = (probability: number): number => Math.log(Math.max(1e-6, probability) / (1 - probability));

/** To pass a fragment of several words is partly to jump. */
function swapOdds(left: Movable, right: Movable): number {
  const ahead = right.end - right.start > 1 ? Math.sqrt(left.passesNext * left.jumpsAhead) : left.passesNext;
  const back = left.end - left.start > 1 ? Math.sqrt(right.passesPrevious * right.jumpsBack) : right.passesPrevious;
  return logOdds(ahead) + logOdds(back);
}

const meanQuality = (left: Block, right: Block): number =>
  (left.quality * (left.end - left.start) + right.quality * (right.end - right.start)) / (right.end - left.start);

/** Makes edges whose parts are in another order than the source's. Nothing moves past a punctuation mark. */
export class Reorderer {
  private readonly starting: Movable[][];
  /** The edges that stand for the words from each position on: fragments, and later their swaps too. */
  private readonly steps: Block[][];
  private readonly runs = new Map<number, Block | undefined>();
  private readonly isWordAt: boolean[];

  constructor(
    private readonly engine: string,
    chart: Chart,
    private readonly fragments: readonly Movable[],
  ) {
    this.starting = byStart(chart.size, fragments);
    this.steps = byStart<Block>(chart.size, fragments);
    // Quotation marks and the dot of "os.path" move with their words.
    this.isWordAt = chart.tokens.map(
      ({ text, end }, i) =>
        isWord(text) || /^["'“”‘’-]$/.test(text) || (text === '.' && chart.tokens[i + 1]?.start === end),
    );
  }

  edges(): Edge[] {
    const free = this.fragments.filter(({ start, end }) => this.isWordAt.slice(start, end).every(Boolean));
    const swaps = free.flatMap((left) => this.swaps(left));
    for (const swap of swaps) this.steps[swap.start].push(swap);
    return [...swaps, ...free.flatMap((fragment) => this.jumps(fragment))];
  }

  private swaps(left: Movable): Edge[] {
    return this.starting[left.end]
      .filter((right) => right.end - left.start <= LONGEST_SWAP && !(left.isUnknown && right.isUnknown))
      .filter((right) => left.passesNext * right.passesPrevious >= LEAST_TO_SWAP)
      .filter((right) => this.isWordAt.slice(right.start, right.end).every(Boolean))
      .map((right) => this.invert(left, right, 'swap', swapOdds(left, right)));
  }

  private jumps(fragment: Movable): Edge[] {
    const { start, end, jumpsAhead, jumpsBack } = fragment;
    if (end - start > LONGEST_JUMPER) return [];
    const edges: Edge[] = [];
    for (let length = 1; length <= LONGEST_JUMP && jumpsAhead >= LEAST_TO_JUMP; length++) {
      if (!this.isWordAt[end + length - 1]) break;
      const passed = length > 1 && this.run(end, end + length);
      if (passed) edges.push(this.invert(fragment, passed, 'jump', logOdds(jumpsAhead)));
    }
    for (let length = 1; length <= LONGEST_JUMP / 2 && jumpsBack >= LEAST_TO_JUMP; length++) {
      if (!this.isWordAt[start - length]) break;
      const passed = length > 1 && this.run(start - length, start);
      if (passed) edges.push(this.invert(passed, fragment, 'jump', logOdds(jumpsBack)));
    }
    return edges;
  }

  /** All the ways to cover a span, left to right. Spans with the same end share their tails. */
  private run(start: number, end: number): Block | undefined {
    const key = start * this.steps.length + end;
    if (this.runs.has(key)) return this.runs.get(key);
    const branches: Rendering[] = [];
    let quality = 0;
    for (const first of this.steps[start]) {
      const rest = first.end < end ? this.run(first.end, end) : undefined;
      if (!rest && first.end !== end) continue;
      branches.push(rest ? sequence([first.rendering, rest.rendering]) : first.rendering);
      quality = Math.max(quality, rest ? meanQuality(first, rest) : first.quality);
    }
    const run = branches.length > 0 ? { start, end, quality, rendering: choice(branches) } : undefined;
    this.runs.set(key, run);
    return run;
  }

  private invert(left: Block, right: Block, kind: 'swap' | 'jump', odds: number): Edge {
    const { engine } = this;
    const [start, end] = [left.start, right.end];
    const rendering = sequence(
      [right.rendering, left.rendering],
      [
        [`${engine}-${kind}`, 1],
        [`${engine}-${kind}-odds`, odds],
        [`${engine}-${kind}-length`, end - start],
        [`${engine}-${kind}-to-mark`, Number(!this.isWordAt[end])],
      ],
    );
    return { start, end, engine, quality: meanQuality(left, right), rendering };
  }
}
