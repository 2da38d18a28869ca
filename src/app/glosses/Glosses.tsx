import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useEffect, useState } from 'react';
import { overlaps } from '../../chart/chart.ts';
import { setupOf } from '../../storage/records.ts';
import { hasPack } from '../../translator/engine-catalogue.ts';
import type { Gloss } from '../../translator/types.ts';
import { askWorker } from '../../worker/client.ts';
import { activeTarget } from '../editing/document.ts';
import { useEditor } from '../editing/store.ts';
import { GlossCard } from './GlossCard.tsx';
import { isUnder, sourceCell, sourceRowOf } from './pointing.ts';

/** A pointer that only crosses the source shows nothing. */
const REST_MILLISECONDS = 150;
const KEPT_MILLISECONDS = 60_000;
const LEAVING = ['pointerdown', 'keydown', 'scroll'] as const;

interface Pointer {
  row: number;
  x: number;
  y: number;
}

function useGlosses(row: number | undefined): readonly Gloss[] {
  const project = useEditor((state) => state.project);
  const source = useEditor((state) => (row === undefined ? undefined : state.rows[row]?.source));
  // A pack that fails to load is reported by the drafts.
  const { data } = useQuery({
    queryKey: ['glosses', project.pair, source?.text],
    queryFn: () => askWorker((worker) => worker.glosses(setupOf(project), source!)),
    enabled: source !== undefined && hasPack(project.pair),
    gcTime: KEPT_MILLISECONDS,
  });
  return data ?? [];
}

/** Where the pointer last rested on a source. A click, a key or scrolling ends it. */
function useRestingPointer(): Pointer | undefined {
  const [pointer, setPointer] = useState<Pointer>();
  useEffect(() => {
    let timer: number | undefined;
    function leave(): void {
      clearTimeout(timer);
      setPointer(undefined);
    }
    function move({ target, buttons, clientX: x, clientY: y }: PointerEvent): void {
      const row = buttons === 0 ? sourceRowOf(target) : undefined;
      if (row === undefined) return leave();
      clearTimeout(timer);
      timer = window.setTimeout(() => setPointer({ row, x, y }), REST_MILLISECONDS);
    }
    const listening = new AbortController();
    const options = { capture: true, passive: true, signal: listening.signal };
    addEventListener('pointermove', move, options);
    for (const type of LEAVING) addEventListener(type, leave, options);
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, []);
  return pointer;
}

/** Explains the source word under the pointer or else, while `following`, the words of the current phrase. */
export function Glosses({ following }: { following: boolean }): ReactElement {
  const pointer = useRestingPointer();
  const active = useEditor((state) => state.active);
  const phrase = useEditor((state) => (following ? activeTarget(state).phrases[state.phrase ?? -1] : undefined));
  const cell = pointer && sourceCell(pointer.row);
  const pointed = useGlosses(pointer?.row).filter((gloss) => cell && isUnder(cell, gloss, pointer.x, pointer.y));
  const current = useGlosses(following ? active : undefined).filter(
    (gloss) => phrase && overlaps(gloss, { start: phrase.sourceStart, end: phrase.sourceEnd }),
  );
  return (
    <>
      {pointer && pointed.length > 0 && <GlossCard row={pointer.row} glosses={pointed} />}
      <div aria-live="polite" className="current-glosses">
        {pointed.length === 0 && current.length > 0 && <GlossCard row={active} glosses={current} />}
      </div>
    </>
  );
}
