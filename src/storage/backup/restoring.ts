import { Dexie } from 'dexie';
import { parseBlock } from '../blocks.ts';
import { database } from '../database.ts';
import { type Batch, type Header, readBackup } from './format.ts';
import { damaged } from './lines.ts';
import { type Outcome, Restorer } from './restorer.ts';

export interface Contents {
  madeAt: number;
  projects: number;
  memories: number;
  termBases: number;
  testSets: number;
  /** Whether it has services, whose keys must be entered again. */
  services: boolean;
  /** Whether this browser has a setting that the backup has otherwise. */
  settingsDiffer: boolean;
}

interface Options {
  /** Otherwise a setting that has been made in this browser stays. */
  replaceSettings?: boolean;
  report?: (share: number) => void;
}

function checkBlocks({ table, records }: Batch): void {
  try {
    if (table === 'blocks') for (const { json } of records) parseBlock(json);
  } catch {
    throw damaged('the entries of a memory or term base cannot be read');
  }
}

/** Reads the whole file, and stores nothing. */
export async function inspectBackup(file: Blob, report: Options['report'] = () => undefined): Promise<Contents> {
  const parts = readBackup(file, report);
  const { madeAt, settings } = (await parts.next()).value as Header;
  const settingsDiffer = Object.entries(settings).some(
    ([key, value]) => (localStorage.getItem(key) ?? value) !== value,
  );
  const contents = { madeAt, projects: 0, memories: 0, termBases: 0, testSets: 0, services: false, settingsDiffer };
  for await (const batch of parts as AsyncGenerator<Batch>) {
    checkBlocks(batch);
    const { table, records } = batch;
    if (table === 'projects' || table === 'testSets') contents[table] += records.length;
    if (table === 'resources') for (const { kind } of records) contents[kind === 'memory' ? 'memories' : 'termBases']++;
    if (table === 'remoteEngines') contents.services = true;
  }
  return contents;
}

/** All of it or none of it: the file streams through one transaction, which any fault, or a crash, aborts. */
export async function restoreBackup(file: Blob, { replaceSettings, report }: Options = {}): Promise<Outcome> {
  const parts = readBackup(file, report ?? (() => undefined));
  const { madeAt, settings } = (await parts.next()).value as Header;
  const replaced = new Map<string, string | null>();
  try {
    return await database.transaction('rw', database.tables, async () => {
      const restorer = new Restorer(madeAt);
      // `waitFor` keeps the transaction open while the file is read.
      for (let next; !(next = await Dexie.waitFor(parts.next())).done;) await restorer.add(next.value as Batch);
      const outcome = restorer.finish();
      for (const [key, value] of Object.entries(settings)) {
        const here = localStorage.getItem(key);
        if (here !== null && !replaceSettings) continue;
        localStorage.setItem(key, value);
        replaced.set(key, here);
      }
      return outcome;
    });
  } catch (error) {
    for (const key of replaced.keys()) localStorage.removeItem(key);
    for (const [key, value] of replaced) if (value !== null) localStorage.setItem(key, value);
    throw error;
  } finally {
    await parts.return(undefined);
  }
}
