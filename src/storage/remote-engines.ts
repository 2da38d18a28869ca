// The services that the translator has set up, and their keys. No other record holds a key.
import { database } from './database.ts';
import type { OutsideEngine, RemoteEngine } from './records.ts';

export const isRemote = (engine: OutsideEngine): engine is RemoteEngine & { on: boolean } => 'url' in engine;

/** A key belongs to an address, so an engine that is pointed elsewhere cannot take its key along. */
export const serviceOf = ({ kind, url }: Pick<RemoteEngine, 'kind' | 'url'>): string => `${kind} ${url}`;

export const listRemoteEngines = (): Promise<RemoteEngine[]> => database.remoteEngines.toArray();

export const readKey = async (engine: RemoteEngine): Promise<string | undefined> =>
  (await database.serviceKeys.get(serviceOf(engine)))?.key;

/** With no key, the one that the address has stays. */
export async function rememberEngine({ name, kind, url, model }: RemoteEngine, key?: string): Promise<void> {
  await database.remoteEngines.put({ name, kind, url, model });
  if (key) await database.serviceKeys.put({ service: serviceOf({ kind, url }), key });
}

export const forgetEngine = (name: string): Promise<void> => database.remoteEngines.delete(name);

export async function deleteUnusedKeys(): Promise<void> {
  // Deleted projects count, since they can come back.
  const inProjects = (await database.projects.toArray()).flatMap(({ engines = [] }) => engines.filter(isRemote));
  const used = [...inProjects, ...(await listRemoteEngines())].map(serviceOf);
  await database.serviceKeys.filter(({ service }) => !used.includes(service)).delete();
}
