import { expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import type { Project, Resource, Row } from '../src/storage/records.ts';
import { gotoBare, stored, test, writeFirstDatabase } from './profile.ts';

const TEXT = 'El gato duerme.\nEl perro come.\nLa casa es grande.\nEl niño lee.';
const FIRST = JSON.parse(readFileSync('src/storage/format-1.fixture.json', 'utf8'));

/** Resolves once the page, with a transaction under way, has stopped for good in the nth call of a method. */
async function stopsIn(page: Page, method: 'put' | 'add' | 'createIndex', store: string, nth: number) {
  await page.addInitScript(
    ([method, store, nth]) => {
      const real = IDBObjectStore.prototype[method] as (...parameters: unknown[]) => never;
      IDBObjectStore.prototype[method] = function (this: IDBObjectStore, ...parameters: unknown[]) {
        if (this.name === store && --nth === 0) {
          console.log('stopped');
          for (;;);
        }
        return real.apply(this, parameters);
      };
    },
    [method, store, nth] as [typeof method, string, number],
  );
  return {
    stopped: page.waitForEvent('console', { predicate: (message) => message.text() === 'stopped', timeout: 0 }),
  };
}

/** Keeps the project's stores busy for ever, as a long import in another tab does for a while. */
const occupy = (page: Page, stores: string[]): Promise<void> =>
  page.evaluate(async (stores) => {
    const opening = indexedDB.open('chartwalk');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const store = opening.result.transaction(stores, 'readwrite').objectStore(stores[0]);
    const spin = (): unknown => (store.get(0).onsuccess = spin);
    await new Promise((resolve) => (store.get(0).onsuccess = () => resolve(spin())));
  }, stores);

const PHRASE = 'The child is reading a book';

for (const busy of [false, true])
  test(`killed during typing${busy ? ', behind a long transaction' : ''}`, async ({ profile }) => {
    const { app, page, kill } = await profile.launch();
    await app.translate(TEXT);
    await expect(page.locator('.save-state')).toHaveText('Saved');
    const address = page.url();
    if (busy) await occupy(page, ['rows', 'projects', 'blocks']);
    const confirmed = ['One cat.', 'Two dogs.', 'Three houses.'];
    for (const text of confirmed) {
      await app.retype(text);
      await app.press('Control+Enter');
    }
    await app.retype('');
    // A fast typist's keys come a tenth of a second apart, so half a second is five. A busy machine types slower.
    await page.keyboard.type(PHRASE, { delay: 100 });
    await kill();

    const next = await profile.launch();
    await next.page.goto(address);
    await expect(next.page.getByText('3 of 4 confirmed')).toBeVisible();
    for (const [at, text] of confirmed.entries()) await expect(next.app.target(at + 1)).toHaveText(text);
    const kept = await next.app.text(4);
    expect(kept).toBe(PHRASE.slice(0, kept.length));
    expect(kept.length).toBeGreaterThanOrEqual(PHRASE.length - 5);
    await expect.poll(() => stored<Resource>(next.page, 'resources')).toMatchObject([{ entries: 3 }]);
  });

test('killed during the import of a memory', async ({ profile }) => {
  const unit = (at: number) =>
    `<tu><tuv xml:lang="es"><seg>Frase ${at}</seg></tuv><tuv xml:lang="en"><seg>Sentence ${at}</seg></tuv></tu>`;
  const tmx = `<tmx version="1.4"><header srclang="es"/><body>${Array.from({ length: 5000 }, (_, at) => unit(at)).join('')}</body></tmx>`;
  const { app, page, kill } = await profile.launch();
  await page.goto('#/resources');
  await app.chooseResource('whole.tmx', tmx);
  await expect.poll(() => stored<Resource>(page, 'resources')).toHaveLength(1);
  await app.press('Escape');
  await page.workers()[0].evaluate(() => {
    const { add } = IDBObjectStore.prototype;
    let blocks = 0;
    IDBObjectStore.prototype.add = function (...parameters) {
      if (this.name === 'blocks' && ++blocks === 3) for (console.log('stopped'); ;);
      return add.apply(this, parameters);
    };
  });
  const stopped = page.waitForEvent('console', (message) => message.text() === 'stopped');
  await app.chooseResource('half.tmx', tmx);
  await stopped;
  await kill();

  const next = await profile.launch();
  await gotoBare(next.page);
  expect(await stored(next.page, 'blocks')).toHaveLength(7);
  await next.page.goto('./#/resources');
  await expect.poll(async () => (await stored(next.page, 'blocks')).length).toBe(5);
  expect(await stored(next.page, 'imports')).toEqual([]);
  expect(await stored(next.page, 'resources')).toMatchObject([{ name: 'whole', entries: 5000 }]);
});

test('killed during the import of a document', async ({ profile }) => {
  const { app, page, kill } = await profile.launch();
  await app.translate(TEXT);
  await page.getByRole('link', { name: 'Chartwalk' }).click();
  await page.workers()[0].evaluate(() => {
    const { add } = IDBObjectStore.prototype;
    let rows = 0;
    IDBObjectStore.prototype.add = function (...parameters) {
      if (this.name === 'rows' && ++rows === 200) for (console.log('stopped'); ;);
      return add.apply(this, parameters);
    };
  });
  const stopped = page.waitForEvent('console', (message) => message.text() === 'stopped');
  const buffer = Buffer.from('<p>El gato duerme.</p>'.repeat(300));
  await page.locator('.text-input [type=file]').setInputFiles({ name: 'half.html', mimeType: 'text/html', buffer });
  await stopped;
  await kill();

  const next = await profile.launch();
  await next.page.goto('./');
  await expect(next.page.locator('.project-list li')).toHaveText([/El gato duerme.*of 4 confirmed/]);
  expect(await stored(next.page, 'rows')).toHaveLength(4);
  expect(await stored(next.page, 'originals')).toEqual([]);
});

test('killed during the upgrade of the database, and again during the migration of a project', async ({ profile }) => {
  const more = Array.from({ length: 300 }, (_, at) => ({ ...FIRST.tables.rows[0], index: 3 + at }));
  const [project] = FIRST.tables.projects;
  const gaps = [...project.gaps, ...more.map(() => '\n')];
  const tables = {
    ...FIRST.tables,
    projects: [{ ...project, gaps, segments: 303, confirmed: 301 }],
    rows: [...FIRST.tables.rows, ...more],
  };

  const upgrading = await profile.launch();
  await gotoBare(upgrading.page);
  await writeFirstDatabase(upgrading.page, { schema: FIRST.schema, tables });
  const inUpgrade = await stopsIn(upgrading.page, 'createIndex', 'templates', 1);
  await upgrading.page.goto('./', { waitUntil: 'commit' });
  await inUpgrade.stopped;
  await upgrading.kill();

  const migrating = await profile.launch();
  await gotoBare(migrating.page);
  // Chromium's list of databases shows the aborted version until the database is opened.
  const version = await migrating.page.evaluate(async () => {
    const opening = indexedDB.open('chartwalk');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.close();
    return opening.result.version;
  });
  expect(version).toBe(10);
  const inMigration = await stopsIn(migrating.page, 'put', 'rows', 250);
  await migrating.page.goto('./#/project/p1', { waitUntil: 'commit' });
  await inMigration.stopped;
  await migrating.kill();

  const { app, page } = await profile.launch();
  await gotoBare(page);
  expect(await stored<Project>(page, 'projects')).toEqual(tables.projects);
  expect(await stored<Row>(page, 'rows')).toEqual(tables.rows);
  await page.goto('./#/project/p1');
  await expect(page.getByText('301 of 303 confirmed')).toBeVisible();
  const text = await app.download('TXT');
  expect(text).toMatch(/^The cat sleeps\. {2}The dog ea\n\n/);
  expect(text.match(/The cat sleeps\./g)).toHaveLength(301);
});
