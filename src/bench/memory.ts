import { spawnSync } from 'node:child_process';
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
const PEER_QUERIES = 5;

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
export function benchMemory(size = 200_000): void {
  const queries = writeCorpus(size).edited.slice(0, PEER_QUERIES);
  const ours = run<MemoryReport>([process.execPath, '--import', 'tsx', 'src/bench/memory-process.ts', MEMORY, QUERIES]);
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
