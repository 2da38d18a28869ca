import type { Draft } from '../chart/draft.ts';
import type { DraftOptions, Translator } from '../translator/types.ts';
import type { Passage } from '../worker/drafting.ts';

export type BatchDrafter = (passages: readonly Passage[]) => Promise<Draft[]>;

/** Few enough that all threads finish at nearly the same time. */
const BATCH = 10;

export const draftBatch = (translator: Translator, options: DraftOptions, passages: readonly Passage[]): Draft[] =>
  passages.map(({ source, ...context }) => translator.translate(source, { ...options, ...context }));

/** Drafts passages in batches, each by whichever drafter is free. A drafter that is not ready holds nothing up. */
export async function shareOut(
  passages: readonly Passage[],
  drafters: readonly Promise<BatchDrafter | undefined>[],
  report: (done: number) => void = () => undefined,
): Promise<Draft[]> {
  const drafts: Draft[] = [];
  let [taken, done] = [0, 0];
  return new Promise((resolve, reject) => {
    const work = async (ready: Promise<BatchDrafter | undefined>): Promise<void> => {
      const drafter = await ready;
      while (drafter && taken < passages.length) {
        const start = taken;
        const batch = await drafter(passages.slice(start, (taken += BATCH)));
        batch.forEach((draft, at) => (drafts[start + at] = draft));
        report((done += batch.length));
      }
      if (done === passages.length) resolve(drafts);
    };
    for (const ready of drafters) work(ready).catch(reject);
  });
}
