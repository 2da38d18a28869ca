import { useSyncExternalStore } from 'react';

// Routes live in the hash, so that any static server, at any path, can serve the app.

export const HOME = '#/';
export const projectAddress = (id: string): string => `#/project/${id}`;

export type Route = { screen: 'projects' } | { screen: 'workspace'; projectId: string };

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function useRoute(): Route {
  const projectId = /^#\/project\/(.+)/.exec(useSyncExternalStore(subscribe, () => location.hash))?.[1];
  return projectId ? { screen: 'workspace', projectId } : { screen: 'projects' };
}
