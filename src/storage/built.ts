import { arrayFileParts, readArrayFile } from '../formats/array-file.ts';
import { InputError } from '../text/input-error.ts';
import { database } from './database.ts';
import type { BuiltPart } from './records.ts';

export type BuiltName = Omit<BuiltPart, 'bytes'>;

/** Undefined if it was never built, was built from something else, or can no longer be read. */
export async function readBuilt<Value>({ resourceId, key, stamp }: BuiltName): Promise<Value | undefined> {
  try {
    const part = await database.built.get([resourceId, key]);
    return part?.stamp === stamp ? readArrayFile<Value>(new Uint8Array(await part.bytes.arrayBuffer())) : undefined;
  } catch {
    return undefined;
  }
}

/** A stamp is a JSON array that starts with the format of the index. */
const formatOf = ({ stamp }: BuiltName): number => parseInt(stamp.slice(1));

/** As a Blob, which browsers keep in a file of its own: a record's value is limited in size. */
export async function saveBuilt(name: BuiltName, value: unknown): Promise<void> {
  const bytes = new Blob(arrayFileParts(value) as Uint8Array<ArrayBuffer>[]);
  await database.transaction('rw', database.resources, database.built, async () => {
    const stored = await database.built.get([name.resourceId, name.key]);
    if (stored && formatOf(stored) > formatOf(name))
      throw new InputError('A newer Chartwalk saved its index, which is left as it is. Update Chartwalk to use it.');
    if (await database.resources.get(name.resourceId)) await database.built.put({ ...name, bytes });
  });
}
