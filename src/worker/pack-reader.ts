import { fetchPack } from '../offline/pack-cache.ts';
import type { PackReader } from '../translator/types.ts';

/** `base` is the address of the app's page. */
export const packReader =
  (base: string): PackReader =>
  (file) =>
    fetchPack(base, file);
