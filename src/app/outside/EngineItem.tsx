import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useState } from 'react';
import { outsideName } from '../../engines/outside/outside-draft.ts';
import type { OutsideEngine } from '../../storage/records.ts';
import { useEditor } from '../editing/store.ts';
import { EngineMark } from '../editor/EngineMark.tsx';
import { Problem } from '../shell/Problem.tsx';
import { availability, downloadModel } from './browser-translator.ts';
import { destinationOf, testEngine } from './engines.ts';

interface Props {
  engine: OutsideEngine;
  onSwitch: (on: boolean) => void;
  /** More buttons. */
  children: ReactNode;
}

export function EngineItem({ engine, onSwitch, children }: Props): ReactElement {
  const pair = useEditor((state) => state.project.pair);
  const { kind, name, on } = engine;
  const [share, setShare] = useState<number>();
  const test = useMutation({ mutationFn: () => testEngine(engine, pair) });
  const model = useQuery({
    queryKey: ['browser model', pair],
    queryFn: () => availability(pair),
    enabled: kind === 'browser',
  });
  const download = useMutation({
    mutationFn: () => downloadModel(pair, setShare),
    onSuccess() {
      onSwitch(true);
      return model.refetch();
    },
  });
  const state = kind === 'browser' ? model.data : 'available';

  return (
    <li>
      <div className="actions">
        <label className="grow">
          <input type="checkbox" checked={on} disabled={!on && state !== 'available'} onChange={() => onSwitch(!on)} />
          <span>
            <EngineMark engine={outsideName(name)} /> <bdi>{name}</bdi>{' '}
            <span className="hint">
              {state === 'unavailable' ? 'has no model for these languages' : destinationOf(engine)}
            </span>
          </span>
        </label>
        {download.isPending && <progress aria-label="Downloading the model" value={share} />}
        {(state === 'downloadable' || state === 'downloading') && !download.isPending && (
          <button onClick={() => download.mutate()}>Download and switch on</button>
        )}
        {kind !== 'recorded' && state === 'available' && (
          <button className="quiet" aria-label={`Test ${name}`} disabled={test.isPending} onClick={() => test.mutate()}>
            Test
          </button>
        )}
        {children}
      </div>
      <p role="status">{test.isPending ? 'Waiting…' : test.data}</p>
      <Problem error={test.error ?? download.error ?? (kind === 'browser' ? model.error : null)} />
    </li>
  );
}
