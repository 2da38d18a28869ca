import { create } from 'zustand';
import { PAGE_LOCK } from '../../offline/page-lock.ts';

/** Copying the app for offline use waits this long, so as not to compete with the first draft. */
const HEAD_START_MS = 3000;

/** `outdated`: a newer build is kept, and this page goes on with its own until it is reloaded. */
export const useOffline = create<{ state: 'unready' | 'ready' | 'outdated' }>(() => ({ state: 'unready' }));

/** Sets the service worker to keep the app on this device. Where the browser allows none, the app works online. */
export function keepOffline(): void {
  const workers = navigator.serviceWorker;
  if (!workers || !import.meta.env.PROD) return;
  const { src: script } = document.querySelector<HTMLScriptElement>('script[src*="assets/chartwalk-"]')!;
  const greet = (): Promise<void> => workers.ready.then(({ active }) => active?.postMessage('hello'));
  let replaced = false;

  navigator.locks
    .request(PAGE_LOCK + script, { mode: 'shared' }, () => new Promise(() => void greet()))
    .catch(() => undefined);
  workers.addEventListener('controllerchange', () => {
    replaced = true;
    void greet();
  });
  // A worker of another build that was there before this page is the older of the two.
  workers.onmessage = ({ data }) =>
    useOffline.setState({ state: data === script ? 'ready' : replaced ? 'outdated' : 'unready' });

  const update = (): void =>
    void workers
      .register('service-worker.js', { updateViaCache: 'none' })
      .then((registration) => (registration.installing ? undefined : registration.update()))
      .catch(() => undefined);
  setTimeout(update, HEAD_START_MS);
  // An installed app may stay open for weeks.
  addEventListener('online', update);
  document.addEventListener('visibilitychange', () => document.hidden || update());
}
