import { type DragEvent, type ReactElement, useRef } from 'react';
import { Problem } from './Problem.tsx';

interface Props {
  label: string;
  placeholder: string;
  action: string;
  busy: boolean;
  error: Error | null;
  onSubmit: (input: string | File) => void;
  /** With this, several files can be given at once. */
  onFiles?: (files: File[]) => void;
}

/** Files go to the worker as bytes, since their encoding is not known yet. */
export const contentOf = async (input: string | File): Promise<string | Uint8Array> =>
  typeof input === 'string' ? input : new Uint8Array(await input.arrayBuffer());

/** Takes a text that is pasted, chosen as a file or dropped. */
export function TextInput({ label, placeholder, action, busy, error, onSubmit, onFiles }: Props): ReactElement {
  const area = useRef<HTMLTextAreaElement>(null);
  const chooser = useRef<HTMLInputElement>(null);
  const submit = (input: string | File | undefined): void => {
    if (input !== undefined && !busy) onSubmit(input);
  };
  const take = (files: FileList | null): void => {
    if (onFiles && files?.length && !busy) onFiles([...files]);
    else submit(files?.[0]);
  };

  function drop(event: DragEvent): void {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    take(event.dataTransfer.files);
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
          {onFiles ? 'Open files…' : 'Open a file…'}
        </button>
        <input
          ref={chooser}
          type="file"
          hidden
          multiple={onFiles !== undefined}
          onChange={({ target }) => {
            take(target.files);
            // Or choosing the same file again, once it is mended, would fire nothing.
            target.value = '';
          }}
        />
        {busy && <span className="hint">Reading…</span>}
      </div>
    </div>
  );
}
