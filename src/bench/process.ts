import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync } from 'node:fs';
import { writeFile } from '../packs/files.ts';

export interface Measurement {
  seconds: number;
  megabytes: number;
  output: string;
}

const INPUT = '.cache/bench-input.txt';
const TIME = '/usr/bin/time';

/** Runs a whole process under GNU time, which reports its peak memory. */
export function measureProcess(command: readonly string[], input = ''): Measurement {
  if (!existsSync(TIME)) throw new Error(`The benchmarks need GNU time at ${TIME} (Debian's package "time").`);
  // A file and a real pipe: Node's pipes are sockets, which Apertium cannot open.
  writeFile(INPUT, input);
  const stdin = openSync(INPUT, 'r');
  const { status, stdout, stderr } = spawnSync(
    TIME,
    ['--format', '%e %M', 'sh', '-c', '"$@" | cat', 'sh', ...command],
    {
      stdio: [stdin, 'pipe', 'pipe'],
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    },
  );
  closeSync(stdin);
  // Chinese takes about a third of the characters of English.
  if (status !== 0 || stdout.length < input.length / 5) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const [seconds, kilobytes] = stderr.trim().split('\n').at(-1)!.split(' ').map(Number);
  return { seconds, megabytes: Math.round(kilobytes / 1024), output: stdout };
}

export const CHARTWALK = [process.execPath, 'dist/cli/chartwalk.js'];
