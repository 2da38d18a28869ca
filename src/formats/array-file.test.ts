import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readPackFile, writeArrayFile } from './array-file.ts';

const value = {
  name: 'ñ',
  none: null,
  parts: [Uint8Array.of(1, 2, 3), { wide: Uint32Array.of(7, 8, 9).subarray(1) }, new Float32Array()],
};

test('arrays and plain values come back as they were', async () =>
  expect(await readPackFile('toy.pack', gzipSync(writeArrayFile(value)))).toEqual(value));

test('a cut-off pack is named as damaged', () =>
  expect(readPackFile('toy.pack', gzipSync(writeArrayFile(value)).slice(0, 40))).rejects.toThrow(
    'toy.pack is damaged',
  ));
