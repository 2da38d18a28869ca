import type { Chart, Span } from '../../chart/chart.ts';
import { agree, type Lexeme, type Reading, type Traits } from '../../chart/lexeme.ts';
import type { Slot } from '../../chart/rendering.ts';
import { isCapitalized, isInitial } from '../../text/casing.ts';
import type { Description } from './cues.ts';

/** The class of a reading for the tagger: its category, or the `tag` that its entry names, and its verb form. */
export const tagOf = ({ category, traits }: Reading): string =>
  (traits.tag ?? category) + (traits.form ? `:${traits.form}` : '');

const CONTENT = new Set(['noun', 'name', 'verb', 'adj', 'num', 'pron']);
const NOMINAL = new Set(['noun', 'name', 'pron']);
const IN_NOUN_PHRASE = new Set(['det', 'adj', 'num', 'name']);
const REACH = 4;
const CLAUSE_REACH = 30;

/** The likeliest reading of each token, as the context in which choices are made. */
export class Context {
  private readonly best: (Lexeme | undefined)[] = [];
  // Kept, since joining and hashing strings is a large part of the work on a segment.
  private readonly before: string[][] = [];
  private readonly after: string[][] = [];
  private times: (string | undefined)[] | undefined;
  readonly descriptions = new Map<Lexeme, Description>();
  /** The slots of lexemes that no rule has changed, which all edges share. */
  readonly slots = new Map<Lexeme, Slot>();

  private constructor(readonly chart: Chart) {
    for (const { lexeme, start, end } of chart.edges) {
      if (lexeme?.chosen) for (let at = start; at < end; at++) this.best[at] = lexeme;
      else if (
        lexeme &&
        end === start + 1 &&
        !this.best[start]?.chosen &&
        lexeme.probability > (this.best[start]?.probability ?? 0)
      ) {
        this.best[start] = lexeme;
      }
    }
  }

  /** Ask only when the pipeline has ended: the answer is kept. */
  static of(chart: Chart): Context {
    return chart.note(Context, () => new Context(chart));
  }

  at(position: number): Lexeme | undefined {
    return this.best[position];
  }

  /** The lemma; for names and numbers, which are too many to learn from, the category. */
  word(position: number): string {
    const lexeme = this.best[position];
    if (!lexeme) return this.chart.tokens[position] ? '?' : '|';
    return lexeme.engine === 'dictionary' || lexeme.category === 'punct' ? lexeme.entry.lemma : `<${lexeme.category}>`;
  }

  tag(position: number): string {
    const lexeme = this.best[position];
    return !lexeme || lexeme.category === 'punct' ? this.word(position) : tagOf(lexeme);
  }

  /** Whether a token has a capital that its place does not explain. */
  hasCapital(position: number): boolean {
    const { tokens } = this.chart;
    return position in tokens && isCapitalized(tokens[position].text) && !isInitial(tokens, position);
  }

  /** The nearest content word from `position` on, in the given direction; else `position`. */
  contentWord(position: number, step: 1 | -1): number {
    for (let i = 0, at = position; i < REACH; i++) {
      const lexeme = this.best[at];
      if (!lexeme || lexeme.category === 'punct') break;
      if (CONTENT.has(lexeme.category) && (lexeme.category !== 'adj' || i === REACH - 1)) return at;
      at = step > 0 ? lexeme.end : lexeme.start - 1;
    }
    return position;
  }

  /** What the nearest word that tells the time says: `past`, say, or a date. */
  timeFrame(position: number): string {
    const timeOf = (at: number): string | undefined => {
      const { time, guess, class: kind } = this.best[at]?.traits ?? {};
      return time ?? (kind === 'time' && guess ? 'date' : undefined);
    };
    const times = (this.times ??= this.chart.tokens.map((_, at) => timeOf(at)));
    for (let distance = 1; distance < Math.min(times.length, 2 * CLAUSE_REACH); distance++) {
      const found = times[Math.max(0, position - distance)] ?? times[Math.min(times.length - 1, position + distance)];
      if (found) return found;
    }
    return 'none';
  }

  /** Whether a noun phrase and a verb stand before a position in its clause, and whether that clause is the first. */
  placeInClause(position: number): string {
    let at = position - 1;
    const seen = new Set<string>();
    for (; at >= 0 && position - at < CLAUSE_REACH && this.best[at]?.category !== 'punct'; at--)
      seen.add(this.best[at]?.category ?? '');
    return [[...NOMINAL].some((category) => seen.has(category)), seen.has('verb') || seen.has('aux'), at < 0]
      .map(Number)
      .join('');
  }

  /** Whether the first half of a paired conjunction stands earlier in the sentence. */
  hasOpened(position: number, pair: string): boolean {
    return this.best
      .slice(Math.max(0, position - 2 * CLAUSE_REACH), position)
      .some((lexeme) => lexeme?.traits.opens === pair);
  }

  /** Facts about the neighbours of a span: '', the words before and after it, and their tags. */
  surroundings({ start, end }: Span): string[] {
    const before = (this.before[start] ??= [`<${this.word(start - 1)}`, `<:${this.tag(start - 1)}`]);
    const after = (this.after[end] ??= [`>${this.word(end)}`, `>:${this.tag(end)}`]);
    return ['', before[0], after[0], before[1], after[1]];
  }

  /** What stands to the left of a verb in its clause: a `subject`, a `relative`, or whatever opens the clause. */
  subjectEvidence(start: number, verb: Traits): string {
    let comma = '';
    let other = '';
    for (let i = start - 1; i >= Math.max(0, start - CLAUSE_REACH); i--) {
      const lexeme = this.best[i];
      if (!lexeme) continue;
      const { category, traits, entry } = lexeme;
      if (category === 'rel' && !comma) return `relative${other}`;
      if (NOMINAL.has(category) && !this.followsPreposition(i)) {
        if (agree({ person: '3', ...traits }, verb, ['person', 'number'])) {
          return `subject${comma}${this.best[this.phraseStart(i) - 1]?.category === 'verb' ? ' after verb' : ''}`;
        }
        other = ' other';
      } else if (entry.lemma === ',') comma = ' comma';
      else if (traits.form === 'finite') return `verb${comma}${other}`;
      else if (category === 'conj' || (category === 'coord' && i === start - 1)) return `${category}${comma}${other}`;
      else if (category === 'punct' && /[.:;?!]/.test(entry.lemma)) break;
    }
    return `nothing${other}`;
  }

  /** Who a pronoun here most likely stands for: the last noun outside a prepositional phrase, else the last verb's subject. */
  antecedent(position: number, number?: string): string {
    let verb: string | undefined;
    for (let i = position - 1; i >= Math.max(0, position - CLAUSE_REACH); i--) {
      const { category = '', traits = {} } = this.best[i] ?? {};
      if (traits.form === 'finite') verb ??= traits.number;
      const isObject = this.best[this.phraseStart(i) - 1]?.category === 'verb';
      if (!NOMINAL.has(category) || isObject || this.followsPreposition(i) || traits.class === 'time') continue;
      if ((traits.number ?? 'sg') !== (number ?? verb ?? traits.number ?? 'sg')) continue;
      if (traits.number === 'pl') return 'plural';
      // A given name's last letter hints at its bearer's sex.
      if (category === 'name' && !traits.class)
        return `name ${this.chart.tokens[this.phraseStart(i)].key.endsWith('a')}`;
      return traits.class === 'person'
        ? `person ${this.best[this.phraseStart(i)]?.traits.gender ?? traits.gender}`
        : 'thing';
    }
    return `verb ${verb}`;
  }

  /** Whether a negation stands earlier in the sentence. */
  isNegated(position: number): boolean {
    return this.best.slice(Math.max(0, position - CLAUSE_REACH), position).some((lexeme) => lexeme?.traits.negative);
  }

  /** What follows a verb, past any adverbs: a noun phrase that could be its subject, or else a tag. */
  complementEvidence(end: number, verb: Traits): string {
    let position = end;
    while (this.best[position]?.category === 'adv') position++;
    const first = this.best[position];
    if (!first || !(IN_NOUN_PHRASE.has(first.category) || NOMINAL.has(first.category))) return this.tag(position);
    const head = this.best[this.contentWord(position, 1)] ?? first;
    const kind =
      head.category === 'name' ? 'name' : `${first.traits.kind ?? first.category} ${head.traits.class === 'person'}`;
    return agree(head.traits, verb, ['number']) ? kind : 'disagreeing';
  }

  /** Whether a quotation has just closed, so that a verb here reports it. */
  followsQuotation(start: number): boolean {
    return this.chart.tokens.slice(Math.max(0, start - 2), start).some(({ text }) => /^["”»]$/.test(text)) && start > 2;
  }

  private phraseStart(position: number): number {
    while (IN_NOUN_PHRASE.has(this.best[position - 1]?.category ?? '')) position--;
    return position;
  }

  private followsPreposition(position: number): boolean {
    return this.best[this.phraseStart(position) - 1]?.category === 'prep';
  }
}
