import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test('the domain, the style and a preferred parse change the drafts, and are kept', async ({ app, page }) => {
  await app.chooseLanguages('en', 'ko');
  await app.translate('She saw the man with the telescope.\n\nThe software needs a driver.\n\nWe restart the server.');
  const [domain, style] = [page.getByLabel('Domain', { exact: true }), page.getByLabel('Style', { exact: true })];
  await expect(domain.locator(':checked')).toContainText('Computing');
  await expect(app.target(2)).toContainText('드라이버');
  await expect(app.target(2)).not.toContainText('니다');
  await domain.selectOption('transport');
  await expect(app.target(2)).toContainText('운전자');
  await style.selectOption('polite');
  await expect(app.target(1)).toContainText('니다');

  const before = await app.text(1);
  await page.getByRole('button', { name: 'Chart', exact: true }).click();
  await page.getByRole('button', { name: 'Rival parses' }).click();
  const parses = page.getByRole('list', { name: 'Parses' }).getByRole('listitem');
  const wanted = (await parses.nth(1).locator('p').textContent())!;
  const rival = parses.filter({ has: page.getByText(wanted, { exact: true }) }).first();
  await expect(async () => {
    await rival.getByRole('button', { name: 'Prefer' }).click();
    await expect(app.target(1)).toContainText(wanted, { timeout: 100 });
  }).toPass({ intervals: [0] });
  await app.press('Escape');

  await page.reload();
  await expect(domain).toHaveValue('transport');
  await style.selectOption('plain');
  await expect(app.target(1)).not.toContainText('니다');
  await style.selectOption('polite');
  await expect(app.target(1)).toContainText(wanted);
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Reset the grammar' }).click();
  await expect(app.target(1)).toHaveText(before);
});
