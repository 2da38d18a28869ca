import { existsSync } from 'node:fs';
import { readColumns } from '../packs/files.ts';
import { languagesOf } from '../translator/engine-catalogue.ts';

const FOLDER = '../shared/data/test';

/** The first `size` rows of a pair's set. FLORES in all its languages stands in for a set that the pair lacks. */
export function readTestRows(
  set: 'news' | 'flores',
  pack: string,
  size?: number,
): { sources: string[]; references: string[] } {
  const { from, to } = languagesOf(pack);
  const own = `${FOLDER}/${set}.${pack}.tsv`;
  const rows = readColumns(existsSync(own) ? own : `${FOLDER}/flores.tsv`, [from, to]).slice(0, size);
  return { sources: rows.map(([source]) => source), references: rows.map(([, reference]) => reference) };
}
