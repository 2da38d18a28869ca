import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, useRef, useState } from 'react';
import type { OutsideEngine, RemoteEngine } from '../../storage/records.ts';
import { isRemote, listRemoteEngines } from '../../storage/remote-engines.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { Problem } from '../shell/Problem.tsx';
import { hasBrowserTranslator } from './browser-translator.ts';
import {
  addRecordedDraft,
  isSameService,
  removeEngine,
  saveEngine,
  setEngines,
  switchEngine,
} from './engine-changes.ts';
import { EngineForm } from './EngineForm.tsx';
import { EngineItem } from './EngineItem.tsx';
import { BROWSER_ENGINE, freeName } from './engines.ts';

const MOVES = [
  { step: -1, sign: '↑', verb: 'Raise' },
  { step: 1, sign: '↓', verb: 'Lower' },
];

/** The project's engines, between the browser's and those used before, which are on offer. */
function withOffers(engines: readonly OutsideEngine[], known: readonly RemoteEngine[]): OutsideEngine[] {
  const listed = [...engines];
  if (hasBrowserTranslator() && !engines.some(({ kind }) => kind === 'browser'))
    listed.unshift({ ...BROWSER_ENGINE, name: freeName(BROWSER_ENGINE.name, engines) });
  for (const engine of known) {
    if (listed.some((each) => isRemote(each) && isSameService(each, engine))) continue;
    listed.push({ ...engine, name: freeName(engine.name, listed), on: false });
  }
  return listed;
}

export function EnginesSetting(): ReactElement {
  const store = useEditorStore();
  const engines = useEditor((state) => state.project.engines) ?? [];
  const known = useQuery({ queryKey: ['remote engines'], queryFn: listRemoteEngines });
  const [form, setForm] = useState<{ engine?: RemoteEngine & { on: boolean } }>();
  const chooser = useRef<HTMLInputElement>(null);
  const change = useMutation({ mutationFn: (work: Promise<void>) => work, onSettled: () => known.refetch() });

  async function save(engine: RemoteEngine, key: string): Promise<void> {
    const on = engines.some(({ name, on }) => on && name === form?.engine?.name);
    await saveEngine(store, engine, key, form?.engine && { ...form.engine, on });
    await known.refetch();
    setForm(undefined);
  }

  return (
    <fieldset className="setting outside-engines">
      <legend>Outside engines</legend>
      <p className="hint">
        Their drafts open as phrases with menus, and the higher engine is trusted more. A service that you switch on is
        sent this project’s untranslated segments; a chat model also gets their terms and memory matches.
      </p>
      <ol>
        {withOffers(engines, known.data ?? []).map((engine) => {
          const { name } = engine;
          const at = engines.indexOf(engine);
          return (
            <EngineItem key={name} engine={engine} onSwitch={(on) => switchEngine(store, engine, on)}>
              {isRemote(engine) && (
                <button className="quiet" aria-label={`Edit ${name}`} onClick={() => setForm({ engine })}>
                  Edit
                </button>
              )}
              {engine.kind !== 'browser' && (
                <button
                  className="quiet"
                  aria-label={`Remove ${name}`}
                  onClick={() => change.mutate(removeEngine(store, engine))}
                >
                  Remove
                </button>
              )}
              {engines.length > 1 &&
                MOVES.map(({ step, sign, verb }) => (
                  <button
                    key={verb}
                    className="quiet"
                    aria-label={`${verb} ${name}`}
                    disabled={at < 0 || !engines[at + step]}
                    onClick={() => setEngines(store, engines.with(at, engines[at + step]).with(at + step, engine))}
                  >
                    {sign}
                  </button>
                ))}
            </EngineItem>
          );
        })}
      </ol>
      {form ? (
        <EngineForm key={form.engine?.name} engine={form.engine} onSave={save} onCancel={() => setForm(undefined)} />
      ) : (
        <div className="actions">
          <button onClick={() => setForm({})}>Add a service…</button>
          <button onClick={() => chooser.current?.click()}>Add a recorded draft…</button>
        </div>
      )}
      <input
        ref={chooser}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) change.mutate(addRecordedDraft(store, target.files[0]));
          target.value = '';
        }}
      />
      <Problem error={known.error ?? change.error} />
    </fieldset>
  );
}
