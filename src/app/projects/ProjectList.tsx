import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { unlessOpen } from '../../storage/project-lock.ts';
import { listProjects, renameProject } from '../../storage/projects.ts';
import type { Project } from '../../storage/records.ts';
import { trashProject } from '../../storage/trash.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { formatCount, formatMoment } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { projectAddress } from '../shell/route.ts';
import { CAN_BE_UNDONE } from '../trash/RecentlyDeleted.tsx';

export function ProjectList(): ReactElement {
  const client = useQueryClient();
  // Other tabs change the list too.
  const projects = useQuery({ queryKey: ['projects'], queryFn: listProjects, staleTime: 0 });
  const [asking, setAsking] = useState<{ action: 'Rename' | 'Delete'; project: Project }>();
  const close = (): void => setAsking(undefined);
  const change = useMutation({
    mutationFn: (work: () => Promise<void>) => work(),
    onSettled: () => client.invalidateQueries().then(close),
  });

  return (
    <section aria-label="Saved projects">
      <h2>Saved in this browser</h2>
      <Problem error={projects.error ?? change.error} />
      {projects.data?.length === 0 && <p className="hint">No projects yet. Your work is saved here as you type.</p>}
      <ul className="project-list">
        {projects.data?.map((project) => (
          <li key={project.id}>
            <a href={projectAddress(project.id)} className="grow" dir="auto">
              {project.name}
            </a>
            <span className="hint">
              {project.pair.from} → {project.pair.to} · {formatCount(project.confirmed)} of{' '}
              {formatCount(project.segments)} confirmed · {formatMoment(project.updatedAt)}
            </span>
            {(['Rename', 'Delete'] as const).map((action) => (
              <button
                key={action}
                className="quiet"
                aria-label={`${action} ${project.name}`}
                onClick={() => setAsking({ action, project })}
              >
                {action}
              </button>
            ))}
          </li>
        ))}
      </ul>
      {asking?.action === 'Rename' && (
        <Dialog title="Rename the project" onClose={close}>
          <form
            className="actions"
            action={(form) => change.mutate(() => renameProject(asking.project.id, String(form.get('name')).trim()))}
          >
            <input
              name="name"
              aria-label="Name"
              className="grow"
              defaultValue={asking.project.name}
              required
              pattern=".*\S.*"
              data-autofocus
            />
            <button className="primary">Rename</button>
          </form>
        </Dialog>
      )}
      {asking?.action === 'Delete' && (
        <Dialog title="Delete the project" onClose={close}>
          <p>
            “{asking.project.name}”, with its translation, {CAN_BE_UNDONE}
          </p>
          <button
            className="danger"
            onClick={() => change.mutate(() => unlessOpen(asking.project.id, () => trashProject(asking.project.id)))}
          >
            Delete
          </button>
        </Dialog>
      )}
    </section>
  );
}
