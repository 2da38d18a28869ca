import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import { type Host, UsageError } from './command.ts';
import { checkWritable } from './files.ts';
import type { Options } from './options.ts';
import { parseOutsideOptions } from './outside-options.ts';

/** A path or a descriptor. */
type Place = string | number | undefined;

/** The same for every name and link of one regular file. An input that cannot be read is reported by its reader. */
function identity(place: Place): string | undefined {
  if (place === undefined) return undefined;
  let stats: BigIntStats;
  try {
    stats = typeof place === 'number' ? fstatSync(place, { bigint: true }) : statSync(place, { bigint: true });
  } catch {
    return undefined;
  }
  return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

function inputsOf(file: string | undefined, options: Options, host: Host): [Place, string][] {
  const named = (role: string, paths: string[] = []): [Place, string][] =>
    paths.map((path) => [path, `its ${role}, ${path}`]);
  const drafts = parseOutsideOptions(options).drafts.map(({ path }) => path);
  return [
    file === undefined || file === '-'
      ? [host.descriptors?.input, 'the file on its standard input']
      : [file, `its source, ${file}`],
    ...named('memory', options.memory),
    ...named('glossary', options.glossary),
    ...named('draft', drafts),
  ];
}

/** Refuses, before any work is done, an output that is one of the inputs or that cannot be written. */
export async function checkOutput(file: string | undefined, options: Options, host: Host): Promise<void> {
  const { output } = options;
  if (output === '') throw new UsageError('-o needs the name of a file.');
  const written = identity(output ?? host.descriptors?.output);
  const clash = written && inputsOf(file, options, host).find(([place]) => identity(place) === written);
  if (clash) {
    const advice = output === undefined ? 'Send standard output to another file' : 'Give -o another name';
    throw new UsageError(`The command would overwrite ${clash[1]}. ${advice}.`);
  }
  if (output !== undefined) await checkWritable(output);
}
