import { termsOf } from '../formats/resources/index.ts';
import type { BuildOptions } from '../memory/index.ts';
import { readAdjustments } from '../storage/adjustments.ts';
import { entriesOf } from '../storage/blocks.ts';
import { database } from '../storage/database.ts';
import { unlessRefused } from '../storage/faults.ts';
import { readConfirmed } from '../storage/own-resources.ts';
import { readPreferences } from '../storage/preferences.ts';
import { rankResources } from '../storage/priorities.ts';
import type { Resource, Setup } from '../storage/records.ts';
import { blockKeys, listResources, readBlock } from '../storage/resources.ts';
import { readTemplateChanges } from '../storage/templates.ts';
import { isNewer, newerMessage } from '../storage/versions.ts';
import type { MemoryUnit, Term } from '../text/bitext.ts';
import { openTranslator } from '../translator/index.ts';
import type { PackReader, Translator } from '../translator/types.ts';
import { type Activity, type MemoryShelf, type ShelvedMemory, stampOf } from './memory-shelf.ts';

export interface ResourceStatus {
  /** Changes whenever the resources would give other drafts. Undefined while they are being opened. */
  basis: string | undefined;
  memories: number;
  /** In all the memories together. */
  units: number;
  activity?: Activity;
  problem?: string;
}

/** FNV-1a. Every row stores its basis, so that is kept short. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** A project's translator, kept in step with the resources in storage. Requests are served in the order they came. */
export class OpenProject {
  readonly id: string;
  basis = '';
  /** The pack did not load. The next request tries afresh. */
  failed = false;
  private readonly translator: Promise<Translator>;
  private queue: Promise<unknown>;
  private closed = false;
  private chosen = '';
  /** Why a resource that is switched on is left out. */
  private refusal: string | undefined;
  private memories: { name: string; shelved: ShelvedMemory }[] = [];
  private terms: Term[] = [];
  private learned = new Map<number, MemoryUnit>();

  constructor(
    private readonly setup: Setup,
    readPack: PackReader,
    private readonly shelf: MemoryShelf,
  ) {
    this.id = setup.id;
    this.translator = this.open(readPack);
    this.queue = this.translator.catch(() => (this.failed = true));
  }

  close(): void {
    this.closed = true;
  }

  /** Waits until the memories give matches, though not until they are aligned. */
  run<T>(work: (translator: Translator) => T): Promise<T> {
    return this.inTurn(async (translator) => {
      await Promise.all(this.memories.map(({ shelved }) => shelved.indexed));
      this.hand(translator);
      return work(translator);
    });
  }

  /** Runs as if a row had not been confirmed. */
  runWithout<T>(row: number, work: (translator: Translator) => T): Promise<T> {
    return this.run((translator) => {
      const unit = this.learned.get(row);
      if (unit) translator.learn(String(row), undefined);
      try {
        return work(translator);
      } finally {
        if (unit) translator.learn(String(row), unit);
      }
    });
  }

  learn(row: number, unit: MemoryUnit | undefined): Promise<void> {
    return this.inTurn((translator) => {
      if (unit) this.learned.set(row, unit);
      else this.learned.delete(row);
      translator.learn(String(row), unit);
    });
  }

  /** Answers at once while a memory is being indexed, when the queue stands still. */
  async status(): Promise<ResourceStatus> {
    const translator = await this.translator;
    const resources = await this.resources();
    const indexing = (): Activity | undefined =>
      this.memories.find(({ shelved }) => shelved.activity && !shelved.memory)?.shelved.activity;
    if (!indexing() && this.describe(resources) !== this.chosen)
      await this.inTurn(() => this.load(Promise.resolve(translator.memoryOptions)));
    const activity = indexing() ?? this.memories.find(({ shelved }) => shelved.activity)?.shelved.activity;
    if (!indexing()) this.hand(translator);
    return {
      basis: indexing() ? undefined : this.basis,
      memories: this.memories.length,
      units: this.memories.reduce((sum, { shelved }) => sum + (shelved.memory?.size ?? 0), 0),
      activity,
      problem: this.memories.find(({ shelved }) => shelved.problem)?.shelved.problem ?? this.refusal,
    };
  }

  private inTurn<T>(work: (translator: Translator) => T | Promise<T>): Promise<T> {
    const turn = this.queue.then(async () => work(await this.translator));
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private async open(readPack: PackReader): Promise<Translator> {
    const opening = openTranslator(this.setup.pair, readPack);
    const [translator] = await Promise.all([opening, this.load(opening.then(({ memoryOptions }) => memoryOptions))]);
    for (const preference of await unlessRefused(readPreferences(this.setup.pair), [])) translator.adapt(preference);
    translator.changeTemplates(await unlessRefused(readTemplateChanges(this.setup.pair), []));
    translator.adjustRules(await unlessRefused(readAdjustments(this.setup.pair), {}));
    this.learned = await unlessRefused(readConfirmed(this.setup), this.learned);
    for (const [row, unit] of this.learned) translator.learn(String(row), unit);
    return translator;
  }

  private async resources(): Promise<Resource[]> {
    const project = (await unlessRefused(database.projects.get(this.id), undefined)) ?? this.setup;
    const fromElsewhere = ({ imported, revisions }: Resource): boolean =>
      imported !== undefined || Object.keys(revisions).some((owner) => owner !== this.id);
    const wanted = rankResources(project, await unlessRefused(listResources(), []))
      .filter(({ resource, on }) => on && resource.entries > 0 && fromElsewhere(resource))
      .map(({ resource }) => resource);
    this.refusal = wanted.filter(isNewer).map(newerMessage).at(0);
    return wanted.filter((resource) => !isNewer(resource));
  }

  private describe(resources: readonly Resource[]): string {
    return JSON.stringify(resources.map((resource) => [resource.id, resource.name, stampOf(resource, this.id)]));
  }

  private async load(options: Promise<BuildOptions>): Promise<void> {
    // A pack that fails is reported by whoever opens it.
    options.catch(() => undefined);
    const resources = await this.resources();
    const { from, to } = this.setup.pair;
    const terms: Term[][] = [];
    for (const { id } of resources.filter(({ kind }) => kind === 'terms'))
      for (const key of await blockKeys(id)) terms.push(termsOf(entriesOf(await readBlock(id, key)), from, to));
    // The shelf now serves another project.
    if (this.closed) return;
    const memories = resources.filter(({ kind }) => kind === 'memory');
    this.memories = this.shelf
      .hold(memories, this.setup, options)
      .map((shelved, at) => ({ name: memories[at].name, shelved }));
    this.terms = terms.flat();
    this.chosen = this.describe(resources);
  }

  /** Gives the translator the resources as they now stand, if it does not have them. */
  private hand(translator: Translator): void {
    const basis = digest(`${this.chosen} ${this.memories.map(({ shelved }) => [!shelved.memory, shelved.aligned])}`);
    if (basis === this.basis) return;
    const memories = this.memories.flatMap(({ name, shelved: { memory } }) => (memory ? [{ name, memory }] : []));
    translator.use({ memories, terms: this.terms });
    this.basis = basis;
  }
}
