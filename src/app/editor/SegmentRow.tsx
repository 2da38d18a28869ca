import { memo, type MouseEvent, type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { shownTarget } from '../editing/document.ts';
import { isOutdated } from '../editing/lessons.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { useTerms } from '../terms/use-terms.ts';
import { phraseUnder } from './origin.ts';
import { SourceText, TargetText } from './RowText.tsx';
import { focusTarget, isInTarget, mountTargetView } from './target-view.ts';

function TargetEditor({ row }: { row: number }): ReactElement {
  const store = useEditorStore();
  const parent = useRef<HTMLDivElement>(null);
  // A layout effect, so that a key pressed right after Ctrl+Enter finds the new editor.
  useLayoutEffect(() => mountTargetView(parent.current!, store, row), [store, row]);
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

const STATUS_SIGNS = { Confirmed: '✓', Edited: '●', Draft: '○', Empty: '·', 'Not drafted': '·' };

export const SegmentRow = memo(function SegmentRow({ index }: { index: number }): ReactElement {
  const store = useEditorStore();
  const { source, confirmed, effort } = useEditor((state) => state.rows[index]);
  const target = useEditor((state) => shownTarget(state.project, state.rows[index]));
  const startsEmpty = useEditor((state) => state.project.startsEmpty);
  const span = useEditor((state) =>
    state.active === index && state.menuItem !== undefined ? state.menuSpan : undefined,
  );
  const pair = useEditor((state) => state.project.pair);
  const fault = useEditor((state) => state.faults[index]);
  const active = useEditor((state) => state.active === index);
  const current = useEditor((state) => (state.active === index ? state.phrase : undefined));
  const endsParagraph = useEditor(({ project }) => project.format === 'txt' && project.gaps[index + 1]?.includes('\n'));
  const outdated = useEditor((state) => !state.project.startsEmpty && isOutdated(state, state.rows[index]));
  const terms = useTerms(source);
  const [hovered, setHovered] = useState<number>();
  const targetCell = useRef<HTMLDivElement>(null);

  const lit = target?.phrases[hovered ?? current ?? -1];
  const untouched = startsEmpty ? 'Empty' : target ? 'Draft' : 'Not drafted';
  const status = confirmed ? 'Confirmed' : effort.keys + effort.picks > 0 ? 'Edited' : untouched;

  function enter(event: MouseEvent): void {
    // Text that was dragged over stays selected, to be copied.
    const selection = getSelection();
    if (isInTarget(event.target) || (selection?.isCollapsed === false && !isInTarget(selection.anchorNode))) return;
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
      <div role="rowheader" className="number">
        {index + 1}
      </div>
      <div role="cell" className="source" lang={pair.from} dir="auto">
        <SourceText
          text={source.text}
          terms={terms}
          lit={span ?? (lit && { start: lit.sourceStart, end: lit.sourceEnd })}
        />
      </div>
      <div
        role="cell"
        className="target"
        lang={pair.to}
        dir="auto"
        ref={targetCell}
        onMouseMove={(event) => setHovered(phraseUnder(event.target))}
        onMouseLeave={() => setHovered(undefined)}
        onKeyUp={() => setHovered(undefined)}
      >
        {active ? <TargetEditor row={index} /> : target && <TargetText target={target} />}
        {fault && !target && <p className="problem">No draft: {fault}</p>}
      </div>
      <div role="cell" className="status" title={status} aria-label={status}>
        {STATUS_SIGNS[status]}
      </div>
    </div>
  );
});
