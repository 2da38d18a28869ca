import { type ReactElement, useState } from 'react';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { PreviewDialog } from './PreviewDialog.tsx';
import './files.css';

/** What was noticed in reading the project's files, and the preview of the active row's page. */
export function FilePane(): ReactElement | null {
  const store = useEditorStore();
  const files = useEditor((state) => state.project.files);
  const file = useEditor(({ rows, active }) => rows[active].place.file);
  const [previewing, setPreviewing] = useState(false);
  const warned = files.filter(({ warnings, warningsRead }) => warnings.length > 0 && !warningsRead);
  const isPage = files[file].format === 'html' || files[file].format === 'markdown';
  if (warned.length === 0 && !isPage) return null;

  return (
    <section aria-label="Files" className="file-pane">
      {warned.length > 0 && (
        <div className="problem">
          {warned.map(({ name, warnings }, at) => (
            <p key={at}>
              <strong>{name}</strong>: {warnings.join(' ')}
            </p>
          ))}
          <button
            className="link"
            onClick={() =>
              store.getState().updateProject({ files: files.map((each) => ({ ...each, warningsRead: true })) })
            }
          >
            Dismiss
          </button>
        </div>
      )}
      {isPage && <button onClick={() => setPreviewing(true)}>Preview the page</button>}
      {previewing && <PreviewDialog file={file} onClose={() => setPreviewing(false)} />}
    </section>
  );
}
