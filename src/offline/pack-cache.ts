// Packs keep their file names from build to build, so a build knows its own by their contents.

interface Fingerprint {
  size: number;
  sha256: string;
}

/** By file name: the pack as it was written, and unzipped, as a host that labels it `Content-Encoding: gzip` delivers it. */
declare const PACK_FINGERPRINTS: Record<string, Fingerprint[] | undefined>;
// The bundler writes the table out wherever it is named.
const FINGERPRINTS = PACK_FINGERPRINTS;

const addressOf = (base: string, file: string): string =>
  new URL(`packs/${file}?v=${FINGERPRINTS[file]?.[0].sha256.slice(0, 16) ?? ''}`, base).href;
const fileOf = ({ url }: Request): string => new URL(url).pathname.split('/').at(-1)!;

/** Undefined where the browser refuses storage, and on a plain HTTP host. */
const openCache = async (base: string): Promise<Cache | undefined> =>
  globalThis.caches?.open(`chartwalk.packs ${new URL('.', base)}`).catch(() => undefined);

async function isOfThisBuild(file: string, bytes: Uint8Array<ArrayBuffer>): Promise<boolean> {
  // The development server has no fingerprints, since its packs change under it.
  if (!FINGERPRINTS[file]) return true;
  const expected = FINGERPRINTS[file].find(({ size }) => size === bytes.length);
  // A page from a plain HTTP host cannot take digests.
  if (!expected || !crypto.subtle) return expected !== undefined;
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') === expected.sha256;
}

async function download(base: string, file: string): Promise<Uint8Array<ArrayBuffer>> {
  const unreachable = (cause: unknown): never => {
    throw new Error(
      `The language pack ${file} is not on this device yet, and ${new URL(base).host} cannot be reached. ` +
        'Connect once to fetch it. You can go on translating by hand meanwhile.',
      { cause },
    );
  };
  const address = addressOf(base, file);
  // The browser's HTTP cache would hold a second copy, or a wrong answer.
  const response = await fetch(address, { cache: 'no-store' }).catch(unreachable);
  if (!response.ok)
    throw new Error(`The language pack ${new URL(address).pathname} did not load (HTTP ${response.status}).`);
  const bytes = new Uint8Array(await response.arrayBuffer().catch(unreachable));
  if (await isOfThisBuild(file, bytes)) return bytes;
  throw new Error(
    `The language pack ${file} on the server is not of this version of Chartwalk. ` +
      'Reload the page to get the new version. If that does not help, the copy on the server is damaged or missing.',
  );
}

/**
 * This build's pack, from the device or else from the server. `base` is the address of the app's page.
 * It needs no service worker, so the packs of the very first visit are kept too.
 */
export async function fetchPack(base: string, file: string): Promise<Uint8Array> {
  const cache = FINGERPRINTS[file] && (await openCache(base));
  const address = addressOf(base, file);
  const kept = await cache
    ?.match(address)
    .then((response) => response?.arrayBuffer())
    .catch(() => undefined);
  if (kept) return new Uint8Array(kept);
  const bytes = await download(base, file);
  // Neither a slow disk nor a full one may hold up drafting.
  cache?.put(address, new Response(bytes)).catch(() => undefined);
  return bytes;
}

/** Fetches this build's edition of each pack that an earlier build used. */
export async function renewPacks(base: string): Promise<void> {
  const cache = await openCache(base);
  for (const file of new Set((await cache?.keys())?.map(fileOf))) {
    const address = addressOf(base, file);
    if (FINGERPRINTS[file] && !(await cache?.match(address)))
      await cache?.put(address, new Response(await download(base, file)));
  }
}

export async function dropOtherPacks(base: string): Promise<void> {
  const cache = await openCache(base);
  for (const request of (await cache?.keys()) ?? [])
    if (request.url !== addressOf(base, fileOf(request))) await cache?.delete(request);
}
