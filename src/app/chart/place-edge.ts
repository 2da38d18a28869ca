import type { Alternative } from '../../chart/draft.ts';
import { chartWalk } from '../../chart/walk.ts';
import type { Target, TargetPhrase } from '../../storage/records.ts';
import type { ChartEdge, ChartReport } from '../../translator/types.ts';
import { caretAt, difference, type TextRange } from '../../text/change.ts';
import { changeTarget, type TextEdit } from '../editing/edit.ts';
import { TYPED } from '../editing/phrases.ts';
import { pickEdit } from '../editing/pick.ts';

// Punctuation is no phrase and stays where it is in the draft, so an edge does not bring its own.
const PUNCTUATION_AT_ENDS = /^[\s,.;:!?¿¡]+|[\s,.;:!?¿¡]+$/g;

export const isPlaceable = ({ tokens }: ChartReport, edge: ChartEdge): boolean =>
  edge.translations.length > 0 && tokens.slice(edge.start, edge.end).some(({ text }) => /\P{P}/u.test(text));

export const sourceRange = ({ tokens }: ChartReport, edge: TextRange): TextRange => ({
  start: tokens[edge.start].start,
  end: tokens[edge.end - 1].end,
});

export const choicesOf = ({ translations }: ChartEdge): Alternative[] =>
  translations.map(({ text, engine }) => ({
    text: engine === TYPED ? text : text.replace(PUNCTUATION_AT_ENDS, ''),
    engine,
  }));

const overlaps = (phrase: TargetPhrase, source: TextRange): boolean =>
  phrase.sourceStart < source.end && source.start < phrase.sourceEnd;

function bestCover({ edges }: ChartReport, start: number, end: number): ChartEdge[] {
  const inside = edges
    .filter((edge) => edge.start >= start && edge.end <= end)
    .map((edge) => ({ start: edge.start - start, end: edge.end - start, edge }));
  return chartWalk(end - start, inside, ({ edge }) => edge.score)?.edges.map(({ edge }) => edge) ?? [];
}

/** The edge, with the best edges for the words that the phrases it displaces would leave untranslated. */
function withNeighbours(chart: ChartReport, edge: ChartEdge, phrases: readonly TargetPhrase[]): ChartEdge[] {
  const span = sourceRange(chart, edge);
  function isFreed(token: number): boolean {
    // A word that a rule supplied may borrow the span of words that keep their own phrases.
    const over = token in chart.tokens ? phrases.filter((phrase) => overlaps(phrase, chart.tokens[token])) : [];
    return over.length > 0 && over.every((phrase) => overlaps(phrase, span));
  }
  let { start, end } = edge;
  while (isFreed(start - 1)) start--;
  while (isFreed(end)) end++;
  const pieces = [...bestCover(chart, start, edge.start), edge, ...bestCover(chart, edge.end, end)];
  // An empty neighbour would count as a phrase that the translator left out, which rules out a new walk.
  return pieces.filter((piece) => isPlaceable(chart, piece) && (piece === edge || piece.translations[0].text !== ''));
}

function picked(target: Target, index: number, choice: Alternative, language: string): Target {
  const { changes, phrases } = pickEdit(target, index, choice, language);
  return changeTarget(target, changes, phrases);
}

/** Leaves one of the phrases for a source span: the first, grown over those that follow it directly. */
function gather(original: Target, span: TextRange, first: number, language: string): Target {
  let target = original;
  for (let index = target.phrases.length - 1; index > first; index--) {
    const [previous, phrase] = target.phrases.slice(index - 1);
    if (!overlaps(phrase, span)) continue;
    if (overlaps(previous, span) && !/[\p{L}\p{N}]/u.test(target.text.slice(previous.end, phrase.start))) {
      target = { ...target, phrases: target.phrases.toSpliced(index - 1, 2, { ...previous, end: phrase.end }) };
    } else {
      target = picked(target, index, { text: '', engine: phrase.engine }, language);
      target = { ...target, phrases: target.phrases.toSpliced(index, 1) };
    }
  }
  return target;
}

/** Puts an edge into the draft, in place of the phrases that translate its words. It is one pick, undone at once. */
export function placeEdge(original: Target, chart: ChartReport, edge: ChartEdge, language: string): TextEdit {
  const span = sourceRange(chart, edge);
  const displaced = original.phrases.filter((phrase) => overlaps(phrase, span));
  const first = original.phrases.indexOf(displaced[0]);
  // Over the same words as one phrase, it is a pick like any other, and the phrase keeps its menu.
  if (displaced.length === 1 && displaced[0].sourceStart === span.start && displaced[0].sourceEnd === span.end) {
    return pickEdit(original, first, choicesOf(edge)[0], language);
  }

  let target = first < 0 ? original : gather(original, span, first, language);
  // If typing has removed every phrase for these words, the edge goes after the last one for earlier words.
  const place = first < 0 ? target.phrases.findLastIndex((phrase) => phrase.sourceEnd <= span.start) + 1 : first;
  const pieces = withNeighbours(chart, edge, original.phrases);
  for (const [at, piece] of pieces.entries()) {
    const index = place + at;
    const [best, ...alternatives] = choicesOf(piece);
    const { start: sourceStart, end: sourceEnd } = sourceRange(chart, piece);
    const phrase = {
      sourceStart,
      sourceEnd,
      engine: piece.engine,
      score: piece.score,
      alternatives,
      pinned: piece === edge,
      typed: piece.engine === TYPED,
    };
    if (index !== first) {
      const empty = { ...phrase, ...caretAt(target.phrases[index - 1]?.end ?? 0) };
      target = { ...target, phrases: target.phrases.toSpliced(index, 0, empty) };
    }
    target = picked(target, index, best, language);
    const { start, end } = target.phrases[index];
    target = { ...target, phrases: target.phrases.with(index, { ...phrase, start, end }) };
  }

  const { text, phrases } = target;
  const selection = caretAt(phrases[place + pieces.indexOf(edge)].end);
  return { kind: 'pick', changes: difference(original.text, text), selection, phrases };
}
