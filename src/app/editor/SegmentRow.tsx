import { memo, type MouseEvent, type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { inOneUnit } from '../../formats/documents/rows.ts';
import type { DocumentFormat } from '../../formats/documents/types.ts';
import { RowMarks } from '../checks/RowMarks.tsx';
import { shownTarget } from '../editing/document.ts';
import { isOutdated } from '../editing/lessons.ts';
import { type EditorState, useEditor, useEditorStore } from '../editing/store.ts';
import { sourceTagUnder } from '../tags/chip.ts';
import { editTags, insertTag } from '../tags/tag-edits.ts';
import { useTerms } from '../terms/use-terms.ts';
import { directionOf } from './direction.ts';
import { phraseUnder } from './origin.ts';
import { SourceText, TargetText } from './RowText.tsx';
import { ACTIVE_SOURCE_ID, focusTarget, isInTarget, mountTargetView } from './target-view.ts';

function TargetEditor({ row }: { row: number }): ReactElement {
  const store = useEditorStore();
  const parent = useRef<HTMLDivElement>(null);
  // Splitting or joining gives the row another source, and so other chips.
  const source = useEditor((state) => state.rows[row]?.source);
  // A layout effect, so that a key pressed right after Ctrl+Enter finds the new editor.
  useLayoutEffect(() => mountTargetView(parent.current!, store, row), [store, row, source]);
  return <div ref={parent} />;
}

/** The browser has put its own caret where a row at rest was clicked; brackets, not being text, do not count. */
function clickedOffset(cell: Element | null): number {
  const selection = getSelection();
  if (!cell || !selection?.focusNode || !cell.contains(selection.focusNode)) return 0;
  const before = document.createRange();
  before.setStart(cell, 0);
  before.setEnd(selection.focusNode, selection.focusOffset);
  return before.toString().length;
}

const PARAGRAPH_FORMATS: readonly DocumentFormat[] = ['txt', 'docx', 'html', 'markdown'];

function isParagraphEnd({ project, rows }: EditorState, index: number): boolean {
  const [row, next] = [rows[index], rows[index + 1]];
  return row && next && PARAGRAPH_FORMATS.includes(project.files[row.place.file].format) && !inOneUnit(row, next);
}

function fileOpenedBy({ project: { files }, rows }: EditorState, index: number): string | undefined {
  const file = rows[index]?.place.file;
  return files.length > 1 && file !== rows[index - 1]?.place.file ? files[file]?.name : undefined;
}

const STATUS_SIGNS = {
  Locked: '⊘',
  'From the file': '◐',
  Confirmed: '✓',
  Edited: '●',
  Draft: '○',
  Empty: '·',
  'Not drafted': '·',
};

export const SegmentRow = memo(function SegmentRow({ index }: { index: number }): ReactElement {
  const store = useEditorStore();
  const { source, brief, given, confirmed, effort } = useEditor((state) => state.rows[index]);
  const target = useEditor((state) => shownTarget(state.project, state.rows[index]));
  const startsEmpty = useEditor((state) => state.project.startsEmpty);
  const span = useEditor((state) =>
    state.active === index && state.menuItem !== undefined ? state.menuSpan : undefined,
  );
  const pair = useEditor((state) => state.project.pair);
  const fault = useEditor((state) => state.faults[index]);
  const active = useEditor((state) => state.active === index);
  const current = useEditor((state) => (state.active === index ? state.phrase : undefined));
  const endsParagraph = useEditor((state) => isParagraphEnd(state, index));
  const fileName = useEditor((state) => fileOpenedBy(state, index));
  const outdated = useEditor((state) => !state.project.startsEmpty && isOutdated(state, state.rows[index]));
  const terms = useTerms(source);
  const [hovered, setHovered] = useState<number>();
  const targetCell = useRef<HTMLDivElement>(null);

  const lit = target?.phrases[hovered ?? current ?? -1];
  const untouched = given ? 'From the file' : startsEmpty ? 'Empty' : target ? 'Draft' : 'Not drafted';
  const status = brief?.locked
    ? 'Locked'
    : confirmed
      ? 'Confirmed'
      : effort.keys + effort.picks > 0
        ? 'Edited'
        : untouched;

  function enter(event: MouseEvent): void {
    // Text that was dragged over stays selected, to be copied.
    const selection = getSelection();
    if (isInTarget(event.target) || (selection?.isCollapsed === false && !isInTarget(selection.anchorNode))) return;
    const tag = sourceTagUnder(event.target, { source });
    if (active && tag) editTags(store.getState(), (...place) => insertTag(...place, tag));
    if (active) return focusTarget();
    const phrase = phraseUnder(event.target);
    store.getState().activate(index, Math.min(clickedOffset(targetCell.current), target?.text.length ?? 0));
    if (phrase !== undefined) store.getState().openMenu(phrase);
  }

  return (
    <div
      role="row"
      aria-rowindex={index + 1}
      aria-current={active}
      className={endsParagraph ? 'segment ends-paragraph' : 'segment'}
      aria-busy={outdated && !fault}
      data-status={status}
      onClick={enter}
    >
      {fileName && (
        <div role="cell" className="file-name">
          <bdi>{fileName}</bdi>
        </div>
      )}
      <div role="rowheader" className="number">
        {index + 1}
      </div>
      <div
        role="cell"
        id={active ? ACTIVE_SOURCE_ID : undefined}
        className="source"
        lang={pair.from}
        dir={directionOf(pair.from)}
      >
        <SourceText
          row={{ source, brief }}
          terms={terms}
          lit={span ?? (lit && { start: lit.sourceStart, end: lit.sourceEnd })}
        />
      </div>
      <div
        role="cell"
        className="target"
        lang={pair.to}
        dir={directionOf(pair.to)}
        ref={targetCell}
        onMouseMove={(event) => setHovered(phraseUnder(event.target))}
        onMouseLeave={() => setHovered(undefined)}
        onKeyUp={() => setHovered(undefined)}
      >
        {active ? <TargetEditor row={index} /> : target && <TargetText target={target} row={{ source, brief }} />}
        {fault && !target && <p className="problem">No draft: {fault}</p>}
      </div>
      <div role="cell" className="status" title={status} aria-label={status}>
        {STATUS_SIGNS[status]}
        <RowMarks index={index} />
      </div>
    </div>
  );
});
