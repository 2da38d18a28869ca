import { StringTable } from '../text/string-table.ts';
import { tokenize } from '../text/tokens.ts';
import { unitAt, type CorpusArrays } from './corpus.ts';
import { GrowingArray } from './growing-array.ts';
import { diagonalPrior, LONGEST_UNIT } from './posteriors.ts';
import { stemOf, type StemArrays } from './stems.ts';
import type { Task } from './task.ts';
import { reestimate, type TrainingTable } from './translation-table.ts';
import { BOUNDARY, frequencies, sizeOf } from './vocabulary.ts';

/** A dictionary's translations of a source key. */
export type Hints = (sourceKey: string) => readonly string[];

const SAMPLE = 1500;
const SLICE = 10_000;
const HINT_SLICE = 200;
const SAME_STEM = 2;
const SIMILAR_STEM = 0.7;
const HINTED = 1;

/** Frequent words have more translations. */
const candidateLimit = (frequency: number): number => Math.ceil(60 + 6 * Math.sqrt(Math.min(frequency, SAMPLE)));

/** Stems of five letters or so that differ in one place, as those of cognates often do. */
function areSimilar(a: string, b: string): boolean {
  if (a.length < 4 || b.length < 4 || /\d/.test(a)) return false;
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  const goesOn = (x: number, y: number): boolean => a.startsWith(b.slice(y), x) || b.startsWith(a.slice(x), y);
  return goesOn(i + 1, i + 1) || goesOn(i + 1, i) || goesOn(i, i + 1);
}

function* hintedStems(corpus: CorpusArrays, source: StemArrays, hints?: Hints): Task<Map<number, Set<string>>> {
  const hinted = new Map<number, Set<string>>();
  const words = new StringTable(corpus.source.vocabulary);
  for (let word = BOUNDARY + 1; hints && word < words.size; word++) {
    if (word % HINT_SLICE === 0) yield 0;
    const stems = hinted.get(source.ofWord[word]) ?? new Set<string>();
    for (const text of hints(words.at(word))) for (const { key } of tokenize(text)) stems.add(stemOf(key));
    if (stems.size > 0) hinted.set(source.ofWord[word], stems);
  }
  return hinted;
}

/** The positions of stem s are `positions[offsets[s]..offsets[s + 1]]`. */
function invert(tokens: Uint32Array, { stems, ofWord }: StemArrays): { offsets: Uint32Array; positions: Uint32Array } {
  const offsets = new Uint32Array(sizeOf(stems) + 1);
  for (let i = 0; i < tokens.length; i++) offsets[ofWord[tokens[i]]]++;
  for (let stem = 1; stem < offsets.length; stem++) offsets[stem] += offsets[stem - 1];
  const positions = new Uint32Array(tokens.length);
  for (let i = tokens.length - 1; i >= 0; i--) positions[--offsets[ofWord[tokens[i]]]] = i;
  return { offsets, positions };
}

/** Adds to `together` the target stems of the unit at a source position, and lists those that are new. */
function countNeighbours(
  { source, target }: CorpusArrays,
  stemOfWord: Uint32Array,
  position: number,
  together: Float64Array,
  met: number[],
): void {
  const unit = unitAt(source, position);
  const sourceLength = source.starts[unit + 1] - source.starts[unit] - 1;
  const start = target.starts[unit];
  const length = target.starts[unit + 1] - start - 1;
  if (Math.max(sourceLength, length) > LONGEST_UNIT) return;
  const place = (position - source.starts[unit] + 0.5) / sourceLength;
  for (let j = 0; j < length; j++) {
    const stem = stemOfWord[target.tokens[start + j]];
    if (together[stem] === 0) met.push(stem);
    together[stem] += diagonalPrior(place - (j + 0.5) / length) / (length + 4);
  }
}

/**
 * A first table, from how often stems meet. Each source stem keeps only its most closely associated
 * targets, so that the table grows with the vocabulary and not with all the pairs that ever meet.
 */
export function* initialTable(
  corpus: CorpusArrays,
  source: StemArrays,
  target: StemArrays,
  hints?: Hints,
): Task<TrainingTable> {
  const [sourceStems, targetStems] = [new StringTable(source.stems), new StringTable(target.stems)];
  const targetTexts = Array.from({ length: targetStems.size }, (_, stem) => targetStems.at(stem));
  const targetCounts = new Float64Array(targetStems.size);
  frequencies(corpus.target.tokens, target.ofWord.length).forEach(
    (n, word) => (targetCounts[target.ofWord[word]] += n),
  );
  const hinted = yield* hintedStems(corpus, source, hints);
  const index = invert(corpus.source.tokens, source);

  const offsets = new Uint32Array(sourceStems.size + 1);
  const targets = new GrowingArray(Uint32Array);
  const [counts, priors] = [new GrowingArray(Float32Array), new GrowingArray(Float32Array)];
  const together = new Float64Array(targetStems.size);
  for (let stem = BOUNDARY + 1, work = 0; stem < sourceStems.size; stem++) {
    const frequency = index.offsets[stem + 1] - index.offsets[stem];
    const sampled = Math.min(frequency, SAMPLE);
    const met: number[] = [];
    for (let i = 0; i < sampled; i++) {
      const position = index.positions[index.offsets[stem] + Math.floor((i * frequency) / sampled)];
      countNeighbours(corpus, target.ofWord, position, together, met);
    }
    const association = (other: number): number => together[other] / Math.sqrt(targetCounts[other] + 2);
    const least = new Float64Array(met.map(association)).sort().at(-candidateLimit(frequency)) ?? 0;
    const text = sourceStems.at(stem);
    const translations = hinted.get(stem);
    for (const other of new Uint32Array(met).sort()) {
      const known = text === targetTexts[other] ? SAME_STEM : translations?.has(targetTexts[other]) ? HINTED : 0;
      if (known > 0 || association(other) >= least) {
        targets.push(other);
        counts.push((together[other] * frequency) / sampled);
        priors.push(known || (areSimilar(text, targetTexts[other]) ? SIMILAR_STEM : 0));
      }
      together[other] = 0;
    }
    offsets[stem + 1] = targets.length;
    if ((work += sampled + 20) > SLICE) {
      work = 0;
      yield stem / sourceStems.size;
    }
  }
  return reestimate({ offsets, targets: targets.finish(), priors: priors.finish() }, counts.finish(), targetStems.size);
}
