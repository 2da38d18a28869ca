import { InputError } from '../text/input-error.ts';
import { FORMAT_VERSION } from './records.ts';

type Versioned = { name: string; formatVersion?: number };

export const isNewer = ({ formatVersion = 0 }: Versioned): boolean => formatVersion > FORMAT_VERSION;

export const newerMessage = ({ name, formatVersion }: Versioned): string =>
  `A newer Chartwalk saved “${name}” (format ${formatVersion}). Update Chartwalk to use it.`;

/** For a project, a memory or a term base, before it is read, changed or deleted. */
export function refuseNewer(record: Versioned | undefined): void {
  if (record && isNewer(record)) throw new InputError(newerMessage(record));
}
