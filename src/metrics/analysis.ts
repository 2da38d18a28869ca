// The size of a job by match band, as translators quote it.
import { primaryLanguage } from '../text/language-code.ts';

/** A segment falls in the first band that fits it. `rate` is the usual share of the full rate. */
export const BANDS = {
  locked: { label: 'Locked', rate: 0 },
  translated: { label: 'Already translated', rate: 0 },
  context: { label: 'In context', rate: 0.1 },
  exact: { label: '100%', rate: 0.3 },
  repetition: { label: 'Repetitions', rate: 0.3 },
  fuzzy95: { label: '95–99%', rate: 0.5 },
  fuzzy85: { label: '85–94%', rate: 0.6 },
  fuzzy75: { label: '75–84%', rate: 0.7 },
  fuzzy50: { label: '50–74%', rate: 1 },
  none: { label: 'No match', rate: 1 },
} as const;

export type Band = keyof typeof BANDS;
export const BAND_NAMES = Object.keys(BANDS) as Band[];

export interface Volume {
  segments: number;
  /** Words, or characters where the source is counted so. */
  size: number;
}

export type Analysis = Record<Band, Volume>;
export type Rates = Readonly<Record<string, number>>;

export interface JobSegment {
  file: number;
  text: string;
  locked?: boolean;
  /** It came with the file, translated and confirmed. */
  translated?: boolean;
}

export interface BestMatch {
  percent: number;
  inContext: boolean;
}

const FUZZY_BANDS: [least: number, Band][] = [
  [95, 'fuzzy95'],
  [85, 'fuzzy85'],
  [75, 'fuzzy75'],
  [50, 'fuzzy50'],
];
const BY_CHARACTER = ['zh', 'ja', 'yue'];
const CHARACTER = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/gu;
/** Scripts that are quoted by the word but do not space their words. */
const RUN_TOGETHER = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

export const unitOf = (language: string): 'words' | 'characters' =>
  BY_CHARACTER.includes(primaryLanguage(language)) ? 'characters' : 'words';

/** A Chinese or Japanese character counts one, and so does a word or a number among them. Punctuation does not. */
export function sizeOf(text: string): number {
  if (RUN_TOGETHER.test(text)) {
    return [...new Intl.Segmenter('th', { granularity: 'word' }).segment(text)].filter((s) => s.isWordLike).length;
  }
  const pieces = text.replace(CHARACTER, ' $& ').split(/[\s—、。，；：！？]+/);
  return pieces.filter((piece) => /[\p{L}\p{N}]/u.test(piece)).length;
}

const byBand = (volume: (band: Band) => Volume): Analysis =>
  Object.fromEntries(BAND_NAMES.map((band) => [band, volume(band)])) as Analysis;

const sum = (volumes: readonly Volume[]): Volume => ({
  segments: volumes.reduce((total, { segments }) => total + segments, 0),
  size: volumes.reduce((total, { size }) => total + size, 0),
});

/** Gives an analysis for each file, and yields how far it has come. Repetitions are counted across files. */
export function* analyseJob(
  segments: readonly JobSegment[],
  files: number,
  lookUp: (text: string, previous: string | undefined) => BestMatch | undefined,
): Generator<number, Analysis[], void> {
  const analyses = Array.from({ length: files }, () => byBand(() => sum([])));
  /** The best percentage of each source so far. */
  const seen = new Map<string, number>();

  function bandOf({ text, locked, translated }: JobSegment, previous: string | undefined): Band {
    if (locked) return 'locked';
    if (translated) return 'translated';
    if ((seen.get(text) ?? 100) < 100) return 'repetition';
    const { percent = 0, inContext = false } = lookUp(text, previous) ?? {};
    seen.set(text, percent);
    if (percent === 100) return inContext ? 'context' : 'exact';
    return FUZZY_BANDS.find(([least]) => percent >= least)?.[1] ?? 'none';
  }

  for (const [at, segment] of segments.entries()) {
    const volume = analyses[segment.file][bandOf(segment, segments[at - 1]?.text)];
    volume.segments++;
    volume.size += sizeOf(segment.text);
    yield (at + 1) / segments.length;
  }
  return analyses;
}

export const sumAnalyses = (analyses: readonly Analysis[]): Analysis =>
  byBand((band) => sum(analyses.map((analysis) => analysis[band])));

export const totalOf = (analysis: Analysis): Volume => sum(Object.values(analysis));

export const rateOf = (band: Band, rates?: Rates): number => rates?.[band] ?? BANDS[band].rate;

export const weightedSize = (analysis: Analysis, rates?: Rates, bands: readonly Band[] = BAND_NAMES): number =>
  bands.reduce((total, band) => total + analysis[band].size * rateOf(band, rates), 0);
