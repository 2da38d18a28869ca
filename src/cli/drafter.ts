import { setImmediate } from 'node:timers/promises';
import type { Draft } from '../chart/draft.ts';
import type { OutsideDraft } from '../engines/outside/outside-draft.ts';
import type { Segment } from '../text/segment.ts';
import type { LanguagePair } from '../translator/types.ts';
import { type Host, UsageError } from './command.ts';
import { chooseDraftOptions } from './draft-options.ts';
import { type BatchDrafter, draftBatch, shareOut } from './sharing.ts';
import type { Options } from './options.ts';
import { parseOutsideOptions } from './outside-options.ts';
import { openOutside, type Outside } from './outside.ts';
import { openWithResources } from './resources.ts';

const PROGRESS_EVERY = 1000;
/** Each thread takes some 200 MB. */
const THREADS = { usual: 2, most: 64 };
/** Fewer segments are done before another thread has started and warmed up. */
const FEWEST_SHARED = 200;
/** Each thread gets a copy of the memories, so with more units than this none is started unasked. */
const MOST_COPIED = 50_000;

export interface Drafter {
  outside?: Outside;
  /** The segments follow those of the last call. */
  draft(sources: readonly Segment[], outside?: readonly (readonly OutsideDraft[])[]): Promise<Draft[]>;
}

function chooseThreads({ threads }: Options): number | undefined {
  if (threads === undefined) return undefined;
  if (/^[1-9]\d*$/.test(threads) && Number(threads) <= THREADS.most) return Number(threads);
  throw new UsageError(`--threads takes a number from 1 to ${THREADS.most}, not "${threads}".`);
}

/** `own` names the outside engines that the document brings. Without its `texts`, each segment is a document. */
export async function openDrafter(
  pair: LanguagePair,
  options: Options,
  host: Host,
  own: string[] = [],
  texts?: string[],
): Promise<Drafter> {
  const [asked, threads] = [parseOutsideOptions(options), chooseThreads(options)];
  // With no engine there is no need of a pack, so this works for any pair.
  if (options.engines === 'none')
    return {
      draft: (sources) => Promise.resolve(sources.map(({ text, tags }) => ({ text, tags: [...tags], phrases: [] }))),
    };
  const names = [...new Set([...asked.names, ...own])];
  const { translator, resources } = await openWithResources(pair, options, host, names.length > 0);
  const draftOptions = { ...chooseDraftOptions(options, translator, names), menus: options.json === true };
  if (texts) draftOptions.setting = translator.settingOf(texts, draftOptions.setting);

  const drafters: Promise<BatchDrafter | undefined>[] = [
    // It waits a turn, so that the other threads' answers come in between its batches.
    Promise.resolve((passages) => setImmediate().then(() => draftBatch(translator, draftOptions, passages))),
  ];
  const units = resources.memories.reduce((sum, { memory }) => sum + memory.size, 0);
  // What is learned from a document's outside drafts is in this thread alone.
  let unstarted = names.length > 0 ? 0 : (threads ?? (units > MOST_COPIED ? 1 : THREADS.usual)) - 1;
  function startThreads(): void {
    const memories = resources.memories.map(({ name, memory }) => ({ name, arrays: memory.arrays }));
    for (; unstarted > 0 && host.startThread; unstarted--) {
      const opened = host.startThread().open({ pair, options: draftOptions, memories, terms: resources.terms });
      // Two batches wait for it, so that it never idles while this thread is drafting.
      drafters.push(opened, opened);
    }
  }

  let last: string | undefined;
  return {
    outside: await openOutside(asked, draftOptions.engines, translator, host),
    draft(sources, outside) {
      if (sources.length >= FEWEST_SHARED) startThreads();
      const passages = sources.map((source, i) => ({
        source,
        previous: sources[i - 1]?.text ?? last,
        outside: outside?.[i],
      }));
      last = sources.at(-1)?.text ?? last;
      let reported = 0;
      return shareOut(passages, drafters, (done) => {
        if (texts && done > reported + PROGRESS_EVERY)
          host.report(`${(reported += PROGRESS_EVERY)} of ${sources.length} segments`);
      });
    },
  };
}
