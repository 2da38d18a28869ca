import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useCallback, useEffect, useRef } from 'react';
import { hasPack } from '../../translator/engine-catalogue.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { languageName } from '../shell/format.ts';
import { StartSwitch } from '../type-ahead/StartSwitch.tsx';
import { SegmentRow } from './SegmentRow.tsx';
import './editor.css';

const USUAL_ROW_HEIGHT = 64;

export function SegmentGrid(): ReactElement {
  const store = useEditorStore();
  const count = useEditor((state) => state.rows.length);
  const active = useEditor((state) => state.active);
  const pair = useEditor((state) => state.project.pair);
  const scroller = useRef<HTMLDivElement>(null);

  // The active row is drawn even when scrolled away, so that it keeps the focus and any open composition.
  const rangeExtractor = useCallback(
    (range: Range) => [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
    [active],
  );
  // eslint-disable-next-line react-hooks/incompatible-library -- the warning is for React Compiler, which is not used
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => USUAL_ROW_HEIGHT,
    overscan: 4,
    rangeExtractor,
    onChange: ({ range }) => {
      const { firstVisible, lastVisible, setVisible } = store.getState();
      if (range && (range.startIndex !== firstVisible || range.endIndex !== lastVisible))
        setVisible(range.startIndex, range.endIndex);
    },
  });
  // The height too: the chart, as it opens, must not cover the row that it is about.
  const height = virtualizer.scrollRect?.height;
  useEffect(() => virtualizer.scrollToIndex(active), [virtualizer, active, height]);

  return (
    <section className="grid" aria-label="Editor" data-pack={hasPack(pair)}>
      <div className="segment grid-head">
        <div />
        <div>{languageName(pair.from)}</div>
        <div>
          {languageName(pair.to)} <StartSwitch />
        </div>
      </div>
      <div className="grid-scroller" ref={scroller}>
        <div role="table" aria-label="Segments" aria-rowcount={count} style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index, start }) => (
            <div
              key={index}
              className="grid-slot"
              data-index={index}
              ref={virtualizer.measureElement}
              style={{ top: start }}
            >
              <SegmentRow index={index} />
            </div>
          ))}
        </div>
      </div>
    </section>
  );
}
