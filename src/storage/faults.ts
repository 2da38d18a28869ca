// Browsers have many names for two troubles, and Dexie wraps one error in another. An error that has come from the
// worker keeps only its name and message.

const FULL = /QuotaExceeded|NO_SPACE|full disk|disk is full/i;
const NEWER = /A newer Chartwalk.*/;
const REFUSED = /^(MissingAPI|OpenFailed|DatabaseClosed|Security|Unknown)Error$/;

/** Says in plain words why storage failed. Undefined for any other error. */
export function storageFault(error: unknown): string | undefined {
  const { name = '', message = '' } = (error ?? {}) as Partial<Error>;
  if (FULL.test(`${name} ${message}`)) return 'The disk is full, or this site has used all the room that it may.';
  // A tab of a newer version can upgrade the database while this one is open.
  if (REFUSED.test(name)) return NEWER.exec(message)?.[0] ?? 'The browser refuses to store data for this site.';
  return undefined;
}

export const asError = (thrown: unknown): Error => (thrown instanceof Error ? thrown : new Error(String(thrown)));

/** For a read that the work can go on without. */
export const unlessRefused = <T>(read: Promise<T>, otherwise: T): Promise<T> =>
  read.catch((error) => (storageFault(error) ? otherwise : Promise.reject(error)));
