import { type DragEvent, type ReactElement, useRef } from 'react';
import { Problem } from './Problem.tsx';

interface Props {
  label: string;
  placeholder: string;
  action: string;
  busy: boolean;
  error: Error | null;
  onSubmit: (input: string | File) => void;
}

/** Files go to the worker as bytes, since their encoding is not known yet. */
export const contentOf = async (input: string | File): Promise<string | Uint8Array> =>
  typeof input === 'string' ? input : new Uint8Array(await input.arrayBuffer());

/** Takes a text that is pasted, chosen as a file or dropped. */
export function TextInput({ label, placeholder, action, busy, error, onSubmit }: Props): ReactElement {
  const area = useRef<HTMLTextAreaElement>(null);
  const chooser = useRef<HTMLInputElement>(null);
  const submit = (input: string | File | undefined): void => {
    if (input !== undefined && !busy) onSubmit(input);
  };

  function drop(event: DragEvent): void {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    submit(event.dataTransfer.files[0]);
  }

  return (
    <div className="text-input" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <textarea
        ref={area}
        aria-label={label}
        placeholder={placeholder}
        rows={8}
        dir="auto"
        spellCheck={false}
        data-autofocus
        onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && submit(area.current?.value)}
      />
      <Problem error={error} />
      <div className="actions">
        <button className="primary" disabled={busy} onClick={() => submit(area.current?.value)}>
          {action}
        </button>
        <button disabled={busy} onClick={() => chooser.current?.click()}>
          Open a file…
        </button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            submit(target.files?.[0]);
            // Or choosing the same file again, once it is mended, would fire nothing.
            target.value = '';
          }}
        />
        {busy && <span className="hint">Reading…</span>}
      </div>
    </div>
  );
}
