import { chromium, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import config from '../../playwright.config.ts';
import { writeTmx } from '../formats/resources/index.ts';
import { plainSegment } from '../text/segment.ts';
import { makeCorpus } from './memory-corpus.ts';
import { CHARTWALK } from './process.ts';
import { rounded } from './scores.ts';

const UNITS = 200_000;
const PORT = 4183;
const PATIENCE_MS = 600_000;

/** Returns sources to translate, each near a unit. */
function writeMemory(file: string, size: number): string[] {
  const { units, queries } = makeCorpus(size);
  const entries = units.map(({ source, target }) => ({
    variants: [
      { language: 'es', segment: plainSegment(source) },
      { language: 'en', segment: plainSegment(target) },
    ],
  }));
  writeFileSync(file, [...writeTmx(entries, { sourceLanguage: 'es' })].join(''));
  return queries.edited;
}

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return rounded((performance.now() - start) / 1000);
}

async function measure(page: Page, file: string, sources: string[]): Promise<void> {
  const matched = (): Promise<void> => page.locator('.matches li').first().waitFor();
  const aligning = page.getByText(/^Aligning/);
  await page.goto(`http://127.0.0.1:${PORT}/`);
  const imported = await seconds(async () => {
    await page.locator('.pair-outlook [type=file]').setInputFiles(file);
    await page.getByRole('button', { name: 'Done' }).click();
  });
  // A TSV file, so that each source stays one segment.
  const document = {
    name: 'job.tsv',
    mimeType: 'text/plain',
    buffer: Buffer.from(['es\ten', ...sources.map((source) => `${source}\t`)].join('\n')),
  };
  const indexed = await seconds(() => page.locator('.text-input [type=file]').setInputFiles(document).then(matched));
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

/** A TMX file of 200,000 units, through the app in Chromium, with a profile on disk as a user has. */
export async function benchBrowser(size = UNITS): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'chartwalk-bench-'));
  const file = join(folder, 'memory.tmx');
  const sources = writeMemory(file, size);
  console.log(`${size} units, ${Math.round(statSync(file).size / 1e6)} MB of TMX`);
  const server = spawn(CHARTWALK[0], [CHARTWALK[1], '--port', String(PORT)], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    if (server.exitCode !== null) throw new Error(`The app could not be served on port ${PORT}.`);
    const browser = await chromium.launchPersistentContext(join(folder, 'profile'), config.use?.launchOptions);
    browser.setDefaultTimeout(PATIENCE_MS);
    await measure(await browser.newPage(), file, sources).finally(() => browser.close());
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
}
