import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useRef } from 'react';
import type { Hit } from './replace.ts';

const USUAL_HEIGHT = 30;
const CONTEXT_CHARACTERS = 45;

interface Props {
  hits: readonly Hit[];
  language: string;
  isTicked: (hit: Hit) => boolean;
  onToggle: (hit: Hit) => void;
}

function Change({ hit: { target, from, to, insert } }: { hit: Hit }): ReactElement {
  const [before, after] = [[...target.text.slice(0, from)], [...target.text.slice(to)]];
  return (
    <>
      {before.length > CONTEXT_CHARACTERS && '…'}
      {before.slice(-CONTEXT_CHARACTERS).join('')}
      <del>{target.text.slice(from, to)}</del>
      <ins>{insert}</ins>
      {after.slice(0, CONTEXT_CHARACTERS).join('')}
      {after.length > CONTEXT_CHARACTERS && '…'}
    </>
  );
}

export function HitList({ hits, language, isTicked, onToggle }: Props): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the warning is for React Compiler, which is not used
  const virtualizer = useVirtualizer({
    count: hits.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => USUAL_HEIGHT,
    overscan: 4,
  });
  return (
    <div className="hit-list" role="group" aria-label="Changes" ref={scroller}>
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <label key={index} data-index={index} ref={virtualizer.measureElement} style={{ top: start }}>
            <input type="checkbox" checked={isTicked(hits[index])} onChange={() => onToggle(hits[index])} />
            <span className="hint">{hits[index].row + 1}</span>
            <span lang={language} dir="auto">
              <Change hit={hits[index]} />
            </span>
            {hits[index].crossesTag && <span className="hint">has a tag inside</span>}
          </label>
        ))}
      </div>
    </div>
  );
}
