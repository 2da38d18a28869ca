import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { type Dump, dumpStorage, loadStorage } from '../src/storage/fixtures/dump.fixture.ts';
import { test } from './workstation.ts';

const STORED = JSON.parse(readFileSync('src/storage/fixtures/format-2.database.json', 'utf8')) as Dump;
const BACKUP = readFileSync('src/storage/fixtures/format-2.chartwalk');

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();
const projects = (page: Page) => page.getByRole('region', { name: 'Saved projects' }).getByRole('link');
const violations = async (page: Page) =>
  (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => [id, nodes[0].html]);

/** From a page of the same origin that does not open the database. */
async function store(page: Page, dump: Dump): Promise<void> {
  await page.goto('./notice.txt');
  await page.evaluate(loadStorage, dump);
  await page.goto('./');
}

async function choose(page: Page, buffer: Buffer): Promise<void> {
  const file = { name: 'backup.chartwalk', mimeType: 'application/octet-stream', buffer };
  await page.getByRole('region', { name: 'Backup' }).locator('[type=file]').setInputFiles(file);
}

test('a stored database opens, and its backup restores whole into an empty browser', async ({ app, page, browser }) => {
  const other = await browser.newPage();
  await store(other, STORED);
  await expect(projects(other)).toHaveCount(3);
  const download = other.waitForEvent('download');
  await click(other, 'Back up');
  const backup = readFileSync(await (await download).path());
  await expect(other.getByText('Last backup')).toBeVisible();
  await other.close();

  await page.goto('./');
  await choose(page, backup);
  await expect(page.getByRole('dialog')).toContainText('3 projects, 3 memories, 2 term bases, 1 test set');
  await click(page, 'Restore');
  await expect(page.getByRole('dialog')).toContainText('The backup is restored');
  expect(await violations(page)).toEqual([]);
  await click(page, 'Done');
  await expect(page.getByLabel('Theme')).toHaveValue('dark');
  await page.getByRole('link', { name: 'Faro' }).click();
  await expect(app.target(3)).toHaveText('The boat is running la');
  await expect(page.locator('.key-hints')).toContainText('Alt+F10 confirm');
  await app.press('Control+s');
  expect(await app.saved('Download the translated HTML')).toContain('<p>The <b>lighthouse</b> is white. Très 白!</p>');

  await app.translate('La marea sube de noche.');
  await expect(app.target(1)).toHaveText('The tide rises at night.');
});

test('a cut-off backup, or one that fails late in its restoring, changes nothing', async ({ app, page }) => {
  await page.goto('./');
  await expect(page.getByText('No projects yet')).toBeVisible();
  const before = await page.evaluate(dumpStorage);
  await app.openFile('backup.chartwalk', BACKUP);
  await expect(page.getByRole('alert')).toContainText('Open it with “Restore…”');
  await choose(page, BACKUP.subarray(0, -3));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('cut off');
  await click(page, 'Close');
  await choose(page, gzipSync(String(gunzipSync(BACKUP)).replace(/(?<="grades".*"subjectId":")/, 'unknown')));
  await click(page, 'Restore');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('belong to nothing');
  expect(await page.evaluate(dumpStorage)).toEqual(before);
});

test('a backup that finds no room changes nothing', async ({ page, baseURL }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL!).origin, quotaSize: 8000 });
  await page.goto('./');
  await expect(page.getByText('No projects yet')).toBeVisible();
  const before = await page.evaluate(dumpStorage);
  await choose(page, BACKUP);
  await click(page, 'Restore');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/disk is full.*Nothing was changed/);
  expect(await page.evaluate(dumpStorage)).toEqual(before);
});

test('deleting is undone after a reload', async ({ page }) => {
  async function undo(name: string, isBack: () => Promise<void>): Promise<void> {
    const button = page.getByRole('button', { name: `Undo deleting ${name}` });
    await expect(button).toBeVisible();
    await page.reload();
    await button.click();
    await expect(button).toBeHidden();
    await isBack();
  }
  const link = (name: string) => page.getByRole('link', { name });

  await store(page, STORED);
  await click(page, 'Delete Faro');
  await click(page, 'Delete');
  await expect(projects(page)).toHaveCount(2);
  await undo('Faro', () => expect(link('Faro')).toBeVisible());
  await click(page, 'Erase Un borrador que sobra');
  await click(page, 'Erase');
  await expect(page.getByRole('region', { name: 'Recently deleted' })).toBeHidden();

  await link('Resources').click();
  await link('My terms').click();
  await click(page, 'Edit');
  await click(page, 'Delete the term');
  await undo('boya', () => expect(page.getByRole('cell', { name: 'buoy' })).toBeVisible());
  await click(page, 'Delete');
  await click(page, 'Delete');
  await expect(link('My terms')).toBeHidden();
  expect(await violations(page)).toEqual([]);
  await undo('My terms', () => expect(link('My terms')).toContainText('1 entry'));

  await page.goto('./#/measure');
  await link('Prueba').click();
  await click(page, 'Delete the test set');
  await click(page, 'Delete');
  await undo('Prueba', () => link('Prueba').click());
  await expect(page.getByRole('table', { name: 'Grades' })).toBeVisible();
});

test('a newer database is refused untouched', async ({ page }) => {
  const stores = Object.fromEntries(Object.entries(STORED.stores).filter(([name]) => name !== 'adjustments'));
  const newer = { ...STORED, version: 990, stores };
  await store(page, newer);
  await expect(page.getByRole('heading', { name: 'Update needed' })).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('A newer Chartwalk has stored work');
  expect(JSON.stringify(await page.evaluate(dumpStorage))).toBe(JSON.stringify(newer));
});

test('a memory of a newer format is left out of the drafts, with a message', async ({ app, page }) => {
  const newer = structuredClone(STORED);
  for (const resource of newer.stores.resources.records) Object.assign(resource, { formatVersion: 99 });
  await store(page, newer);
  await app.translate('La marea sube de noche.');
  await expect(page.getByText(/A newer Chartwalk saved “.*” \(format 99\)/)).toBeVisible();
  await expect(page.getByRole('region', { name: 'Matches' }).getByText('The tide rises at night.')).toBeHidden();
});
