import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test('a Chinese text is post-edited in Korean, in either style', async ({ app, page }) => {
  await app.chooseLanguages('zh', 'ko');
  await app.translate('学生们在操场上打排球。他读了这本书。');
  await expect(app.target(2)).toHaveText(/읽었습니다\.$/);
  await page.getByLabel('Style', { exact: true }).selectOption('plain');
  await expect(app.target(2)).toHaveText(/읽었다\.$/);

  await app.phrase(1, '에').click();
  await app.choices.filter({ hasText: /^으?로$/ }).click();
  await expect(app.editor).toContainText('로 배구를');

  await page.getByRole('button', { name: 'Chart', exact: true }).click();
  await page.locator('.edge', { hasText: '배구를' }).first().click();
  await expect(page.getByLabel('Transfer')).toContainText(/Penalty: [\d.]+.*Pattern: VP: @打 @排球/s);
  await expect(page.getByLabel('Tree')).toContainText('(verb 打)');

  await app.editor.focus();
  await app.press('Control+Enter');
  await expect(app.row(1)).toHaveAttribute('data-status', 'Confirmed');
  expect(await app.download('TXT')).toMatch(/로 배구를 \S+다\. 그는 .*읽었다\./);
});
