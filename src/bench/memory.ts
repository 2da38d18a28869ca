import { spawnSync } from 'node:child_process';
import { build } from 'vite';
import { matchPercent } from '../memory/index.ts';
import { fromRoot, writeFile } from '../packs/files.ts';
import { tokenize } from '../text/tokens.ts';
import { makeCorpus, type Queries } from './memory-corpus.ts';
import type { MemoryReport } from './memory-process.ts';
import { rounded } from './scores.ts';

type LookUps = MemoryReport['lookUps'];

const MEMORY = '.cache/bench-memory.tsv';
const QUERIES = '.cache/bench-queries.json';
/** The peer takes seconds for each. */
const PEER_QUERIES = 3;

function run<Result>([command, ...args]: readonly string[], input = ''): Result {
  const { status, stdout, stderr, error } = spawnSync(command, args, { input, encoding: 'utf8', cwd: fromRoot('.') });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error?.message ?? stderr}`);
  return JSON.parse(stdout) as Result;
}

function writeCorpus(size: number): Queries {
  const { units, queries } = makeCorpus(size);
  writeFile(MEMORY, `es\ten\n${units.map(({ source, target }) => `${source}\t${target}\n`).join('')}`);
  writeFile(QUERIES, JSON.stringify(queries));
  const words = units.reduce((sum, { source }) => sum + source.split(' ').length, 0);
  console.log(`${size} units of ${rounded(words / size)} source words on average`);
  return queries;
}

/** A large memory from import to drafts, with fuzzy look-up beside translate-toolkit's matcher. */
export async function benchMemory(size = 200_000): Promise<void> {
  const queries = writeCorpus(size).edited.slice(0, PEER_QUERIES);
  // Built as the product is, since tsx slows every closure. The packs are found from a folder of dist/.
  await build({
    configFile: 'vite.cli.config.ts',
    logLevel: 'warn',
    build: { ssr: 'src/bench/memory-process.ts', outDir: 'dist/bench' },
  });
  const ours = run<MemoryReport>([
    process.execPath,
    '--heap-growing-percent=50',
    'dist/bench/memory-process.js',
    MEMORY,
    QUERIES,
  ]);
  console.table(ours.times);
  console.table(ours.sizes);
  const peer = run<LookUps>(['/usr/bin/python3', 'src/bench/toolkit-matcher.py', MEMORY], queries.join('\n'));
  const mean = (value: (query: string, i: number) => number): number =>
    rounded(queries.reduce((sum, query, i) => sum + value(query, i), 0) / queries.length);
  const summary = (lookUps: LookUps): Record<string, number> => ({
    'ms a look-up': mean((_, i) => lookUps[i].milliseconds),
    'best match, %': mean((query, i) => matchPercent(tokenize(query), tokenize(lookUps[i].best))),
  });
  console.table({ chartwalk: summary(ours.lookUps), 'translate-toolkit': summary(peer) });
}
