import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Project } from '../../storage/records.ts';
import { BackupSection } from '../backup/BackupSection.tsx';
import { OfflineNote } from '../offline/OfflineNote.tsx';
import { StorageState } from '../saving/StorageState.tsx';
import { languageName } from '../shell/format.ts';
import { MEASURE, projectAddress, RESOURCES } from '../shell/route.ts';
import { TextInput } from '../shell/TextInput.tsx';
import { TopBar } from '../shell/TopBar.tsx';
import { RecentlyDeleted } from '../trash/RecentlyDeleted.tsx';
import { usePair } from './chosen-pair.ts';
import { PairChoice } from './PairChoice.tsx';
import { ProjectList } from './ProjectList.tsx';
import { startProject, startSample } from './start-project.ts';
import './projects.css';

export function ProjectsScreen(): ReactElement {
  const pair = usePair();
  const start = useMutation({
    mutationFn: (create: () => Promise<Project>) => create(),
    onSuccess: (project) => location.assign(projectAddress(project.id)),
  });

  return (
    <div className="screen">
      <TopBar title="Projects">
        <a href={RESOURCES} className="bar-link">
          Resources
        </a>
        <a href={MEASURE} className="bar-link">
          Measure
        </a>
      </TopBar>
      <main className="projects">
        <section aria-label="New project">
          <PairChoice pair={pair} onChange={(pair) => usePair.setState(pair)} />
          <TextInput
            label="Source text"
            placeholder={`Paste ${languageName(pair.from)} text, or drop files here: DOCX, XLIFF, PO, HTML, Markdown, SRT, WebVTT, TXT or TSV.`}
            action="Translate"
            busy={start.isPending}
            error={start.error}
            onSubmit={(input) => start.mutate(() => startProject(typeof input === 'string' ? input : [input], pair))}
            onFiles={(files) => start.mutate(() => startProject(files, pair))}
          />
        </section>
        <section className="sample" aria-label="Sample">
          <p className="grow">
            A short Spanish article with a reference shows the menus, the chart and the meter at work.
          </p>
          <button disabled={start.isPending} onClick={() => start.mutate(startSample)}>
            Open the sample
          </button>
        </section>
        <ProjectList />
        <StorageState />
        <RecentlyDeleted kinds={['project']} />
        <BackupSection />
        <p className="hint">
          <a href="notice.txt">Licence and credits</a>
          <OfflineNote />
        </p>
      </main>
    </div>
  );
}
