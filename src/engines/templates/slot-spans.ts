import type { Chart, Span } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import type { Token } from '../../text/tokens.ts';
import { chosenWords, chunksOf } from '../chunks/chunks.ts';
import type { SlotKind } from './template.ts';

/** Words that could fill a slot. */
export interface SlotSpan extends Span {
  kind: SlotKind;
}

const KINDS: Record<string, SlotKind | undefined> = { name: 'name', num: 'number', noun: 'phrase' };

/** The names, numbers and noun phrases of a chart, the longest first. They may overlap. */
export function slotSpans(chart: Chart): SlotSpan[] {
  const spans = chosenWords(chart).flatMap(({ start, end, category }): SlotSpan[] => {
    const kind = KINDS[category];
    return kind ? [{ start, end, kind }] : [];
  });
  for (const { type, words } of chunksOf(chart)) {
    if (type === 'VP') continue;
    // A prepositional chunk holds a noun phrase, with an adposition on either side.
    const isInside = ({ category }: Lexeme): boolean => category !== 'prep';
    const [first, last] = [words.findIndex(isInside), words.findLastIndex(({ category }) => KINDS[category])];
    if (first >= 0 && last > first) spans.push({ start: words[first].start, end: words[last].end, kind: 'phrase' });
  }
  return spans.sort((a, b) => b.end - b.start - (a.end - a.start));
}

const CLAUSE_MARK = /^[,;:.!?，；：。！？．]$/;
export const endsClause = (text: string): boolean => CLAUSE_MARK.test(text);

/** The whole sentence and each of its clauses, without the marks that end them. */
export function clauseSpans(tokens: readonly Token[]): Span[] {
  const clauses: Span[] = [];
  tokens.forEach(({ text }, at) => {
    if (endsClause(text)) return;
    if (clauses.at(-1)?.end === at) clauses.at(-1)!.end++;
    else clauses.push({ start: at, end: at + 1 });
  });
  return clauses.length > 1 ? [{ start: clauses[0].start, end: clauses.at(-1)!.end }, ...clauses] : clauses;
}
