import type { Page } from '@playwright/test';
import { statSync } from 'node:fs';
import { appears, importMemory, inChromium, UNITS } from './chromium.ts';
import { makeCorpus } from './memory-corpus.ts';
import { rounded } from './scores.ts';

/** The time that the work takes, and the most that the page's heap and buffers hold meanwhile, garbage included. */
async function watch(page: Page, work: () => Promise<unknown>): Promise<Record<string, number>> {
  const session = await page.context().newCDPSession(page);
  let peak = 0;
  const look = async (): Promise<void> => {
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    peak = Math.max(peak, usedSize + backingStorageSize);
  };
  const start = performance.now();
  let done = false;
  const working = work().finally(() => (done = true));
  while (!done) await Promise.all([look(), page.waitForTimeout(50)]);
  await working;
  return { seconds: rounded((performance.now() - start) / 1000), 'peak MB': Math.round(peak / 1e6) };
}

async function measure(page: Page, memory: string, size: number): Promise<void> {
  const file = `${memory}.chartwalk`;
  const click = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click();
  await importMemory(page, memory);
  await page.reload();
  const backingUp = await watch(page, async () => {
    const [download] = await Promise.all([page.waitForEvent('download'), click('Back up')]);
    await download.saveAs(file);
  });
  await page.evaluate(
    () => new Promise((resolve) => (indexedDB.deleteDatabase('chartwalk').onsuccess = () => resolve(0))),
  );
  await page.reload();
  const checking = await watch(page, async () => {
    await page.locator('[aria-label=Backup] [type=file]').setInputFiles(file);
    await appears(page, 'dialog .primary');
  });
  const restoring = await watch(page, () => click('Restore').then(() => appears(page, 'dialog [role=status]')));
  await click('Done');
  await page.getByRole('link', { name: 'Resources' }).click();
  await page.getByText(`Memory · ${size.toLocaleString('en')} units`).waitFor();
  console.log(`${rounded(statSync(file).size / 1e6)} MB of backup`);
  console.table({ 'Back up': backingUp, Check: checking, Restore: restoring });
}

/** A memory of 200,000 units, backed up and restored into an empty database in Chromium. */
export const benchBackup = (size = UNITS): Promise<void> =>
  inChromium(makeCorpus(size).units, (page, memory) => measure(page, memory, size));
