import { useMutation } from '@tanstack/react-query';
import { type KeyboardEvent, type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { gradedPieces, type ScaleName, SCALES } from '../../metrics/grades.ts';
import { saveGrade } from '../../storage/measuring.ts';
import { formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { type Candidate, wordCount } from './grading-queue.ts';

interface Props {
  subjectId: string;
  scale: ScaleName;
  queue: readonly Candidate[];
}

/** The words with their marks, and the one that is to be graded next. */
function Words({ text, marks, next }: { text: string; marks: string; next: number }): ReactElement[] {
  const pieces = gradedPieces(text);
  const words = pieces.filter(({ isWord }) => isWord);
  return pieces.map((piece, at) => {
    const word = words.indexOf(piece);
    const Piece = word === next ? 'mark' : 'span';
    return (
      <Piece key={at} data-grade={marks[word]}>
        {piece.text}
      </Piece>
    );
  });
}

export function Grader({ subjectId, scale, queue }: Props): ReactElement {
  const { levels, byWord, question } = SCALES[scale];
  const [given, setGiven] = useState(() => queue.map(({ marks }) => marks[scale]));
  const ungraded = (marks: typeof given, from: number): number => {
    const found = marks.indexOf(undefined, from);
    return found < 0 ? queue.length : found;
  };
  const [at, setAt] = useState(() => ungraded(given, 0));
  /** The marks of the words of this draft so far. */
  const [begun, setBegun] = useState('');
  const saving = useMutation({ mutationFn: saveGrade });
  const element = useRef<HTMLDivElement>(null);
  // A button that was clicked may be gone with its draft, and the keys must go on working.
  useLayoutEffect(() => element.current?.focus(), [at, begun]);

  const candidate = queue.at(at);
  const needed = candidate && byWord ? wordCount(candidate.text) : 1;
  const done = given.filter(Boolean).length;

  function goTo(place: number): void {
    setAt(Math.max(0, Math.min(queue.length, place)));
    setBegun('');
  }

  function mark(marks: string): void {
    if (!candidate) return;
    if (marks.length < needed) return setBegun(marks);
    saving.mutate({ subjectId, index: candidate.index, text: candidate.text, marks: { [scale]: marks } });
    setGiven(given.with(at, marks));
    goTo(ungraded(given, at + 1));
  }

  function press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    const onButton = event.target !== event.currentTarget;
    if (levels.some((level) => level.key === key)) mark(begun + key);
    else if (key === 'enter' && byWord && !onButton) mark(begun.padEnd(needed, levels[0].key));
    else if (key === 'backspace' && begun) setBegun(begun.slice(0, -1));
    else if (key === 'backspace' || key === 'arrowleft') goTo(at - 1);
    else if (key === 'arrowright') goTo(at + 1);
    else return;
    event.preventDefault();
  }

  return (
    <div ref={element} className="grader" role="group" aria-label="Grading" tabIndex={-1} onKeyDown={press}>
      <div className="actions">
        <progress aria-label="Graded" className="grow" value={done} max={queue.length} />
        <span className="hint" role="status">
          {formatCount(done)} of {formatCount(queue.length)} graded
        </span>
      </div>
      {candidate ? (
        <>
          <dl className="segment-texts">
            <dt>Source {candidate.index + 1}</dt>
            <dd dir="auto">{candidate.source}</dd>
            <dt>Reference</dt>
            <dd dir="auto">{candidate.reference}</dd>
            <dt>Draft</dt>
            <dd dir="auto" className="graded-draft" aria-live="polite">
              {byWord ? (
                <Words text={candidate.text} marks={begun || (given[at] ?? '')} next={begun.length} />
              ) : (
                candidate.text
              )}
            </dd>
          </dl>
          <h3>{question}</h3>
          <div className="levels">
            {levels.map(({ key, label, meaning }) => (
              <button key={key} aria-pressed={byWord ? undefined : given[at] === key} onClick={() => mark(begun + key)}>
                <kbd>{key.toUpperCase()}</kbd> {label} <span className="hint">{meaning}</span>
              </button>
            ))}
          </div>
        </>
      ) : (
        <p className="segment-texts">
          {done === queue.length ? 'All are graded.' : 'That was the last. Start again to grade those you skipped.'}
        </p>
      )}
      <Problem error={saving.error} />
      <p className="hint">
        {byWord && (
          <>
            <kbd>Enter</kbd> the rest are right · <kbd>Backspace</kbd> a word back ·{' '}
          </>
        )}
        <kbd>←</kbd> previous draft · <kbd>→</kbd> skip · <kbd>Esc</kbd> finish
      </p>
    </div>
  );
}
