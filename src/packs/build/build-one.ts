// Compiles one pack. It has a process to itself, so that no cache can hide from it a file that another pack read.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { readPackFile, writeArrayFile } from '../../formats/array-file.ts';
import { InputError } from '../../text/input-error.ts';
import { fromRoot, watchReads, writeFile } from '../files.ts';
import { packPath, PAIR_PACKS, stampPath } from './recipes.ts';
import { Sources } from './sources.ts';

/** Opening a pair reads every rule, so a bad one stops the build and not the translator. */
async function tryPair(name: string, contents: unknown): Promise<void> {
  const { PAIRS } = await import('../../pairs/catalogue.ts');
  const open = PAIRS[name];
  if (!open) throw new InputError(`The pair ${name} has a pack compiler, but no line in src/pairs/catalogue.ts.`);
  const load = async <Contents>(file: string): Promise<Contents> =>
    file === `${name}.pack`
      ? (contents as Contents)
      : readPackFile(file, new Uint8Array(readFileSync(fromRoot(`public/packs/${file}`))));
  await open(load, name.split('-')[1]);
}

async function build(name: string, module: string): Promise<void> {
  const sources = new Sources(fromRoot('.'));
  for (const path of [module, 'src/formats/array-file.ts']) sources.addModule(path);
  watchReads((path) => sources.add(path));
  const { default: compile } = (await import(pathToFileURL(fromRoot(module)).href)) as { default: () => unknown };
  const contents = compile();
  if (PAIR_PACKS.some((pair) => pair.name === name)) await tryPair(name, contents);
  writeFile(packPath(name), writeArrayFile(contents));
  // A pack that is lost or damaged counts as changed too.
  sources.add(packPath(name));
  writeFile(stampPath(name), sources.stamp());
}

try {
  await build(process.argv[2], process.argv[3]);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
