import { basename } from 'node:path';
import { listFolder } from '../files.ts';

export interface Recipe {
  /** The pack's file is `NAME.pack`. */
  name: string;
  /** Its default export gives the pack's contents. It reads files only through `files.ts`. */
  module: string;
}

const FOLDER = 'src/packs/compile';

/** What several pairs share. */
export const LANGUAGE_PACKS: Recipe[] = Object.entries({
  en: 'en/model.ts',
  'en-analysis': 'en/analysis.ts',
  ko: 'ko/model.ts',
  zh: 'zh/words.ts',
  'zh-hant': 'zh/traditional.ts',
  'zh-model': 'zh/model.ts',
}).map(([name, module]) => ({ name, module: `${FOLDER}/${module}` }));

/** One for each file in `compile/pairs/`, which is named for its pair. */
export const PAIR_PACKS: Recipe[] = listFolder(`${FOLDER}/pairs`)
  .filter((module) => /(?<!\.test)\.ts$/.test(module))
  .map((module) => ({ name: basename(module, '.ts'), module }));

export const packPath = (name: string): string => `public/packs/${name}.pack`;
export const stampPath = (name: string): string => `.cache/${name}.sources.json`;
