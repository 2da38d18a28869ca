// Keeps each build's files in a cache of its own. A new build takes over at once and reloads nothing: pages that are
// open go on with their own files, which stay until the last such page has closed. Packs are pack-cache.ts's business.
import { dropOtherPacks, renewPacks } from './pack-cache.ts';
import { PAGE_LOCK } from './page-lock.ts';

// TypeScript's library for workers cannot be loaded beside that for pages.
interface WorkerEvent extends Event {
  request: Request;
  source: { postMessage(message: string): void };
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  __WB_MANIFEST: { url: string }[];
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** How long a server may take to send the page before the kept one is shown. */
const PATIENCE_MS = 2000;

const { scope } = self.registration;
const FILES = [...new Set(self.__WB_MANIFEST.map(({ url }) => new URL(url, scope).href))];
const PAGE = `${scope}index.html`;
const SCRIPT = FILES.find((file) => /\/assets\/chartwalk-[^/]*\.js$/.test(file))!.slice(scope.length);
// Caches belong to the origin, which may have other copies of the app under other paths.
const CACHE_PREFIX = `chartwalk.app ${scope} `;
const CACHE = CACHE_PREFIX + SCRIPT;

const isAsset = (address: string): boolean => address.startsWith(`${scope}assets/`);

async function download(address: string): Promise<Response> {
  // An asset is named by its contents, so any copy will do.
  const kept = isAsset(address) && (await caches.match(address));
  if (kept) return kept;
  const response = await fetch(address, { cache: 'no-cache' });
  const body = await response.blob();
  // A host may be halfway through an upload, or answer for a missing file with its front page.
  const isRight = address === PAGE ? (await body.text()).includes(SCRIPT) : !body.type.startsWith('text/html');
  if (!response.ok || !isRight) throw new Error(`The server does not have this build's ${address}.`);
  // A new response, since browsers refuse to open a page from one that was redirected.
  const headers = [...response.headers].filter(([name]) => /^content-(?:type|security-policy)$/.test(name));
  return new Response(body, { headers });
}

/** If anything is missing, the earlier build stays in charge and the browser tries again later. */
async function install(): Promise<void> {
  const responses = await Promise.all(FILES.map(download));
  await renewPacks(scope);
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map((file, at) => cache.put(file, responses[at])));
  await self.skipWaiting();
}

async function dropOtherBuilds(): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  const isOfOtherBuild = ({ name = '' }: LockInfo): boolean =>
    name.startsWith(`${PAGE_LOCK}${scope}assets/`) && name !== PAGE_LOCK + scope + SCRIPT;
  if (held.some(isOfOtherBuild) || self.registration.installing || self.registration.waiting) return;
  for (const name of await caches.keys())
    if (name.startsWith(CACHE_PREFIX) && name !== CACHE) await caches.delete(name);
  await dropOtherPacks(scope);
}

/** The server is asked first, so that a reload always brings the newest build. */
async function freshOrKept(request: Request, address: string): Promise<Response> {
  const fresh = fetch(request, { cache: 'no-cache' });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh, late]).catch(() => undefined);
  if (response && response.status < 400) return response;
  return (await caches.match(address, { cacheName: CACHE }).catch(() => undefined)) ?? fresh;
}

const keptOrFresh = async (request: Request): Promise<Response> =>
  (await caches.match(request.url).catch(() => undefined)) ?? fetch(request);

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

// A page greets the worker when it opens and when the worker changes, and is told which build is kept.
self.addEventListener('message', (event) => {
  // A page that was reloaded with Shift has no worker until it is claimed.
  const tidied = self.clients.claim().then(dropOtherBuilds);
  event.waitUntil(tidied.finally(() => event.source.postMessage(scope + SCRIPT)));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  const [path] = request.url.split(/[?#]/);
  const address = path === scope ? PAGE : path;
  if (isAsset(address)) event.respondWith(keptOrFresh(request));
  else if (FILES.includes(address)) event.respondWith(freshOrKept(request, address));
});
