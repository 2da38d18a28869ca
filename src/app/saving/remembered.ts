import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { createJSONStorage, persist, type PersistOptions } from 'zustand/middleware';
import { useTroubles } from './troubles.ts';

/** Even naming localStorage throws where the browser refuses it. */
function guarded<T>(access: () => T): T | null {
  try {
    return access();
  } catch {
    useTroubles.setState({ settingsRefused: true });
    return null;
  }
}

const guardedStorage = {
  getItem: (name: string) => guarded(() => localStorage.getItem(name)),
  setItem: (name: string, value: string) => guarded(() => localStorage.setItem(name, value)),
  removeItem: (name: string) => guarded(() => localStorage.removeItem(name)),
};

/** Settings that are kept in localStorage. They follow other tabs, or a change here would write their old values back. */
export function remembered<State, Stored = State>(
  name: string,
  initial: State,
  options?: Pick<PersistOptions<State, Stored>, 'partialize' | 'merge'>,
): UseBoundStore<StoreApi<State>> {
  const storage = createJSONStorage<Stored>(() => guardedStorage);
  const store = create(persist(() => initial, { ...options, name, storage }));
  globalThis.addEventListener?.('storage', ({ key }) => key === name && void store.persist.rehydrate());
  return store;
}
