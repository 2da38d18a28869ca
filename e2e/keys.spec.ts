import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test('keys are changed by keyboard, shown in hints, kept and reset', async ({ app, page }) => {
  await app.translate('La casa es grande. El perro duerme. Llueve.');
  const dialog = page.getByRole('dialog', { name: 'Keys' });
  const news = dialog.getByRole('status');
  await app.press('F1');
  await dialog.getByRole('button', { name: /^Change Ctrl\+Enter/ }).focus();
  await app.press('Enter', 'Escape');
  await expect(news).toHaveText('Nothing was changed.');
  await app.press('Enter', 'a');
  await expect(news).toContainText('A types text');
  await app.press('Control+k');
  await expect(news).toContainText('Ctrl+K is taken by “Search the memories for the selection”');
  await app.press('Control+k');
  await expect(news).toContainText('“Search the memories for the selection” has lost Ctrl+K');
  await expect(dialog.getByRole('button', { name: /^Change Ctrl\+K: Confirm/ })).toBeFocused();
  await dialog.getByRole('button', { name: /^Add a key: Search the memories/ }).focus();
  await app.press('Space', 'Control+Space');
  await expect(news).toContainText('Ctrl+Space is now');
  await dialog.getByRole('button', { name: /^Change F2/ }).focus();
  await app.press('Enter', 'Delete', 'Escape');
  await expect(dialog).toBeHidden();

  await page.reload();
  await expect(page.locator('.key-hints')).toContainText('Alt+Down menu Ctrl+K confirm');
  await expect(page.getByRole('button', { name: 'Concordance' })).toHaveAttribute('title', /\(Ctrl\+Space\)$/);
  await app.press('Control+ArrowDown', 'Control+k');
  await expect(app.row(2)).toHaveAttribute('data-status', 'Confirmed');
  await app.press('Control+Enter', 'Control+Space');
  await expect(page.getByRole('dialog', { name: 'Concordance' })).toBeVisible();
  await expect(app.row(3)).toHaveAttribute('data-status', 'Draft');

  await app.press('Escape', 'F1');
  await dialog.getByRole('button', { name: /^Reset: Search the memories/ }).press('Enter');
  await expect(news).toContainText(/“Confirm.*” has lost Ctrl\+K/);
  await dialog.getByRole('button', { name: 'Reset all keys' }).press('Enter');
  await expect(page.locator('.key-hints')).toContainText('F2 menu Ctrl+Enter confirm');
  expect(await page.evaluate(() => localStorage.getItem('chartwalk.keys'))).toContain('"state":{}');
});

test('a screen reader hears the source, the menu and the meter, but not each key', async ({ app, page }) => {
  await page.clock.install();
  await app.translate('La casa es grande. El perro duerme.');
  await expect(app.editor).toHaveAccessibleDescription('La casa es grande.');
  const heard = await page.evaluateHandle(() => {
    const heard: string[] = [];
    const LIVE = '[aria-live], [role=status], [role=alert], output';
    new MutationObserver((changes) => {
      const regions = changes.map(({ target }) =>
        (target instanceof Element ? target : target.parentElement)?.closest(LIVE),
      );
      for (const region of new Set(regions)) if (region && region.ariaLive !== 'off') heard.push(region.textContent);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    return heard;
  });
  const hear = async (...sayings: RegExp[]): Promise<void> => {
    await expect.poll(() => heard.jsonValue()).toEqual(sayings.map((saying) => expect.stringMatching(saying)));
    await heard.evaluate((heard) => heard.splice(0));
  };
  // With the clock stopped, a busy machine cannot make a pause between two keys.
  async function withoutPause(text: string): Promise<void> {
    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
    await heard.evaluate((heard) => heard.splice(0));
    await page.keyboard.type(text, { delay: 20 });
    await page.clock.resume();
  }

  await app.phrase(1, 'house').click();
  await hear(/^Menu for “.*casa”: \d+ choices$/);
  await app.press('ArrowDown');
  const highlighted = (await app.menu.getByRole('option', { selected: true }).getAttribute('id'))!;
  await expect(app.editor).toHaveAttribute('aria-activedescendant', highlighted);
  await withoutPause('mansion');
  await hear(/for “mansion”. First: .*mansion$/);
  await app.press('Enter');
  await hear(/^Picked: .*mansion$/);
  await app.press('Control+Enter');
  await hear(/^Segment 1 done: \d+ keys?, \d+ picks?\. Cost \d+ from the draft, \d+ from nothing: savings/);
  await expect(app.editor).toHaveAccessibleDescription('El perro duerme.');

  await withoutPause('Now ');
  await app.press('Shift+F1');
  await hear(/^Segment 2: 4 keys, 0 picks\. Document, 1 of 2 done: .*savings/);
});
