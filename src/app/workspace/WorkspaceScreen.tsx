import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { OpenedProject } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { createEditorStore, EditorContext } from '../editing/store.ts';
import { NothingToTranslate } from '../files/NothingToTranslate.tsx';
import { openForEditing } from '../saving/saves.ts';
import { Problem } from '../shell/Problem.tsx';
import { HOME } from '../shell/route.ts';
import { TopBar } from '../shell/TopBar.tsx';
import { useAutosave } from './use-autosave.ts';
import { useProjectLock } from './use-project-lock.ts';
import { Workspace } from './Workspace.tsx';

function Editor({ opened, segment }: { opened: OpenedProject; segment?: number }): ReactElement {
  const [store] = useState(() => {
    const created = createEditorStore(opened);
    if (segment) created.getState().activate(segment - 1);
    return created;
  });
  useAutosave(store, opened);
  return (
    <EditorContext value={store}>
      <Workspace />
    </EditorContext>
  );
}

export function WorkspaceScreen({ projectId, segment }: { projectId: string; segment?: number }): ReactElement {
  const locked = useProjectLock(projectId);
  const { data: opened, error } = useQuery({
    queryKey: ['project', projectId],
    queryFn() {
      // If the worker cannot be reached, the first draft will say so.
      askWorker((worker) => worker.closeProject()).catch(() => undefined);
      return openForEditing(projectId);
    },
    enabled: locked,
  });
  if (opened && opened.rows.length > 0) return <Editor opened={opened} segment={segment} />;

  return (
    <div className="screen">
      <TopBar title={opened?.project.name ?? 'Project'} />
      <main className={opened || error ? 'notice' : 'notice after-a-moment'}>
        {!locked && <p>This project is open in another tab. It will open here when that tab lets go of it.</p>}
        {locked && !opened && !error && <p>Opening…</p>}
        {opened && <NothingToTranslate project={opened.project} />}
        <Problem error={error} />
        <a href={HOME}>All projects</a>
      </main>
    </div>
  );
}
