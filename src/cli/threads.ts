// More threads for a long document. Each runs the same program, with a translator of its own.
import { expose, wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { parentPort, Worker } from 'node:worker_threads';
import { Memory, type MemoryArrays } from '../memory/index.ts';
import type { Term } from '../text/bitext.ts';
import { openTranslator } from '../translator/index.ts';
import type { DraftOptions, LanguagePair, Translator } from '../translator/types.ts';
import type { Passage } from '../worker/drafting.ts';
import { type BatchDrafter, draftBatch } from './sharing.ts';
import type { Draft } from '../chart/draft.ts';
import { unpacked } from './pack-files.ts';

/** What a thread needs to draft exactly as the main one does. Plain data. */
export interface ThreadSetup {
  pair: LanguagePair;
  options: DraftOptions;
  memories: { name: string; arrays: MemoryArrays }[];
  terms: readonly Term[];
}

export interface DraftingThread {
  /** Undefined if the thread could not open its translator. The others then do its share. */
  open(setup: ThreadSetup): Promise<BatchDrafter | undefined>;
}

class Drafter {
  private opened?: { translator: Translator; options: DraftOptions };

  async open({ pair, options, memories, terms }: ThreadSetup, packs: typeof unpacked): Promise<void> {
    const translator = await openTranslator(pair, (file) => Promise.resolve(packs.get(file)!));
    const { memoryOptions } = translator;
    translator.use({
      memories: memories.map(({ name, arrays }) => ({ name, memory: new Memory(...arrays, memoryOptions) })),
      terms,
    });
    this.opened = { translator, options };
  }

  draft(passages: readonly Passage[]): Draft[] {
    return draftBatch(this.opened!.translator, this.opened!.options, passages);
  }
}

export const serveAsThread = (): void => expose(new Drafter(), nodeEndpoint(parentPort!));

export function startThread(program: URL): DraftingThread {
  const worker = new Worker(program);
  const drafter = wrap<Drafter>(nodeEndpoint(worker));
  const waiting = new Set<(death: unknown) => void>();
  worker.on('error', (death) => waiting.forEach((fail) => fail(death)));
  const answer = <Value>(request: Promise<Value>): Promise<Value> =>
    new Promise((resolve, reject) => {
      waiting.add(reject);
      request.then(resolve, reject).finally(() => waiting.delete(reject));
    });
  // Only a thread that is drafting keeps the process alive.
  worker.unref();
  const draft: BatchDrafter = (passages) => {
    worker.ref();
    return answer(drafter.draft(passages)).finally(() => setImmediate(() => waiting.size === 0 && worker.unref()));
  };
  return {
    open: (setup) =>
      answer(drafter.open(setup, unpacked)).then(
        () => draft,
        () => undefined,
      ),
  };
}
