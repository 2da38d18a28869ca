// npm run packs: compiles each pack whose sources have changed.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fromRoot, readData } from '../files.ts';
import { LANGUAGE_PACKS, packPath, PAIR_PACKS, type Recipe, stampPath } from './recipes.ts';
import { Sources } from './sources.ts';

/** A compiler may take a gigabyte. */
const MOST_AT_ONCE = 3;

const sources = new Sources(fromRoot('.'));

const isStale = ({ name, module }: Recipe): boolean =>
  !existsSync(fromRoot(stampPath(name))) || !sources.areUnchanged(readData(stampPath(name)).text, [module]);

async function workThrough(queue: Recipe[]): Promise<void> {
  while (queue.length > 0 && !process.exitCode) {
    const { name, module } = queue.shift()!;
    console.error(`Building ${packPath(name)}`);
    const [code, signal] = await once(fork(fromRoot('src/packs/build/build-one.ts'), [name, module]), 'exit');
    if (code === 0) continue;
    console.error(`${packPath(name)} was not built${signal ? `: its compiler was ended by ${signal}` : ''}.`);
    process.exitCode = 1;
  }
}

// A pair's pack is tried with those of its languages, so they come first.
for (const recipes of [LANGUAGE_PACKS, PAIR_PACKS]) {
  const queue = recipes.filter(isStale);
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_AT_ONCE) }, () => workThrough(queue)));
}
