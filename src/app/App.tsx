import { lazy, type ReactElement, Suspense } from 'react';
import { ProjectsScreen } from './projects/ProjectsScreen.tsx';
import { ResourcesScreen } from './resources/ResourcesScreen.tsx';
import { useRoute } from './shell/route.ts';

// The editor is half of the code. It loads while the first screen is already in use.
const workspace = import('./workspace/WorkspaceScreen.tsx');
const WorkspaceScreen = lazy(async () => ({ default: (await workspace).WorkspaceScreen }));

export function App(): ReactElement {
  const route = useRoute();
  return (
    <Suspense>
      {route.screen === 'workspace' ? (
        <WorkspaceScreen key={route.projectId} projectId={route.projectId} />
      ) : route.screen === 'resources' ? (
        <ResourcesScreen resourceId={route.resourceId} />
      ) : (
        <ProjectsScreen />
      )}
    </Suspense>
  );
}
