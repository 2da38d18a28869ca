// A second worker, which lives for one import and indexes the memory while the first still reads the file.
import { expose, transfer } from 'comlink';
import { arraysIn } from '../formats/array-file.ts';
import { unitsOf } from '../formats/resources/index.ts';
import { complete, MemoryBuilder, type MemoryIndex } from '../memory/index.ts';
import { entriesOf, parseBlock } from '../storage/blocks.ts';
import { openPair } from '../translator/index.ts';
import type { LanguagePair } from '../translator/types.ts';
import { packReader } from './pack-reader.ts';

export class Indexer {
  private readonly builder: Promise<MemoryBuilder>;

  constructor(
    private readonly pair: LanguagePair,
    base: string,
  ) {
    this.builder = openPair(pair, packReader(base)).then(({ memoryOptions }) => new MemoryBuilder(memoryOptions));
  }

  async add(block: Uint8Array): Promise<void> {
    const builder = await this.builder;
    for (const unit of unitsOf(entriesOf(parseBlock(block)), this.pair.from, this.pair.to)) builder.add(unit);
  }

  async finish(): Promise<MemoryIndex> {
    const index = complete((await this.builder).finish());
    return transfer(index, [...new Set(arraysIn(index).map(({ buffer }) => buffer as ArrayBuffer))]);
  }
}

expose(Indexer);
