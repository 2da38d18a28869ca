import { useSyncExternalStore } from 'react';

// Routes live in the hash, so that any static server, at any path, can serve the app.

export const HOME = '#/';
export const RESOURCES = '#/resources';
export const resourceAddress = (id: string): string => `${RESOURCES}/${id}`;
export const projectAddress = (id: string): string => `#/project/${id}`;

export type Route =
  { screen: 'projects' } | { screen: 'resources'; resourceId?: string } | { screen: 'workspace'; projectId: string };

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function useRoute(): Route {
  const [, screen, id] = useSyncExternalStore(subscribe, () => location.hash).split('/');
  if (screen === 'resources') return { screen, resourceId: id };
  return screen === 'project' && id ? { screen: 'workspace', projectId: id } : { screen: 'projects' };
}
