import { overlaps, type Span } from '../../chart/chart.ts';
import { isWord, type Token } from '../../text/tokens.ts';
import type { AlignedWord } from '../matches/aligned-text.ts';
import { clauseSpans, endsClause, type SlotSpan } from './slot-spans.ts';
import { SLOT_NAME, slotName, type Template } from './template.ts';

/** A sentence pair, analysed and aligned. */
export interface AlignedUnit {
  tokens: readonly Token[];
  /** The longest first. */
  spans: readonly SlotSpan[];
  /** As they are written in mid-sentence. */
  words: readonly AlignedWord[];
  origin: Template['origin'];
}

export type ArticleTest = (word: string, next: string) => boolean;

/** Of the source, in tokens. */
const FEWEST_FIXED = 2;
const LEAST_LINKED = 0.6;

const has = ({ start, end }: Span, at: number): boolean => start <= at && at < end;

/** The target words of a source span, if none of them translates anything outside it. */
function project(words: readonly AlignedWord[], span: Span): Span | undefined {
  const isOwn = ({ text, sources }: AlignedWord): boolean => !endsClause(text) && sources.some((at) => has(span, at));
  const [start, end] = [words.findIndex(isOwn), words.findLastIndex(isOwn) + 1];
  const isConsistent = words
    .slice(start, end)
    .every(({ text, sources }) => endsClause(text) || sources.every((at) => has(span, at)));
  return start >= 0 && isConsistent ? { start, end } : undefined;
}

/** A clause also owns the words without links between it and the next mark. */
function projectClause(words: readonly AlignedWord[], clause: Span): Span | undefined {
  const span = project(words, clause);
  if (!span) return undefined;
  const reach = (from: number, step: number): number => {
    let at = from;
    for (; words[at + step] && !endsClause(words[at + step].text); at += step)
      if (words[at + step].sources.length > 0) return from;
    return at;
  };
  return { start: reach(span.start, -1), end: reach(span.end - 1, 1) + 1 };
}

type Placed = SlotSpan & { target: Span; article?: string };

function placeSlots({ spans, words }: AlignedUnit, clause: Span, isArticle: ArticleTest): Placed[] {
  const isArticleAt = (at: number): boolean => at in words && isArticle(words[at].text, words[at + 1]?.text ?? '');
  // Aligners often tie an article to a word that has its translation already.
  const isSpareArticle = (at: number): boolean =>
    isArticleAt(at) &&
    words[at].sources.every((from) => words.some(({ sources }, other) => other !== at && sources.includes(from)));
  const placed: Placed[] = [];
  for (const span of spans) {
    if (span.start < clause.start || span.end > clause.end || placed.some((other) => overlaps(span, other))) continue;
    const target = project(words, span);
    // The ending of "Ann's" belongs to the fixed words, and would be lost with the name.
    if (!target || /['’]/.test(words[target.end - 1].text)) continue;
    // Another filler may bring its own article.
    if (span.kind !== 'number' && isSpareArticle(target.start - 1)) target.start--;
    const article = isArticleAt(target.start) ? words[target.start].text : undefined;
    if (!placed.some((other) => overlaps(target, other.target))) placed.push({ ...span, target, article });
  }
  return placed.sort((a, b) => a.start - b.start);
}

const isParticle = ({ text, space, sources }: AlignedWord): boolean =>
  space === '' && sources.length === 0 && /^\p{Lo}/u.test(text);

/** Whether the fixed words of the two sides can be believed to translate each other. */
function isSound({ items, words }: Pick<Template, 'items' | 'words'>): boolean {
  const source = items.flatMap((item, at) => (typeof item === 'string' && isWord(item) ? at : []));
  const target = words
    .filter((word) => typeof word !== 'number')
    .filter((word) => isWord(word.text) && !isParticle(word));
  const linked = target.filter(({ sources }) => sources.length > 0);
  const translated = source.filter((at) => linked.some(({ sources }) => sources.includes(at)));
  // A name or a number without a link is the rest of some slot's translation.
  const isStray = ({ text, sources }: AlignedWord): boolean =>
    SLOT_NAME.test(text) || (sources.length === 0 && /^\p{Lu}.|\d/u.test(text));
  return (
    source.length >= FEWEST_FIXED &&
    translated.length >= LEAST_LINKED * source.length &&
    linked.length >= LEAST_LINKED * target.length &&
    !target.some(isStray)
  );
}

function learnClause(unit: AlignedUnit, clause: Span, isArticle: ArticleTest): Template | undefined {
  const { tokens, origin } = unit;
  const range = projectClause(unit.words, clause);
  const placed = range ? placeSlots(unit, clause, isArticle) : [];
  if (!range || placed.length === 0) return undefined;

  const items: Template['items'] = [];
  const itemAt = new Map<number, number>();
  let source = '';
  for (let at = clause.start; at < clause.end; at++) {
    const slot = placed.findIndex(({ start }) => start === at);
    if (slot < 0) itemAt.set(at, items.length);
    items.push(slot < 0 ? tokens[at].key : slot);
    source += slot < 0 ? (tokens[at - 1]?.end < tokens[at].start ? ' ' : '') + tokens[at].text : ` ${slotName(slot)} `;
    if (slot >= 0) at = placed[slot].end - 1;
  }

  const words: Template['words'] = [];
  let target = '';
  for (let at = Math.min(range.start, ...placed.map((slot) => slot.target.start)); at < range.end; at++) {
    const word = unit.words[at];
    const slot = placed.findIndex((each) => each.target.start === at);
    words.push(slot < 0 ? { ...word, sources: word.sources.flatMap((from) => itemAt.get(from) ?? []) } : slot);
    target += word.space + (slot < 0 ? word.text : slotName(slot));
    if (slot >= 0) at = placed[slot].target.end - 1;
  }
  if (!isSound({ items, words })) return undefined;

  const slots = placed.map(({ start, end, kind, article, target: own }) => ({
    kind,
    article,
    keys: tokens.slice(start, end).map(({ key }) => key),
    words: unit.words.slice(own.start, own.end).map((word) => ({
      ...word,
      sources: word.sources.filter((from) => has({ start, end }, from)).map((from) => from - start),
    })),
  }));
  return { source: source.trim().replace(/ +/g, ' '), target: target.trim(), items, words, slots, origin };
}

/** The templates of a sentence and of its clauses. A span becomes a slot where its alignment is consistent. */
export const learnTemplates = (unit: AlignedUnit, isArticle: ArticleTest = () => false): Template[] =>
  clauseSpans(unit.tokens).flatMap((clause) => learnClause(unit, clause, isArticle) ?? []);
