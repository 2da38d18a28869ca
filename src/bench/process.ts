import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export interface Measurement {
  seconds: number;
  megabytes: number;
  output: string;
}

const TIME = '/usr/bin/time';

/** Runs a whole process under GNU time, which reports its peak memory. */
export function measureProcess(command: readonly string[], input = ''): Measurement {
  if (!existsSync(TIME)) throw new Error(`The benchmarks need GNU time at ${TIME} (Debian's package "time").`);
  const { status, stdout, stderr } = spawnSync(TIME, ['--format', '%e %M', ...command], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const [seconds, kilobytes] = stderr.trim().split('\n').at(-1)!.split(' ').map(Number);
  return { seconds, megabytes: Math.round(kilobytes / 1024), output: stdout };
}

export const CHARTWALK = [process.execPath, 'dist/cli/chartwalk.js'];
