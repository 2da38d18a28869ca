import type { ReactElement, ReactNode } from 'react';
import type { Target } from '../../storage/records.ts';
import type { Range } from '../editing/change.ts';
import { originOf } from '../editing/phrases.ts';
import { phraseAttributes } from './origin.ts';
import { findPlaceholders } from './placeholders.ts';

/** The text, with each of the ordered ranges drawn by `wrap` and what lies between them by `between`. */
function interleave<R extends Range>(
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
  const wrap = (part: string, _: Range, index: number): ReactNode => (
    <bdi key={index} dir="ltr">
      {part}
    </bdi>
  );
  return <span key={key}>{interleave(text, placeholders, (part) => part, wrap)}</span>;
}

export function SourceText({ text, lit }: { text: string; lit: Range | undefined }): ReactElement {
  const wrap = (part: string): ReactNode => <mark key="lit">{isolated(part, 'text')}</mark>;
  return <>{interleave(text, lit ? [lit] : [], isolated, wrap)}</>;
}

/** A target at rest. It looks as it does in the editor, so that nothing moves when a row is entered. */
export function TargetText({ target }: { target: Target }): ReactElement {
  return (
    <>
      {interleave(target.text, target.phrases, isolated, (part, phrase, index) => (
        <span key={index} className="phrase" {...phraseAttributes(originOf(phrase), index)}>
          {isolated(part, 'text')}
        </span>
      ))}
    </>
  );
}
