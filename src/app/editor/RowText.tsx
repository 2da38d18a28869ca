import { Fragment, type ReactElement, type ReactNode } from 'react';
import type { Target } from '../../storage/records.ts';
import type { TermHit } from '../../translator/types.ts';
import { caretAt, type TextRange } from '../../text/change.ts';
import type { Tag } from '../../text/segment.ts';
import { originOf } from '../editing/phrases.ts';
import { chipAttributes, type ChipRow } from '../tags/chip.ts';
import { phraseAttributes } from './origin.ts';
import { findPlaceholders } from '../../text/placeholders.ts';

/** The text, with each of the ordered ranges drawn by `wrap` and what lies between them by `between`. */
function interleave<R extends TextRange>(
  text: string,
  ranges: readonly R[],
  between: (part: string, key: string) => ReactNode,
  wrap: (part: string, range: R, index: number) => ReactNode,
): ReactNode[] {
  const parts = ranges.flatMap((range, index) => [
    between(text.slice(ranges[index - 1]?.end ?? 0, range.start), `before ${index}`),
    wrap(text.slice(range.start, range.end), range, index),
  ]);
  return [...parts, between(text.slice(ranges.at(-1)?.end ?? 0), 'last')];
}

function isolated(text: string, key: string): ReactNode {
  const placeholders = findPlaceholders(text);
  if (placeholders.length === 0) return text;
  const wrap = (part: string, _: TextRange, index: number): ReactNode => (
    <bdi key={index} dir="ltr">
      {part}
    </bdi>
  );
  return <span key={key}>{interleave(text, placeholders, (part) => part, wrap)}</span>;
}

/** A stretch of a text, with the chips of `tags`, which stand in it or at its ends. */
function withChips(text: string, { start, end }: TextRange, tags: readonly Tag[], row: ChipRow): ReactNode {
  if (tags.length === 0) return isolated(text.slice(start, end), 'text');
  const places = tags.map((tag) => ({ start: tag.at - start, end: tag.at - start, tag }));
  return interleave(text.slice(start, end), places, isolated, (_, { tag }, index) => (
    <span key={index} className="chip" {...chipAttributes(tag, row)} />
  ));
}

interface SourceProps {
  row: ChipRow;
  terms: readonly TermHit[];
  lit: TextRange | undefined;
}

/** Terms may overlap each other and the lit words, so the text is cut wherever one starts or ends. */
export function SourceText({ row, terms, lit }: SourceProps): ReactElement {
  const { text, tags } = row.source;
  function underlined(start: number, end: number): ReactNode[] {
    const inside = terms.flatMap((hit) => [hit.start, hit.end]).filter((at) => start < at && at < end);
    const cuts = [...new Set([start, ...inside])].sort((a, b) => a - b);
    return cuts.map((cut, index) => {
      const stretch = { start: cut, end: cuts[index + 1] ?? end };
      const own = tags.filter(({ at }) => cut <= at && at < stretch.end);
      const part = <Fragment key={cut}>{withChips(text, stretch, own, row)}</Fragment>;
      const found = terms.filter((hit) => hit.start <= cut && cut < hit.end && cut < end);
      if (found.length === 0) return part;
      const targets = found.map(({ term }) => (term.forbidden ? `not ${term.target}` : term.target));
      return (
        <span key={cut} className="term" title={targets.join('; ')}>
          {part}
        </span>
      );
    });
  }
  return (
    <>
      {underlined(0, lit?.start ?? text.length)}
      {lit && <mark>{underlined(lit.start, lit.end)}</mark>}
      {lit && underlined(lit.end, text.length)}
      {withChips(
        text,
        caretAt(text.length),
        tags.filter(({ at }) => at === text.length),
        row,
      )}
    </>
  );
}

/** The ranges may come in any order, and overlap. */
export function MarkedText({ text, marks }: { text: string; marks: readonly TextRange[] }): ReactElement {
  const joined: TextRange[] = [];
  for (const { start, end } of marks.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && text.slice(last.end, start).trim() === '') last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  const wrap = (part: string, _: TextRange, index: number): ReactNode => (
    <mark key={index}>{isolated(part, 'text')}</mark>
  );
  return <>{interleave(text, joined, isolated, wrap)}</>;
}

/** A target at rest. It looks as it does in the editor, so that nothing moves when a row is entered. */
export function TargetText({ target, row }: { target: Target; row: ChipRow }): ReactElement {
  const { text, tags, phrases } = target;
  const undrawn = [...tags];
  /** The chips at a phrase's ends stand outside its brackets. */
  function stretch(start: number, end: number, isPhrase: boolean): ReactNode {
    const own = undrawn.splice(0, undrawn.filter(({ at }) => (isPhrase ? at < end : at <= end)).length);
    return withChips(text, { start, end }, own, row);
  }
  const parts: ReactNode[] = [];
  for (const [index, phrase] of phrases.entries()) {
    parts.push(
      <Fragment key={index}>
        {stretch(phrases[index - 1]?.end ?? 0, phrase.start, false)}
        <span className="phrase" {...phraseAttributes(originOf(phrase), index)}>
          {stretch(phrase.start, phrase.end, true)}
        </span>
      </Fragment>,
    );
  }
  return (
    <>
      {parts}
      {stretch(phrases.at(-1)?.end ?? 0, text.length, false)}
    </>
  );
}
