import type { ReactElement } from 'react';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { NOTE_ID, type Noting } from './use-noting.ts';
import './notes.css';

export function NotesPane({ noting: { writing, setWriting } }: { noting: Noting }): ReactElement | null {
  const store = useEditorStore();
  const brief = useEditor((state) => state.rows[state.active].brief);
  const note = useEditor((state) => state.rows[state.active].note);
  if (!writing && !note && !brief?.context && !brief?.notes?.length) return null;

  function write(text: string): void {
    const { rows, active, updateRows } = store.getState();
    updateRows([{ ...rows[active], note: text || undefined }]);
  }

  return (
    <section className="pane notes" aria-label="Notes">
      <h2>Notes</h2>
      {brief?.context && (
        <p className="hint" dir="auto">
          {brief.context}
        </p>
      )}
      {brief?.notes?.map((text, at) => (
        <p key={at} dir="auto">
          {text}
        </p>
      ))}
      {(writing || note) && (
        <textarea
          id={NOTE_ID}
          aria-label="Your note"
          placeholder="Your note. Esc goes back to the translation."
          dir="auto"
          value={note ?? ''}
          onChange={({ target }) => write(target.value)}
          onFocus={() => setWriting(true)}
          onBlur={() => setWriting(false)}
        />
      )}
    </section>
  );
}
