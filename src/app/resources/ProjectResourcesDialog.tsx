import type { ReactElement } from 'react';
import { type RankedResource, rankResources } from '../../storage/priorities.ts';
import { updateProject } from '../../storage/projects.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { languageName } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { RESOURCES } from '../shell/route.ts';
import { KINDS, sizeOf } from './describe.ts';
import { ImportButton } from './ImportButton.tsx';
import { useResourceChange, useResources } from './queries.ts';

const MOVES = [
  { step: -1, sign: '↑', verb: 'Raise' },
  { step: 1, sign: '↓', verb: 'Lower' },
];

export function ProjectResourcesDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { setResources } = useEditorStore().getState();
  const project = useEditor((state) => state.project);
  const { data: all, error } = useResources();
  const change = useResourceChange();
  const ranked = rankResources(project, all ?? []);

  function choose(order: readonly RankedResource[]): void {
    const resources = order.map(({ resource, on }) => ({ id: resource.id, on }));
    setResources(resources);
    change.mutate(() => updateProject(project.id, { resources }));
  }

  return (
    <Dialog title="This project’s resources" onClose={onClose}>
      <p className="hint">
        {all && ranked.length === 0
          ? `You have no memory or term base with ${languageName(project.pair.from)} and ${languageName(project.pair.to)}.`
          : 'Where they disagree, the higher one wins. A change drafts the untouched segments again.'}
      </p>
      <ol className="priorities">
        {ranked.map(({ resource, on }, at) => (
          <li key={resource.id} className="actions">
            <label className="grow">
              <input type="checkbox" checked={on} onChange={() => choose(ranked.with(at, { resource, on: !on }))} />{' '}
              <bdi>{resource.name}</bdi>
            </label>
            <span className="hint">
              {KINDS[resource.kind]} · {sizeOf(resource)}
            </span>
            {MOVES.map(({ step, sign, verb }) => (
              <button
                key={verb}
                className="quiet"
                aria-label={`${verb} ${resource.name}`}
                disabled={!ranked[at + step]}
                onClick={() => choose(ranked.with(at, ranked[at + step]).with(at + step, ranked[at]))}
              >
                {sign}
              </button>
            ))}
          </li>
        ))}
      </ol>
      <Problem error={error ?? change.error} />
      <div className="actions">
        <ImportButton pair={project.pair} label="Import a memory or terms…" />
        <span className="grow" />
        <a href={RESOURCES}>Browse, edit and export</a>
      </div>
    </Dialog>
  );
}
