import type { PackReader } from '../translator/types.ts';

/** `base` is the address of the app's page. */
export const packReader =
  (base: string): PackReader =>
  async (file) => {
    const url = new URL(`packs/${file}`, base);
    const response = await fetch(url);
    if (!response.ok) throw new Error(`The language pack ${url.pathname} did not load (HTTP ${response.status}).`);
    return new Uint8Array(await response.arrayBuffer());
  };
