import { useQuery } from '@tanstack/react-query';
import { type ReactElement, Suspense } from 'react';
import { database, NewerDatabase } from '../storage/database.ts';
import { ProjectsScreen } from './projects/ProjectsScreen.tsx';
import { ResourcesScreen } from './resources/ResourcesScreen.tsx';
import { StorageWarnings } from './saving/StorageWarnings.tsx';
import { lazyScreen } from './shell/lazy-screen.tsx';
import { Problem } from './shell/Problem.tsx';
import { useRoute } from './shell/route.ts';
import { TopBar } from './shell/TopBar.tsx';

// The editor is half of the code. It loads while the first screen is already in use.
const workspace = import('./workspace/WorkspaceScreen.tsx');
const WorkspaceScreen = lazyScreen(async () => (await workspace).WorkspaceScreen);
const MeasureScreen = lazyScreen(async () => (await import('./measure/MeasureScreen.tsx')).MeasureScreen);

export function App(): ReactElement {
  const route = useRoute();
  const { error } = useQuery({ queryKey: ['database'], queryFn: async () => (await database.open()).verno });
  if (error instanceof NewerDatabase) {
    return (
      <div className="screen">
        <TopBar title="Update needed" />
        <main className="projects">
          <Problem error={error} />
        </main>
      </div>
    );
  }
  return (
    <>
      <StorageWarnings />
      <Suspense>
        {route.screen === 'workspace' ? (
          <WorkspaceScreen key={route.projectId} projectId={route.projectId} segment={route.segment} />
        ) : route.screen === 'measure' ? (
          <MeasureScreen subjectId={route.subjectId} />
        ) : route.screen === 'resources' ? (
          <ResourcesScreen resourceId={route.resourceId} />
        ) : (
          <ProjectsScreen />
        )}
      </Suspense>
    </>
  );
}
