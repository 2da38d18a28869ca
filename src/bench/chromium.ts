import { chromium, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import config from '../../playwright.config.ts';
import { writeTmx } from '../formats/resources/index.ts';
import type { Pair } from '../memory/index.ts';
import { plainSegment } from '../text/segment.ts';
import { CHARTWALK } from './process.ts';

export const UNITS = 200_000;
const PORT = 4183;
const PATIENCE_MS = 600_000;

function writeMemory(file: string, units: readonly Pair[]): void {
  const entries = units.map(({ source, target }) => ({
    variants: [
      { language: 'es', segment: plainSegment(source) },
      { language: 'en', segment: plainSegment(target) },
    ],
  }));
  writeFileSync(file, [...writeTmx(entries, { sourceLanguage: 'es' })].join(''));
}

/** A locator looks only twice a second, which would add to the time measured. */
export const appears = (page: Page, selector: string): Promise<unknown> =>
  page.waitForFunction((wanted) => document.querySelector(wanted), selector, { polling: 50 });

export async function importMemory(page: Page, file: string): Promise<void> {
  await page.locator('.pair-outlook [type=file]').setInputFiles(file);
  await appears(page, 'dialog [role=status]');
  await page.keyboard.press('Enter');
}

/** As a TSV file, so that each source stays one segment. */
export const openSources = (page: Page, sources: readonly string[]): Promise<void> =>
  page.locator('.text-input [type=file]').setInputFiles({
    name: 'job.tsv',
    mimeType: 'text/plain',
    buffer: Buffer.from(['es\ten', ...sources.map((source) => `${source}\t`)].join('\n')),
  });

/** Opens the app in Chromium, with a profile on disk as a user has, and the units in a TMX file. */
export async function inChromium(
  units: readonly Pair[],
  measure: (page: Page, file: string) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'chartwalk-bench-'));
  const file = join(folder, 'memory.tmx');
  writeMemory(file, units);
  console.log(`${units.length} units, ${Math.round(statSync(file).size / 1e6)} MB of TMX`);
  const server = spawn(CHARTWALK[0], [CHARTWALK[1], '--port', String(PORT)], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    if (server.exitCode !== null) throw new Error(`The app could not be served on port ${PORT}.`);
    const browser = await chromium.launchPersistentContext(join(folder, 'profile'), config.use?.launchOptions);
    try {
      browser.setDefaultTimeout(PATIENCE_MS);
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${PORT}/`);
      await measure(page, file);
    } finally {
      await browser.close();
    }
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
}
