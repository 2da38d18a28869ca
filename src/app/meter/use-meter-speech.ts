import { useCallback, useEffect, useRef } from 'react';
import { savings } from '../../metrics/keystrokes.ts';
import { countConfirmed } from '../../storage/projects.ts';
import type { Row } from '../../storage/records.ts';
import { type EditorState, useEditorStore } from '../editing/store.ts';
import { counted, formatCount, formatPercent } from '../shell/format.ts';
import { type Saying, useSpeech } from '../shell/Speech.tsx';
import { priceRows } from './pricing.ts';

async function figuresOf(rows: readonly Row[], signal: AbortSignal): Promise<string> {
  const sum = (key: 'keys' | 'picks'): number => rows.reduce((total, row) => total + row.effort[key], 0);
  const effort = `${counted(sum('keys'), 'key')}, ${counted(sum('picks'), 'pick')}.`;
  // The meter itself shows why there are no costs.
  const costs = await priceRows(rows, signal).catch(() => null);
  if (!costs) return effort;
  const { draft, fromNothing } = costs;
  const saved = formatPercent(savings(draft, fromNothing));
  return `${effort} Cost ${formatCount(draft)} from the draft, ${formatCount(fromNothing)} from nothing: savings ${saved}.`;
}

async function wholeMeter({ rows, active }: EditorState, signal: AbortSignal): Promise<string> {
  const [segment, whole] = [await figuresOf([rows[active]], signal), await figuresOf(rows, signal)];
  const done = `${formatCount(countConfirmed(rows))} of ${formatCount(rows.length)} done`;
  return `Segment ${active + 1}: ${segment} Document, ${done}: ${whole}`;
}

/** The meter changes at every key, so it speaks only as a segment is confirmed, or when asked. */
export function useMeterSpeech(): { saying: Saying | undefined; read: () => void } {
  const store = useEditorStore();
  const [saying, say] = useSpeech();
  const latest = useRef<AbortController>(null);
  const announce = useCallback(
    async (words: (signal: AbortSignal) => Promise<string>) => {
      latest.current?.abort();
      const { signal } = (latest.current = new AbortController());
      const text = await words(signal);
      if (!signal.aborted) say(text);
    },
    [say],
  );
  useEffect(
    () =>
      store.subscribe(({ confirmations, rows, active }, before) => {
        if (confirmations === before.confirmations) return;
        void announce(async (signal) => `Segment ${active + 1} done: ${await figuresOf([rows[active]], signal)}`);
      }),
    [store, announce],
  );
  return { saying, read: () => void announce((signal) => wholeMeter(store.getState(), signal)) };
}
