import { type BrowserContext, chromium, type Page } from '@playwright/test';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import config from '../playwright.config.ts';
import { test as base, Workstation } from './workstation.ts';

export interface Visit {
  context: BrowserContext;
  page: Page;
  app: Workstation;
  /** SIGKILL, which gives no process time to write anything. */
  kill(): Promise<void>;
}

/** A Chromium profile on disk, as a user has, which outlives the browsers that are started on it. */
export class Profile {
  private context: BrowserContext | undefined;

  constructor(private readonly folder: string) {}

  /** What "Don't allow sites to save data" in Chromium's settings does. */
  refuseSiteData(): void {
    mkdirSync(join(this.folder, 'Default'), { recursive: true });
    const preferences = { profile: { default_content_setting_values: { cookies: 2 } } };
    writeFileSync(join(this.folder, 'Default', 'Preferences'), JSON.stringify(preferences));
  }

  async launch(): Promise<Visit> {
    const { launchOptions, baseURL, viewport, permissions, serviceWorkers } = config.use!;
    const context = await chromium.launchPersistentContext(this.folder, {
      ...launchOptions,
      baseURL,
      viewport,
      permissions,
      serviceWorkers,
    });
    this.context = context;
    const [page] = context.pages();
    const session = await context.browser()!.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const { id } = processInfo.find(({ type }) => type === 'browser')!;
    async function kill(): Promise<void> {
      const closed = once(context as never, 'close');
      // Playwright starts the browser as the leader of a process group. Storage is written by another of its processes.
      process.kill(process.platform === 'win32' ? id : -id, 'SIGKILL');
      await closed;
    }
    return { context, page, app: new Workstation(page), kill };
  }

  async close(): Promise<void> {
    await this.context?.close();
  }
}

export const test = base.extend<{ profile: Profile }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async profile({}, use, testInfo) {
    const profile = new Profile(testInfo.outputPath('profile'));
    await use(profile);
    await profile.close();
  },
});

/** The records of a store, as they lie in the database. */
export const stored = <T>(page: Page, store: string): Promise<T[]> =>
  page.evaluate(async (store) => {
    const opening = indexedDB.open('chartwalk');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const reading = opening.result.transaction(store).objectStore(store).getAll();
    await new Promise((resolve) => (reading.onsuccess = resolve));
    opening.result.close();
    return reading.result;
  }, store);

/** A page of the app's origin that runs none of its code. */
export async function gotoBare(page: Page): Promise<void> {
  await page.goto('notice.txt');
}

interface FirstDatabase {
  schema: Record<string, string>;
  tables: Record<string, object[]>;
}

/** Writes the database as version 1 did. With `stayOpen`, the page is an old tab that does not let go of it. */
export const writeFirstDatabase = (page: Page, database: FirstDatabase, stayOpen = false): Promise<void> =>
  page.evaluate(
    async ([json, stayOpen]) => {
      const { schema, tables } = JSON.parse(json) as FirstDatabase;
      const pathOf = (key: string) => (key.startsWith('[') ? key.slice(1, -1).split('+') : key.replace('++', ''));
      const opening = indexedDB.open('chartwalk', 10);
      opening.onupgradeneeded = () => {
        for (const [name, keys] of Object.entries(schema)) {
          const [key, ...indexes] = keys.split(', ');
          const store = opening.result.createObjectStore(name, { keyPath: pathOf(key), autoIncrement: key[0] === '+' });
          for (const index of indexes) store.createIndex(index, pathOf(index));
          for (const record of tables[name] ?? []) store.add(record);
        }
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
      if (stayOpen) Object.assign(window, { connection: opening.result });
      else opening.result.close();
    },
    [JSON.stringify(database), stayOpen] as const,
  );
