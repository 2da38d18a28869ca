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

/** Serves the app and starts Chromium with an empty profile on disk, as a user has. `folder` is for the work's files. */
export async function inFreshProfile(
  work: (page: Page, address: string, folder: string) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'chartwalk-bench-'));
  const server = spawn(CHARTWALK[0], [CHARTWALK[1], '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const address = /http:\S+/.exec(String(greeting))?.[0];
    if (!address) throw new Error('The app could not be served.');
    const browser = await chromium.launchPersistentContext(join(folder, 'profile'), config.use?.launchOptions);
    try {
      browser.setDefaultTimeout(PATIENCE_MS);
      await work(await browser.newPage(), address, folder);
    } finally {
      await browser.close();
    }
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
}

/** Opens the app in Chromium, with the units in a TMX file. */
export const inChromium = (
  units: readonly Pair[],
  measure: (page: Page, file: string) => Promise<void>,
): Promise<void> =>
  inFreshProfile(async (page, address, folder) => {
    const file = join(folder, 'memory.tmx');
    writeMemory(file, units);
    console.log(`${units.length} units, ${Math.round(statSync(file).size / 1e6)} MB of TMX`);
    await page.goto(address);
    await measure(page, file);
  });
