import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { choicesOver, type Span } from '../chart/spans.ts';
import { activeTarget } from '../editing/document.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { useBindings } from '../keys/use-bindings.ts';
import { segmentationsOf } from './reshaping.ts';

/** Other ways to cut the source around the open menu's phrase. */
export function MenuSegmentations({ index }: { index: number }): ReactElement | null {
  const store = useEditorStore();
  const { pair } = useEditor((state) => state.project);
  const { sourceStart, sourceEnd } = useEditor((state) => activeTarget(state).phrases[index]) ?? {};
  const active = useEditor((state) => state.active);
  const shown = useEditor((state) => state.menuSpan);
  const chord = useBindings((bindings) => bindings.resegment.at(0));
  const { data } = useQuery({
    queryKey: ['segmentations', active, sourceStart, sourceEnd],
    queryFn: () => segmentationsOf(store.getState()),
  });

  function choose(span: Span): void {
    store.setState({ menuSpan: span, menuFilter: '' });
    store.getState().pick(choicesOver(span)[0]);
  }

  if (!data?.length) return null;
  return (
    <div className="menu-segmentations" role="group" aria-label="Other segmentations">
      <span className="hint">Other segmentations {chord && <kbd>{chord}</kbd>}</span>
      {data.map(({ span, words, gloss }) => (
        <button
          key={`${span.start} ${span.end}`}
          className="quiet"
          tabIndex={-1}
          aria-pressed={shown?.start === span.start && shown.end === span.end}
          onClick={() => choose(span)}
        >
          <span lang={pair.from}>{words.join('/')}</span> → <span lang={pair.to}>“{gloss}”</span>
        </button>
      ))}
    </div>
  );
}
