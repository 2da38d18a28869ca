import { unitsOf } from '../formats/resources/index.ts';
import {
  type BuildOptions,
  Memory,
  MEMORY_FORMAT,
  MemoryBuilder,
  type MemoryIndex,
  type MemoryModel,
  trainMemory,
} from '../memory/index.ts';
import { entriesOf, ownerOf } from '../storage/blocks.ts';
import { type BuiltName, readBuilt, saveBuilt } from '../storage/built.ts';
import type { Resource, Setup } from '../storage/records.ts';
import { blockKeys, readBlock } from '../storage/resources.ts';
import type { LanguagePair } from '../translator/types.ts';
import { inSlices } from './slices.ts';

export interface Activity {
  name: string;
  doing: 'Opening' | 'Indexing' | 'Aligning';
  /** From 0 to 1. */
  share: number;
}

/** Of the time that indexing takes, about this much goes to reading the units. */
const READING_SHARE = 0.8;

/** In milliseconds: a second for a large memory, and next to nothing for a small one. */
const saveDelay = ({ corpus }: MemoryIndex): number => Math.min(1000, corpus.source.tokens.length / 2000);

/** A project learns its own confirmed segments one by one, so they are neither in its index nor in the stamp. */
export const stampOf = ({ revisions }: Resource, projectId: string): string =>
  JSON.stringify([MEMORY_FORMAT, ...Object.entries(revisions).filter(([owner]) => owner !== projectId)]);

/** One memory in one direction, on its way from storage: first indexed, which gives matches, then aligned. */
export class ShelvedMemory {
  memory: Memory | undefined;
  aligned = false;
  activity: Activity | undefined;
  problem: string | undefined;
  /** Settles when matches work, or never will. */
  readonly indexed: Promise<void>;
  private readonly control = new AbortController();
  private index: MemoryIndex | undefined;
  private saved: Promise<void> | undefined;

  constructor(
    private readonly resource: Resource,
    private readonly setup: Setup,
    /** They come with the pack, which loads while the memory does. */
    private readonly options: Promise<BuildOptions>,
    early?: Promise<MemoryIndex | undefined>,
  ) {
    this.indexed = this.open(early).catch((error: unknown) => this.fail('could not be opened', error));
  }

  drop(): void {
    this.control.abort();
  }

  async align(): Promise<void> {
    await this.indexed;
    await this.saved;
    if (!this.index || this.aligned) return;
    try {
      const task = trainMemory(this.index, await this.options);
      const model = await inSlices(task, this.control.signal, (share) => this.report('Aligning', share));
      await this.save('model', model);
      await this.take(this.index, model);
    } catch (error) {
      this.fail('could not be aligned', error);
    }
  }

  private async open(early?: Promise<MemoryIndex | undefined>): Promise<void> {
    this.report('Opening', 0);
    const [stored, model] = await Promise.all([
      readBuilt<MemoryIndex>(this.nameOf('index')),
      readBuilt<MemoryModel>(this.nameOf('model')),
    ]);
    if (stored) return this.take(stored, model);
    this.report('Indexing', READING_SHARE);
    const index = (await early) ?? (await this.build());
    await this.take(index, undefined);
    // Saving holds the worker up, so the first matches and drafts go before it.
    this.saved = new Promise((resolve) => setTimeout(resolve, saveDelay(index))).then(() => this.save('index', index));
  }

  private async build(): Promise<MemoryIndex> {
    const { id } = this.resource;
    const { pair, id: projectId } = this.setup;
    const { signal } = this.control;
    const builder = new MemoryBuilder(await this.options);
    const keys = (await blockKeys(id)).filter((key) => ownerOf(key) !== projectId);
    for (const [done, key] of keys.entries()) {
      signal.throwIfAborted();
      this.report('Indexing', (READING_SHARE * done) / keys.length);
      for (const unit of unitsOf(entriesOf(await readBlock(id, key)), pair.from, pair.to)) builder.add(unit);
    }
    return inSlices(builder.finish(), signal, (share) =>
      this.report('Indexing', READING_SHARE + (1 - READING_SHARE) * share),
    );
  }

  private async take(index: MemoryIndex, model: MemoryModel | undefined): Promise<void> {
    this.memory = new Memory(index, model, await this.options);
    this.index = index;
    this.aligned = model !== undefined;
    if (model) this.activity = undefined;
    else this.report('Aligning', 0);
  }

  private nameOf(part: 'index' | 'model'): BuiltName {
    const { id, pair } = this.setup;
    return { resourceId: this.resource.id, key: `${pair.from} ${pair.to} ${part}`, stamp: stampOf(this.resource, id) };
  }

  private async save(part: 'index' | 'model', value: unknown): Promise<void> {
    try {
      await saveBuilt(this.nameOf(part), value);
    } catch (error) {
      this.problem = `“${this.resource.name}” works, but will be built again next time: ${String(error)}`;
    }
  }

  private report(doing: Activity['doing'], share: number): void {
    this.activity = { name: this.resource.name, doing, share };
  }

  private fail(what: string, error: unknown): void {
    this.activity = undefined;
    this.problem = `“${this.resource.name}” ${what}: ${String(error)}`;
  }
}

const shelfKey = (resource: Resource, { from, to }: LanguagePair, projectId: string): string =>
  [resource.id, from, to, stampOf(resource, projectId)].join(' ');

/** The memories in use. They outlive a project, since the next one often has the same. */
export class MemoryShelf {
  private held = new Map<string, ShelvedMemory>();
  /** One at a time, which bounds the peak of memory. */
  private aligning: Promise<void> = Promise.resolve();
  /** The index of the latest large import, until a project asks for it. */
  private early: { key: string; index: Promise<MemoryIndex | undefined> } | undefined;

  expect(resource: Resource, pair: LanguagePair, index: Promise<MemoryIndex | undefined>): void {
    this.early = { key: shelfKey(resource, pair, ''), index };
  }

  /** Opens these, and lets all others go. */
  hold(resources: readonly Resource[], setup: Setup, options: Promise<BuildOptions>): ShelvedMemory[] {
    const before = this.held;
    this.held = new Map();
    for (const resource of resources) {
      const key = shelfKey(resource, setup.pair, setup.id);
      const early = this.early?.key === key ? this.early.index : undefined;
      if (early) this.early = undefined;
      const kept = before.get(key);
      // One that failed, perhaps for want of the pack, is tried again.
      const shelved =
        kept && (kept.memory || !kept.problem) ? kept : new ShelvedMemory(resource, setup, options, early);
      before.delete(key);
      if (shelved !== kept) this.aligning = this.aligning.then(() => shelved.align());
      this.held.set(key, shelved);
    }
    for (const shelved of before.values()) shelved.drop();
    return [...this.held.values()];
  }
}
