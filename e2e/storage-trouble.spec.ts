import { expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import type { Row } from '../src/storage/records.ts';
import { gotoBare, stored, test, writeFirstDatabase } from './profile.ts';
import { Workstation } from './workstation.ts';

const TEXT = 'El gato duerme.\nEl perro come.';
const warnings = (page: Page) => page.getByRole('region', { name: 'Storage warnings' });

test('a full disk warns on every screen, gives the work, and saves it once there is room', async ({ profile }) => {
  const { app, page, context } = await profile.launch();
  await page.goto('./');
  const session = await context.newCDPSession(page);
  const { origin } = new URL(page.url());
  await gotoBare(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await app.translate(TEXT);
  await app.retype('No room for this');
  await app.press('Control+Enter');
  await expect(warnings(page)).toContainText('is not saved. The disk is full');
  await expect(page.locator('.save-state')).toHaveText('Not saved');

  await page.getByRole('link', { name: 'Chartwalk' }).click();
  expect(await app.saved('Download the work')).toContain('No room for this');
  const leaving = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await leaving).dismiss();
  await warnings(page).getByRole('link', { name: 'Open it' }).click();
  await expect(app.target(1)).toHaveText('No room for this');

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await expect(page.locator('.save-state')).toHaveText('Saved');
  await expect(warnings(page)).toBeHidden();
  await page.reload();
  await expect(app.target(1)).toHaveText('No room for this');
});

test('where the browser may store nothing, a file is still translated and exported', async ({ profile }) => {
  profile.refuseSiteData();
  const { app, page } = await profile.launch();
  const faults: Error[] = [];
  page.on('pageerror', (error) => faults.push(error));
  await page.goto('./');
  await expect(warnings(page)).toContainText('The browser refuses to store data');
  await app.openFile('cats.html', Buffer.from('<h1>El gato duerme.</h1>'));
  await expect(app.target(1)).toContainText('cat');
  await app.retype('Kept nowhere');
  await expect(warnings(page)).toContainText('“cats” is not saved');
  await app.press('Control+s');
  expect(await app.saved('Download the translated HTML')).toContain('<h1>Kept nowhere</h1>');
  expect(faults).toEqual([]);
});

test('with localStorage full, settings hold for the tab, work is saved, and persistence is asked for', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    let granted = false;
    navigator.storage.persist = async () => (granted = true);
    navigator.storage.persisted = async () => granted;
  });
  await page.goto('./');
  await expect(page.getByText('The browser may erase it')).toBeVisible();
  await app.translate(TEXT);
  await page.getByLabel('Theme').selectOption('dark');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(warnings(page)).toContainText('refuses to store settings');
  await app.editor.focus();
  await app.retype('Saved all the same');
  await app.press('Control+Enter');
  await expect.poll(async () => (await stored<Row>(page, 'rows'))[0].target?.text).toBe('Saved all the same');
  await page.getByRole('link', { name: 'Chartwalk' }).click();
  await expect(page.getByText('The browser has agreed to keep it')).toBeVisible();
});

test('an upgrade that an old tab blocks says so, and goes on when that tab closes', async ({ page, context }) => {
  const old = await context.newPage();
  await gotoBare(old);
  await writeFirstDatabase(old, JSON.parse(readFileSync('src/storage/format-1.fixture.json', 'utf8')), true);
  await page.goto('./');
  await expect(warnings(page)).toContainText('Another tab has an older Chartwalk open');
  await old.close();
  await expect(page.getByRole('link', { name: 'Animales' })).toBeVisible();
  await expect(warnings(page)).toBeHidden();
});

test('another tab may rename an open project and change settings, but not delete it', async ({
  app,
  page,
  context,
}) => {
  await app.translate(TEXT);
  const second = await context.newPage();
  await second.goto('./');
  await second.getByRole('button', { name: /^Delete/ }).click();
  await second.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(second.getByRole('alert')).toContainText('open in another tab');
  await second.getByRole('button', { name: /^Rename/ }).click();
  await second.getByLabel('Name', { exact: true }).fill('Pets');
  await second.keyboard.press('Enter');
  await expect(second.getByRole('link', { name: 'Pets' })).toBeVisible();
  await second.getByLabel('Theme').selectOption('dark');

  await expect(page.getByLabel('Theme')).toHaveValue('dark');
  await app.retype('From the first tab');
  await page.getByRole('link', { name: 'Chartwalk' }).click();
  await second.getByRole('link', { name: 'Pets' }).click();
  await expect(new Workstation(second).target(1)).toHaveText('From the first tab');
  await expect(second.getByRole('heading', { name: 'Pets' })).toBeVisible();
});
