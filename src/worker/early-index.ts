import { type Remote, transfer, wrap } from 'comlink';
import type { MemoryIndex } from '../memory/index.ts';
import type { LanguagePair } from '../translator/types.ts';
import type { Indexer } from './indexer.ts';

/** Indexes a memory on another core as it is imported. If that fails, it is indexed from storage when it is used. */
export class EarlyIndex {
  private readonly worker = new Worker(new URL('./indexer.ts', import.meta.url), { type: 'module' });
  private readonly indexer: Promise<Remote<Indexer>>;
  private readonly failed: Promise<undefined>;
  private fail = (): void => undefined;

  constructor(pair: LanguagePair, base: string) {
    this.failed = new Promise((resolve) => (this.fail = () => resolve(undefined)));
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.fail();
    });
    this.indexer = new (wrap<typeof Indexer>(this.worker))(pair, base);
  }

  /** Takes the bytes over. */
  add(block: Uint8Array): void {
    this.indexer.then((indexer) => indexer.add(transfer(block, [block.buffer as ArrayBuffer]))).catch(this.fail);
  }

  async finish(): Promise<MemoryIndex | undefined> {
    const index = this.indexer.then((indexer) => indexer.finish()).catch(() => undefined);
    return Promise.race([this.failed, index]).finally(() => this.cancel());
  }

  cancel(): void {
    this.worker.terminate();
    this.fail();
  }
}
