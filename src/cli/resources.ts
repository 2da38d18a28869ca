import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { readResource, termsOf, unitsOf } from '../formats/resources/index.ts';
import type { ResourceEntry } from '../formats/resources/types.ts';
import { MemoryBuilder, trainedMemory } from '../memory/index.ts';
import type { Term } from '../text/bitext.ts';
import { InputError } from '../text/input-error.ts';
import { PACKS } from '../translator/engine-catalogue.ts';
import type { LanguagePair, Resources, Translator } from '../translator/types.ts';
import type { Host } from './command.ts';
import { naming } from './files.ts';
import type { Options } from './options.ts';

/** Hands each usable item of a file to `take`. A file with none for the pair is an error, since it was asked for. */
function readItems<Item>(
  path: string,
  { from, to }: LanguagePair,
  host: Host,
  select: (entries: ResourceEntry[], from: string, to: string) => Item[],
  take: (item: Item) => void,
): Promise<void> {
  return naming(path, async () => {
    let count = 0;
    const options = { name: basename(path), size: (await stat(path)).size, from, to };
    const { languages, units, skipped, skippedCount } = await readResource(
      createReadStream(path),
      options,
      (entries) => {
        const items = select(entries, from, to);
        count += items.length;
        items.forEach(take);
      },
    );
    if (count === 0 && units > 0)
      throw new InputError(
        `It has nothing from ${from} to ${to}. Its languages are: ${languages.join(', ') || 'none'}.`,
      );
    if (skippedCount > 0)
      host.report(`${path}: ${skippedCount} skipped; the first at ${skipped[0].where}: ${skipped[0].why}`);
  });
}

/** A translator with the memories and glossaries of the options, in their order of priority. */
export async function openWithResources(
  pair: LanguagePair,
  options: Options,
  host: Host,
  hasOutside: boolean,
): Promise<{ translator: Translator; resources: Resources }> {
  const { memory: memoryFiles = [], glossary: termFiles = [], learn } = options;
  const translator = await host.openTranslator(pair);
  const terms: Term[] = [];
  for (const path of termFiles) await readItems(path, pair, host, termsOf, (term) => terms.push(term));
  const memories: Resources['memories'][number][] = [];
  for (const path of memoryFiles) {
    const { memoryOptions } = translator;
    const builder = new MemoryBuilder(memoryOptions);
    await readItems(path, pair, host, unitsOf, (unit) => builder.add(unit));
    memories.push({ name: basename(path), memory: trainedMemory(builder, memoryOptions) });
  }
  translator.use({ memories, terms });
  if (translator.engines.length === 0 && !learn && !hasOutside) {
    throw new InputError(
      `There is no language pack for ${pair.from} to ${pair.to}, only for ${PACKS.join(', ')}. Give a translation memory with --memory, or an outside engine with --remote or --draft.`,
    );
  }
  return { translator, resources: { memories, terms } };
}
