import { useMutation } from '@tanstack/react-query';
import { type ChangeEvent, type ReactElement, useState } from 'react';
import type { RemoteKind } from '../../engines/connectors/connector.ts';
import { REMOTE_KINDS } from '../../engines/connectors/remote.ts';
import type { RemoteEngine } from '../../storage/records.ts';
import { InputError } from '../../text/input-error.ts';
import { useEditor } from '../editing/store.ts';
import { Problem } from '../shell/Problem.tsx';
import { checkedAddress, testEngine } from './engines.ts';

interface Props {
  /** Absent for a new one. */
  engine?: RemoteEngine;
  /** An empty key leaves the saved one. */
  onSave: (engine: RemoteEngine, key: string) => Promise<void>;
  onCancel: () => void;
}

export function EngineForm({ engine, onSave, onCancel }: Props): ReactElement {
  const pair = useEditor((state) => state.project.pair);
  const [kind, setKind] = useState<RemoteKind>(engine?.kind ?? 'libretranslate');
  const { label, usualUrl, needsModel } = REMOTE_KINDS[kind];
  const [fields, setFields] = useState({ url: engine?.url ?? usualUrl, model: engine?.model ?? '', key: '' });

  function filledIn(): RemoteEngine {
    const model = needsModel ? fields.model.trim() : undefined;
    if (model === '') throw new InputError('Name the model, as the service lists it.');
    const name = engine && engine.kind === kind && engine.model === model ? engine.name : (model ?? label);
    return { name, kind, url: checkedAddress(fields.url), model };
  }
  const action = useMutation({
    mutationFn: async (what: 'test' | 'save') =>
      what === 'test'
        ? testEngine({ ...filledIn(), on: false }, pair, fields.key.trim())
        : onSave(filledIn(), fields.key.trim()).then(() => ''),
  });
  function change(changes: Partial<typeof fields>): void {
    setFields({ ...fields, ...changes });
    action.reset();
  }
  function chooseKind({ target }: ChangeEvent<HTMLSelectElement>): void {
    setKind(target.value as RemoteKind);
    change({ url: REMOTE_KINDS[target.value as RemoteKind].usualUrl, key: '' });
  }

  return (
    <form
      className="engine-form"
      onSubmit={(event) => {
        event.preventDefault();
        action.mutate('save');
      }}
    >
      <div className="fields">
        <label>
          Service
          <select autoFocus value={kind} onChange={chooseKind}>
            {Object.entries(REMOTE_KINDS).map(([value, { label }]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <label>
          Address
          <input value={fields.url} spellCheck={false} onChange={({ target }) => change({ url: target.value })} />
        </label>
        {needsModel && (
          <label>
            Model
            <input value={fields.model} spellCheck={false} onChange={({ target }) => change({ model: target.value })} />
          </label>
        )}
        <label>
          Key
          <input
            type="password"
            autoComplete="off"
            placeholder={engine ? 'Leave empty to keep this address’s key' : 'If the service needs one'}
            value={fields.key}
            onChange={({ target }) => change({ key: target.value })}
          />
        </label>
        <div className="actions">
          <button className="primary">Save</button>
          <button type="button" disabled={action.isPending} onClick={() => action.mutate('test')}>
            Test
          </button>
          <button type="button" className="quiet" onClick={onCancel}>
            Cancel
          </button>
        </div>
      </div>
      <p role="status">{action.isPending ? 'Waiting…' : action.data}</p>
      <Problem error={action.error} />
    </form>
  );
}
