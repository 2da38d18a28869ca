// npm run pictures: follows first-job.md in Chromium, and remakes the manual's pictures.
import { expect } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { test } from '../../e2e/workstation.ts';

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

test('the first job', async ({ app, page }) => {
  await page.setViewportSize({ width: 1180, height: 620 });
  await page.goto('./');
  for (const name of ['memory.tsv', 'terms.csv']) {
    await page.locator('.pair-outlook [type=file]').setInputFiles(beside(name));
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await page.getByRole('button', { name: 'Done' }).click();
  }
  await expect(page.locator('.pair-outlook')).toContainText('“terms”');
  await page.getByRole('region', { name: 'New project' }).screenshot({ path: beside('start.png') });

  await page.locator('.text-input [type=file]').setInputFiles(beside('guia.html'));
  await expect(app.target(4)).toContainText('borrow up to five');
  await app.press('Control+Enter', 'Control+Enter');
  await app.phrase(3, 'of').click();
  await expect(app.menu).toBeVisible();
  await expect(page.getByRole('region', { name: 'Terms' })).toContainText('fee');
  await page.screenshot({ path: beside('menu.png'), clip: { x: 0, y: 40, width: 868, height: 440 } });
  await app.choices.filter({ hasText: 'leave out' }).click();
  await expect(app.editor).toHaveText('The annual fee is 45.50 euros.');

  await app.press('Control+Enter');
  await expect(page.getByRole('region', { name: 'Matches' })).toContainText('Repaired');
  await page.screenshot({ path: beside('match.png'), clip: { x: 0, y: 40, width: 1180, height: 320 } });

  await app.press('Control+ArrowUp');
  await app.retype('The annual fee is 54.50 euros.');
  await app.press('F6');
  await expect(page.getByRole('dialog')).toContainText('1 warning');
  const dialog = (await page.getByRole('dialog').boundingBox())!;
  await page.screenshot({ path: beside('checks.png'), clip: { ...dialog, height: 180 } });
  await app.press('Escape', 'Control+s');
  expect(await app.saved('Download the translated HTML')).toContain('<b>library card</b>');
});

test('the sample', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 760 });
  await page.goto('./');
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await expect(app.target(10)).not.toBeEmpty();
  await app.press('Control+Enter');
  await app.phrase(2, 'line').click();
  await expect(app.menu).toBeVisible();
  await expect(app.figures('All together').first()).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await page.screenshot({ path: beside('../screenshot.png') });
});
