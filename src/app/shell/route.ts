import { useSyncExternalStore } from 'react';

// Routes live in the hash, so that any static server, at any path, can serve the app.

export const HOME = '#/';
export const RESOURCES = '#/resources';
export const resourceAddress = (id: string): string => `${RESOURCES}/${id}`;
/** Segments count from 1, as on the screen. */
export const projectAddress = (id: string, segment?: number): string =>
  `#/project/${id}${segment ? `/${segment}` : ''}`;
export const MEASURE = '#/measure';
export const measureAddress = (id: string): string => `${MEASURE}/${id}`;

export type Route =
  | { screen: 'projects' }
  | { screen: 'resources'; resourceId?: string }
  | { screen: 'measure'; subjectId?: string }
  | { screen: 'workspace'; projectId: string; segment?: number };

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function useRoute(): Route {
  const [, screen, id, segment] = useSyncExternalStore(subscribe, () => location.hash).split('/');
  if (screen === 'resources') return { screen, resourceId: id };
  if (screen === 'measure') return { screen, subjectId: id };
  return screen === 'project' && id
    ? { screen: 'workspace', projectId: id, segment: parseInt(segment) || undefined }
    : { screen: 'projects' };
}
