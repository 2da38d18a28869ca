/** A setting is stored as `chartwalk.NAME`. A key with a further dot, such as a journal's, belongs to this browser. */
export const isSetting = (key: string): boolean => /^chartwalk\.[^.]+$/.test(key);

export function readSettings(): Record<string, string> {
  try {
    const keys = Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at)!);
    return Object.fromEntries(keys.filter(isSetting).map((key) => [key, localStorage.getItem(key)!]));
  } catch {
    // The browser refuses localStorage, so there are none.
    return {};
  }
}
