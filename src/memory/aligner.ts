import { StringTable } from '../text/string-table.ts';
import { initialTable, type Hints } from './cooccurrence.ts';
import { unitCount, unitWords, type CorpusArrays } from './corpus.ts';
import { GrowingArray } from './growing-array.ts';
import { canAlign, PairAligner, type Directions } from './pair-aligner.ts';
import { TransitionCounter, type Transitions } from './posteriors.ts';
import { stemOf, stemVocabulary, type StemArrays } from './stems.ts';
import { stage, type Task } from './task.ts';
import { reestimate, type TranslationTable } from './translation-table.ts';
import { BOUNDARY, sizeOf } from './vocabulary.ts';

export interface AlignmentModel {
  source: StemArrays;
  target: StemArrays;
  table: TranslationTable;
  transitions: Directions<Transitions>;
}

export interface AlignmentArrays {
  model: AlignmentModel;
  /** The links of unit u are `links[offsets[u]..offsets[u + 1]]`, sorted. */
  offsets: Uint32Array;
  links: Uint16Array;
}

/** Rounds of training. A large corpus needs fewer, and in each skips the units whose stems have all been seen `enough`. */
const ROUNDS = { small: { diagonal: 4, markov: 2, enough: Infinity }, large: { diagonal: 3, markov: 0, enough: 8 } };
const LARGE_TOKENS = 2_000_000;
const SLICE = 200;

function stemsOf(words: Uint32Array, { ofWord }: StemArrays): number[] {
  const stems: number[] = [];
  for (let i = 0; i < words.length; i++) stems.push(ofWord[words[i]]);
  return stems;
}

/** Learns word translations from the corpus by expectation maximisation, and links the words of every unit. */
export function* alignCorpus(corpus: CorpusArrays, hints?: Hints): Task<AlignmentArrays> {
  const source = stemVocabulary(corpus.source.vocabulary);
  const target = stemVocabulary(corpus.target.vocabulary);
  const targetCount = sizeOf(target.stems);
  const units = unitCount(corpus.source);
  const { diagonal, markov, enough } = corpus.source.tokens.length < LARGE_TOKENS ? ROUNDS.small : ROUNDS.large;
  const rounds = diagonal + markov;
  const share = 1 / (rounds + 2);

  function* pass(aligner: PairAligner, visit: (unit: number) => void, enough = Infinity): Task<void> {
    const seen = new Uint32Array(sizeOf(source.stems));
    for (let unit = 0; unit < units; unit++) {
      if (unit % SLICE === 0) yield unit / units;
      const sourceStems = stemsOf(unitWords(corpus.source, unit), source);
      if (sourceStems.every((stem) => seen[stem] >= enough)) continue;
      for (const stem of sourceStems) seen[stem]++;
      const targetStems = stemsOf(unitWords(corpus.target, unit), target);
      if (!canAlign(sourceStems.length, targetStems.length)) continue;
      aligner.load(sourceStems, targetStems);
      visit(unit);
    }
  }

  let table = yield* stage(0, share, initialTable(corpus, source, target, hints));
  let transitions: Directions<Transitions> | undefined;
  for (let round = 1; round <= rounds; round++) {
    const aligner = new PairAligner(table, targetCount, round > diagonal ? transitions : undefined);
    const counts = new Float32Array(table.targets.length);
    const [forward, backward] = [new TransitionCounter(), new TransitionCounter()];
    const count = (unit: number): void => {
      aligner.addExpectedCounts(counts);
      // Two numbers a direction need no more than a sample.
      if (unit % Math.ceil(units / 5000) !== 0) return;
      const paths = aligner.paths();
      forward.add(paths.forward);
      backward.add(paths.backward);
    };
    yield* stage(round * share, (round + 1) * share, pass(aligner, count, enough));
    table = reestimate(table, counts, targetCount);
    transitions = { forward: forward.estimate(), backward: backward.estimate() };
  }

  const aligner = new PairAligner(table, targetCount, transitions);
  const links = new GrowingArray(Uint16Array);
  const offsets = new Uint32Array(units + 1);
  const keep = (unit: number): void => {
    links.append(aligner.links());
    offsets[unit + 1] = links.length;
  };
  yield* stage((rounds + 1) * share, 1, pass(aligner, keep));
  for (let unit = 0; unit < units; unit++) offsets[unit + 1] ||= offsets[unit];
  const learned = { offsets: table.offsets, targets: table.targets, forward: table.forward, backward: table.backward };
  return { model: { source, target, table: learned, transitions: transitions! }, offsets, links: links.finish() };
}

/** Links the keys of a new pair by what was learned. Unseen words are linked by spelling and by their neighbours. */
export function alignPair(model: AlignmentModel, source: readonly string[], target: readonly string[]): number[] {
  if (!canAlign(source.length, target.length)) return [];
  const [sourceStems, targetStems] = [source.map(stemOf), target.map(stemOf)];
  const numbered = (stems: string[], side: StemArrays): number[] => {
    const known = new StringTable(side.stems);
    return stems.map((stem) => Math.max(BOUNDARY, known.indexOf(stem)));
  };
  const [sourceIds, targetIds] = [numbered(sourceStems, model.source), numbered(targetStems, model.target)];
  const sure: [number, number][] = [];
  sourceIds.forEach((id, i) =>
    targetIds.forEach((other, j) => {
      const unseen = Number(id === BOUNDARY) + Number(other === BOUNDARY);
      if (unseen === 2 || (unseen === 1 && sourceStems[i] === targetStems[j])) sure.push([i, j]);
    }),
  );
  // Unseen words pair with each other, but one that has its like on the other side takes only that.
  const alike = sure.filter(([i, j]) => sourceStems[i] === targetStems[j]);
  const others = sure.filter(([i, j]) => !alike.some((pair) => pair[0] === i || pair[1] === j));
  const aligner = new PairAligner(model.table, sizeOf(model.target.stems), model.transitions);
  aligner.load(sourceIds, targetIds, [...alike, ...others]);
  return aligner.links();
}
