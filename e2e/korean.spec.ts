import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test('an English text is post-edited in Korean', async ({ app, page }) => {
  await app.chooseLanguages('en', 'ko');
  await app.translate('The students read the book.\n\nWe opened the door.');
  await expect(app.editor).not.toContainText('-');

  const particle = app.target(1).locator('.phrase', { hasText: /^[은는이가을를]$/ });
  await particle.first().click();
  await app.choices.filter({ hasText: /^에서$/ }).click();
  await expect(app.editor).toContainText(/[가-힣]에서 /);

  const picked = await app.text(1);
  const input = await page.context().newCDPSession(page);
  await app.press('Escape', 'End', 'Space');
  for (const steps of [
    ['ㅎ', '하', '한'],
    ['ㄱ', '그', '글'],
  ]) {
    for (const text of steps) await input.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await input.send('Input.insertText', { text: steps[2] });
  }
  await app.press('Control+Enter');
  await expect(app.row(1)).toHaveAttribute('data-status', 'Confirmed');
  await expect(app.target(1)).toHaveText(`${picked} 한글`);
});

test('a particle follows a noun that is typed over with an input method', async ({ app, page }) => {
  await app.chooseLanguages('en', 'ko');
  await app.translate('We opened the door.');
  await app.phrase(1, '문').click();
  await app.press('Escape', 'Shift+Tab', 'Tab');
  const input = await page.context().newCDPSession(page);
  for (const text of ['상', '자']) {
    await input.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await input.send('Input.insertText', { text });
  }
  await expect(app.editor).toContainText(' 상자를 ');
});
