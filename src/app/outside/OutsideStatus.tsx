import { type ReactElement, useEffect, useState } from 'react';
import type { OutsideEngine } from '../../storage/records.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { hasAnswer, isToSend } from './answers.ts';
import { keepAsking } from './asking.ts';
import { destinationOf } from './engines.ts';
import { useStudying } from './use-studying.ts';
import './outside.css';

/** Text is sent only while this is on the screen, saying where to. */
function EngineAtWork({ engine }: { engine: OutsideEngine }): ReactElement {
  const store = useEditorStore();
  const [attempt, setAttempt] = useState(0);
  const [fault, setFault] = useState<{ error: Error; engine: OutsideEngine; attempt: number }>();
  const due = useEditor(({ rows }) => rows.filter((row) => !hasAnswer(row, engine.name) && isToSend(row)).length);
  useEffect(() => {
    const life = new AbortController();
    const report = (error: Error): void => void (life.signal.aborted || setFault({ error, engine, attempt }));
    keepAsking(store, engine, life.signal, report).catch(report);
    return () => life.abort();
  }, [store, engine, attempt]);
  const error = due > 0 && fault?.engine === engine && fault.attempt === attempt ? fault.error : null;

  return (
    <>
      <span className="destination">
        <bdi>{engine.name}</bdi>: {destinationOf(engine)}
        {due > 0 && ` · ${formatCount(due)} to go`}
      </span>
      <Problem error={error}>
        <button className="link" onClick={() => setAttempt(attempt + 1)}>
          Try again
        </button>
      </Problem>
    </>
  );
}

/** Runs the outside engines that are switched on. */
export function OutsideStatus(): ReactElement {
  const engines = useEditor((state) => state.project.engines) ?? [];
  const error = useStudying();
  const asked = engines.filter(({ on, kind }) => on && kind !== 'recorded');
  return (
    <>
      {asked.length > 0 && (
        <div className="outside-status">
          {asked.map((engine) => (
            <EngineAtWork key={engine.name} engine={engine} />
          ))}
        </div>
      )}
      <Problem error={error} />
    </>
  );
}
