import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { CLI } from './build.ts';
import { test } from './workstation.ts';

const SENTENCE = 'El precio del petróleo ha subido mucho, según dijeron los expertos.';

test('the chart shows the frame and the tree of a parsed edge', async ({ app, page }) => {
  await app.translate('El gobierno no ha firmado el acuerdo.');
  await app.press('F4');
  await page
    .locator('.edge', { hasText: /government (has|did) not sign/i })
    .last()
    .hover();
  await expect(page.getByLabel('Frame')).toContainText(/SIGN.*aspect=perfect polarity=negative[^]*subject: GOVERNMENT/);
  await expect(page.getByLabel('Tree')).toContainText('(noun gobierno)');
});

test('another pipeline drafts the untouched segments again, and is remembered', async ({ app, page }) => {
  const command = [CLI, 'translate', '--pipeline', 'pangloss'];
  const pangloss = execFileSync(process.execPath, command, { input: SENTENCE, encoding: 'utf8' }).trim();
  await app.translate(`${SENTENCE}\n\n${SENTENCE}`);
  expect(await app.text(2)).not.toBe(pangloss);
  await app.retype('Mine.');
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('radio', { name: /Pangloss/ }).check();
  await expect(app.target(2)).toHaveText(pangloss);
  await expect(app.target(1)).toHaveText('Mine.');
  await page.reload();
  await page.getByRole('button', { name: 'Settings' }).click();
  await expect(page.getByRole('radio', { name: /Pangloss/ })).toBeChecked();
});

test('picks adjust the weights of later projects, until they are reset', async ({ app, page }) => {
  await app.translate('El coche es rojo.');
  await app.phrase(1, 'car').click();
  await app.choices.getByText('vehicle', { exact: true }).click();
  await page.getByRole('button', { name: 'Settings' }).click();
  await expect(page.getByText('Picks learned from: 1.')).toBeVisible();
  await page.reload();

  await app.translate('El coche es azul.');
  await expect(app.target(1)).toContainText('vehicle');
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Reset the weights' }).click();
  await expect(app.target(1)).toContainText('car');
});
