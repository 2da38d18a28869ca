import type { Chart } from '../../chart/chart.ts';
import type { Rendering, Slot } from '../../chart/rendering.ts';
import { stemOf } from '../../memory/stems.ts';
import type { BoundForms } from '../../search/bound-forms.ts';
import { isWord, tokenize } from '../../text/tokens.ts';

const LONGEST_EDGE = 3;
/** What a word counts that shares only its stem with a translation, or that a rule supplied. */
const SAME_STEM = 0.5;
const SUPPLIED = 0.1;
const LEAST_LIKENESS = 0.45;
const MARKS: Record<string, string> = {
  '。': '.',
  '、': ',',
  '“': '"',
  '”': '"',
  '«': '"',
  '»': '"',
  '「': '"',
  '」': '"',
  '—': '-',
  '–': '-',
};

const plain = (key: string): string =>
  MARKS[key] ?? key.normalize('NFKD').replace(/[\u0300-\u036f]|(?<=\d)[.,](?=\d)/g, '');

/** Dice's coefficient over pairs of letters, by which cognates and names are known. */
function likeness(a: string, b: string): number {
  if (a === b) return 1;
  if (a.length < 4 || b.length < 4) return 0;
  let shared = 0;
  for (let at = 1; at < a.length; at++) if (b.includes(a.slice(at - 1, at + 1))) shared++;
  const dice = (2 * shared) / (a.length + b.length - 2);
  return dice >= LEAST_LIKENESS ? Math.min(1, dice) ** 2 : 0;
}

/** How strongly the chart's edges, from the lexicon or a memory, say that a target word translates each source token. */
export class Evidence {
  private readonly byWord = new Map<string, Float32Array>();
  private readonly byStem = new Map<string, Float32Array>();
  private readonly sources: string[];

  constructor(
    private readonly chart: Chart,
    private readonly bound?: BoundForms,
  ) {
    this.sources = chart.tokens.map(({ key }) => plain(key));
    const seen = new Set<Rendering>();
    const visit = (rendering: Rendering): void => {
      if (seen.size === seen.add(rendering).size) return;
      if (rendering.kind === 'slot') this.take(rendering);
      else (rendering.kind === 'choice' ? rendering.branches : rendering.parts).forEach(visit);
    };
    // A parsed phrase only repeats the words of its parts.
    for (const edge of [...chart.edges, ...chart.dropped])
      if (edge.lexeme || (edge.end - edge.start <= LONGEST_EDGE && !edge.explain)) visit(edge.rendering);
  }

  /** From 0 to 1 for each source token. */
  of(key: string): number[] {
    const [word, stem, bare] = [this.byWord.get(this.withoutBound(key)), this.byStem.get(stemOf(key)), plain(key)];
    return this.sources.map((source, at) =>
      Math.max(word?.[at] ?? 0, SAME_STEM * (stem?.[at] ?? 0), likeness(source, bare)),
    );
  }

  private withoutBound(key: string): string {
    return key.slice(0, this.bound?.stemLength(key));
  }

  private take({ start, end, options, supplied }: Slot): void {
    options.forEach(({ text }, rank) => {
      // A bound form is no word of the other system's sentence.
      const free = this.bound?.isMarked(text) ? text.replace(/^\S+/, '') : (this.bound?.attach('', text) ?? text);
      const keys = tokenize(free).map(({ key }) => key);
      const strength = (supplied ? SUPPLIED : 1) / Math.sqrt((1 + rank / 4) * (end - start) * keys.length);
      for (const key of keys) {
        this.raise(this.byWord, this.withoutBound(key), start, end, strength);
        if (isWord(key)) this.raise(this.byStem, stemOf(key), start, end, strength);
      }
    });
  }

  private raise(table: Map<string, Float32Array>, key: string, start: number, end: number, strength: number): void {
    let row = table.get(key);
    if (!row) table.set(key, (row = new Float32Array(this.chart.size)));
    for (let at = start; at < end; at++) row[at] = Math.max(row[at], strength);
  }
}
