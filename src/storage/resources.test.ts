import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { blockKey } from './blocks.ts';
import { ownId, saveTerm } from './own-resources.ts';
import { readBlock, replaceEntry } from './resources.ts';

test('of two tabs that edit one entry, the second is refused', async () => {
  const pair = { from: 'es', to: 'en' };
  await saveTerm(pair, { source: 'gato', target: 'cat' });
  const [id, place] = [ownId('terms', pair), { block: blockKey('', 0), offset: 0 }];
  const shown = (await readBlock(id, place.block))[0]!;
  await replaceEntry(id, place, shown, { ...shown, note: 'first' });
  await expect(replaceEntry(id, place, shown, { ...shown, note: 'second' })).rejects.toThrow(/Another tab/);
  expect(await readBlock(id, place.block)).toMatchObject([{ note: 'first' }]);
});
