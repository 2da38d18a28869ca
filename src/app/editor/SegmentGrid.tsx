import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, type ReactNode, useCallback, useEffect, useRef } from 'react';
import { hasPack } from '../../translator/engine-catalogue.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { isShown, positionOf } from '../finding/shown.ts';
import { useKeyTitle } from '../keys/use-bindings.ts';
import type { Segmenting } from '../segmenting/use-segmenting.ts';
import { languageName } from '../shell/format.ts';
import { StartSwitch } from '../type-ahead/StartSwitch.tsx';
import { SegmentRow } from './SegmentRow.tsx';
import './editor.css';
import '../segmenting/segmenting.css';

const USUAL_ROW_HEIGHT = 64;

interface Props {
  segmenting: Segmenting;
  onNote: () => void;
  /** The bars above the rows. */
  children: ReactNode;
}

export function SegmentGrid({ segmenting, onNote, children }: Props): ReactElement {
  const store = useEditorStore();
  const total = useEditor((state) => state.rows.length);
  const shown = useEditor((state) => state.shown);
  // A position counts the shown rows only.
  const position = useEditor((state) => (isShown(state, state.active) ? positionOf(state, state.active) : undefined));
  const pair = useEditor((state) => state.project.pair);
  const keyTitle = useKeyTitle();
  const scroller = useRef<HTMLDivElement>(null);
  const { place, notice } = segmenting;
  const rowAt = (at: number): number => shown?.[at] ?? at;

  // The active row is drawn even when scrolled away, so that it keeps the focus and any open composition.
  const rangeExtractor = useCallback(
    (range: Range) => [...new Set(defaultRangeExtractor(range).concat(position ?? []))].sort((a, b) => a - b),
    [position],
  );
  // By id, so that a measured height follows its row through filtering and renumbering.
  const getItemKey = useCallback((at: number) => store.getState().rows[shown?.[at] ?? at]?.id ?? -1, [store, shown]);
  // eslint-disable-next-line react-hooks/incompatible-library -- the warning is for React Compiler, which is not used
  const virtualizer = useVirtualizer({
    count: shown?.length ?? total,
    getScrollElement: () => scroller.current,
    estimateSize: () => USUAL_ROW_HEIGHT,
    overscan: 4,
    rangeExtractor,
    getItemKey,
  });
  const items = virtualizer.getVirtualItems();
  const [first, last] = [rowAt(virtualizer.range?.startIndex ?? -1), rowAt(virtualizer.range?.endIndex ?? -1)];
  useEffect(() => {
    if (first >= 0) store.getState().setVisible(first, last);
  }, [store, first, last]);
  // The height too: the chart, as it opens, must not cover the row that it is about.
  const height = virtualizer.scrollRect?.height;
  useEffect(() => {
    if (position !== undefined) virtualizer.scrollToIndex(position);
  }, [virtualizer, position, height, shown]);

  const tool = (label: string, title: string, onClick: () => void): ReactElement => (
    <button className="quiet" title={title} disabled={position === undefined} onClick={onClick}>
      {label}
    </button>
  );

  return (
    <section className="grid" aria-label="Editor" data-pack={hasPack(pair)}>
      {children}
      <div className="segment grid-head">
        <div />
        <div>
          {languageName(pair.from)}
          <span className="row-tools">
            {tool('Split', keyTitle('split', 'Split the segment where you clicked in its source'), segmenting.split)}
            {tool('Join', keyTitle('join'), segmenting.join)}
            {tool('Note', keyTitle('note'), onNote)}
          </span>
        </div>
        <div>
          {languageName(pair.to)} <StartSwitch />
        </div>
      </div>
      <div className="grid-scroller" ref={scroller}>
        {shown?.length === 0 && <p className="grid-empty">No segment passes the filter.</p>}
        <div role="table" aria-label="Segments" aria-rowcount={total} style={{ height: virtualizer.getTotalSize() }}>
          {items.map(({ key, index, start }) => (
            <div
              key={key}
              className="grid-slot"
              data-index={index}
              ref={virtualizer.measureElement}
              style={{ top: start }}
              onMouseUp={(event) => segmenting.markPlace(event, rowAt(index))}
            >
              <SegmentRow index={rowAt(index)} />
              {place?.row === rowAt(index) && (
                <span className="split-mark" style={{ left: place.left, top: place.top }} />
              )}
            </div>
          ))}
        </div>
      </div>
      {notice && (
        <p className="grid-notice" role="alert">
          {notice}
        </p>
      )}
    </section>
  );
}
