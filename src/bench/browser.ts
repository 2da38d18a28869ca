import type { Page } from '@playwright/test';
import { appears, importMemory, inChromium, openSources, UNITS } from './chromium.ts';
import { makeCorpus } from './memory-corpus.ts';
import { rounded } from './scores.ts';

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return rounded((performance.now() - start) / 1000);
}

async function measure(page: Page, file: string, sources: string[]): Promise<void> {
  const matched = (): Promise<unknown> => appears(page, '.matches li');
  const aligning = page.getByText(/^Aligning/);
  const imported = await seconds(() => importMemory(page, file));
  const indexed = await seconds(() => openSources(page, sources).then(matched));
  const aligned = await seconds(() => aligning.waitFor().then(() => aligning.waitFor({ state: 'hidden' })));
  const reopened = await seconds(() => page.reload().then(matched));
  if (await aligning.isVisible()) throw new Error('The memory was aligned again on reopening.');
  console.table({
    'Read and store': { seconds: imported },
    'Load the pack and index': { seconds: indexed },
    'Import, until matches work': { seconds: rounded(imported + indexed), limit: 10 },
    'Alignment, in the background': { seconds: aligned, limit: 60 },
    'Reopening the project': { seconds: reopened, limit: 3 },
  });
}

/** A TMX file of 200,000 units, through the app in Chromium. */
export async function benchBrowser(size = UNITS): Promise<void> {
  const { units, queries } = makeCorpus(size);
  await inChromium(units, (page, file) => measure(page, file, queries.edited));
}
