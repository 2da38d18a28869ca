import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { listTestSets } from '../../storage/measuring.ts';
import { listProjects } from '../../storage/projects.ts';
import { trashTestSet } from '../../storage/trash.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { counted } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { HOME, MEASURE, measureAddress, projectAddress } from '../shell/route.ts';
import { TopBar } from '../shell/TopBar.tsx';
import { CAN_BE_UNDONE, DELETED_KEY, RecentlyDeleted } from '../trash/RecentlyDeleted.tsx';
import { NewTestSet } from './NewTestSet.tsx';
import type { Subject } from './run.ts';
import { SubjectView } from './SubjectView.tsx';
import './measure.css';

const HEADINGS = { 'test set': 'Test sets', project: 'Projects' };

async function listSubjects(): Promise<(Subject & { segments: number })[]> {
  const [testSets, projects] = await Promise.all([listTestSets(), listProjects()]);
  return [
    ...testSets.map((testSet) => ({ ...testSet, kind: 'test set' as const })),
    ...projects.map((project) => ({ ...project, kind: 'project' as const })),
  ];
}

export function MeasureScreen({ subjectId }: { subjectId?: string }): ReactElement {
  const client = useQueryClient();
  // Other tabs change the list too.
  const { data: subjects, error, refetch } = useQuery({ queryKey: ['subjects'], queryFn: listSubjects, staleTime: 0 });
  const shown = subjects?.find(({ id }) => id === subjectId);
  const [asking, setAsking] = useState(false);
  const show = (address: string): Promise<void> => refetch().then(() => location.assign(address));
  const deleting = useMutation({
    mutationFn: trashTestSet,
    onSuccess: () => Promise.all([show(MEASURE), client.invalidateQueries({ queryKey: DELETED_KEY })]),
    onSettled: () => setAsking(false),
  });

  return (
    <div className="screen">
      <TopBar title="Measure">
        {shown?.kind === 'project' && (
          <a href={projectAddress(shown.id)} className="bar-link">
            Editor
          </a>
        )}
        {shown?.kind === 'test set' && (
          <button className="quiet" onClick={() => setAsking(true)}>
            Delete the test set
          </button>
        )}
        <a href={HOME} className="bar-link">
          Projects
        </a>
      </TopBar>
      <main className="measure">
        <nav aria-label="Test sets and projects">
          <a href={MEASURE} aria-current={subjects && !shown}>
            Load a test set…
          </a>
          <Problem error={error ?? deleting.error} />
          {Object.entries(HEADINGS).map(([kind, heading]) => {
            const own = subjects?.filter((subject) => subject.kind === kind) ?? [];
            return (
              own.length > 0 && (
                <div key={kind}>
                  <h2 className="hint">{heading}</h2>
                  {own.map(({ id, name, pair, segments }) => (
                    <a key={id} href={measureAddress(id)} aria-current={id === subjectId}>
                      <bdi>{name}</bdi>
                      <span className="hint">
                        {pair.from} → {pair.to} · {counted(segments, 'segment')}
                      </span>
                    </a>
                  ))}
                </div>
              )
            );
          })}
          <RecentlyDeleted kinds={['test set']} />
        </nav>
        {shown && <SubjectView key={shown.id} subject={shown} />}
        {subjects && !shown && <NewTestSet onAdded={(id) => show(measureAddress(id))} />}
      </main>
      {asking && shown && (
        <Dialog title="Delete the test set" onClose={() => setAsking(false)}>
          <p>
            “{shown.name}”, with its measures and grades, {CAN_BE_UNDONE}
          </p>
          <button className="danger" onClick={() => deleting.mutate(shown.id)}>
            Delete
          </button>
        </Dialog>
      )}
    </div>
  );
}
