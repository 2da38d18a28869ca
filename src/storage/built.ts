import { arrayFileParts, readArrayFile } from '../formats/array-file.ts';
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

/** As a Blob, which browsers keep in a file of its own: a record's value is limited in size. */
export async function saveBuilt(name: BuiltName, value: unknown): Promise<void> {
  const bytes = new Blob(arrayFileParts(value) as Uint8Array<ArrayBuffer>[]);
  await database.transaction('rw', database.resources, database.built, async () => {
    if (await database.resources.get(name.resourceId)) await database.built.put({ ...name, bytes });
  });
}
