import type { ReactElement } from 'react';
import { ProjectsScreen } from './projects/ProjectsScreen.tsx';
import { useRoute } from './shell/route.ts';
import { WorkspaceScreen } from './workspace/WorkspaceScreen.tsx';

export function App(): ReactElement {
  const route = useRoute();
  return route.screen === 'workspace' ? (
    <WorkspaceScreen key={route.projectId} projectId={route.projectId} />
  ) : (
    <ProjectsScreen />
  );
}
