import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test('a confirmed segment gives a template, which can be corrected and disabled', async ({ app, page }) => {
  await app.chooseLanguages('zh', 'en');
  await app.translate('法国强烈反对德国。\n\n日本强烈反对美国。');
  await app.retype('France strongly opposes Germany.');
  await app.press('Control+Enter');
  await expect(app.target(2)).toContainText(/^Japan strongly opposes/);

  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Templates…' }).click();
  const item = page.getByRole('listitem').filter({ hasText: 'From This project: 法国强烈反对德国。' });
  const translation = item.getByLabel('Translation of X1 强烈反对 X2');
  await expect(translation).toHaveValue('X1 strongly opposes X2');
  await translation.fill('X1 is dead against');
  await translation.press('Enter');
  await expect(item.getByRole('alert')).toContainText('lacks X2');
  await translation.fill('X1 is dead against X2');
  await translation.press('Enter');
  await expect(app.target(2)).toContainText(/^Japan is dead against/);

  await page.reload();
  await app.target(2).click();
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Templates…' }).click();
  await expect(translation).toHaveValue('X1 is dead against X2');
  await item.getByLabel('Use').uncheck();
  await expect(app.target(2)).toContainText(/^Japan(?! is dead)/);
});
