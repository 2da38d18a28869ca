import { expect } from '@playwright/test';
import { test } from './workstation.ts';

const SOURCE = 'The country needs economic development.';

test('a Chinese draft is post-edited with Pinyin', async ({ app, page }) => {
  await app.chooseLanguages('en', 'zh');
  await app.translate(SOURCE);
  const draft = await app.text(1);
  expect(draft).toMatch(/^\p{sc=Han}+。$/u);
  const rest = draft.slice((await app.target(1).locator('.phrase').first().innerText()).length);
  const input = await page.context().newCDPSession(page);
  await app.press('Tab');
  for (const text of ['w', 'wo', 'wo g', 'wo guo'])
    await input.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await input.send('Input.insertText', { text: '我国' });
  await expect(app.editor).toHaveText(`我国${rest}`);
  await app.press('Control+Enter');
  expect(await app.download('TXT')).toContain(`我国${rest}`);
});

test('Traditional Chinese can be chosen', async ({ app }) => {
  await app.chooseLanguages('en', 'zh-Hant');
  await app.translate(SOURCE);
  await expect(app.editor).toContainText('經濟');
});
