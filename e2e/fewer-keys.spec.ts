import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test('ghost text is not copied or saved, and an offered space is not exported or confirmed', async ({ app, page }) => {
  await app.translate('La casa es grande. El perro duerme. Mañana lloverá.');
  await app.press('F9');
  expect((await app.offer('')).word).toBe('The ');
  await app.press('Tab');
  expect((await app.offer('The ')).word).toBe('house ');
  await app.press('ControlOrMeta+a', 'ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('The ');
  await page.reload();
  await expect(app.row(2)).toHaveAttribute('data-status', 'Empty');
  await app.press('Control+s');
  await expect(page.getByRole('dialog')).toContainText('2 segments are empty: 2–3.');
  expect(await app.saved('Download TSV')).toContain('grande.\tThe\nEl perro duerme.\t\n');
  await app.editor.press('Control+Enter');
  expect(await app.text(1)).toBe('The');
  await page.getByRole('button', { name: 'From the draft' }).click();
  await expect(app.target(3)).toContainText('rain');
});

test('Esc dismisses an offer until the next key, and a composition hides it', async ({ app, page }) => {
  const ghost = page.locator('.ghost');
  await app.translate('La casa es grande.');
  await app.retype('The h');
  await app.offer('The h');
  await app.press('Escape');
  await expect(ghost).toHaveCount(0);
  await app.press('Tab', 'o');
  expect((await app.offer('The ho')).word).toMatch(/^(use|me)/);
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'u', selectionStart: 1, selectionEnd: 1 });
  await expect(app.editor).toHaveText('The hou');
  await expect(ghost).toHaveCount(0);
  await input.send('Input.insertText', { text: 'u' });
  expect((await app.offer('The hou')).word).toMatch(/^se/);
});

test('drafts that cost more than typing bring the offer to start empty', async ({ app, page }) => {
  const rows = ['La casa es muy grande.\tHuge.', 'El perro duerme mucho.\tZzz.', 'Mañana lloverá aquí.\tWet.'];
  await app.openFile('set.tsv', Buffer.from(['es\ten', ...rows].join('\n')));
  await page.getByRole('button', { name: 'Start empty, with type-ahead' }).click();
  await expect(app.target(2)).toBeEmpty();
  await expect(page.getByText('costs more than typing')).toBeHidden();
});

test('typing filters a menu, or is taken as the translator’s own; the log has it all', async ({ app, page }) => {
  await app.translate('El coche es rojo.');
  await app.phrase(1, 'car').click();
  await page.keyboard.type('veh');
  await expect(app.choices.first()).toHaveText('vehicle');
  await app.press('Enter', 'F2');
  await page.keyboard.type('x5');
  await expect(app.choices).toHaveText(['x5']);
  await app.press('Enter');
  await expect(app.editor).toHaveText('The x5 is red.');
  await expect(app.figures('Keys so far')).toHaveText(['5', '5']);

  await page.getByRole('button', { name: 'Settings' }).click();
  expect(await app.saved('Export the log')).toMatch(/The x5 is red\.,no,0,0,0,0,5,0,0,2,0,0,0,\d+\.\d\r\n$/);
  await page.getByRole('checkbox', { name: /^Log keys/ }).uncheck();
  await page.getByRole('button', { name: 'Erase the log' }).click();
  await app.press('Escape');
  await app.editor.press('x');
  await page.getByRole('button', { name: 'Settings' }).click();
  await expect(page.getByText('0 segments of this project logged')).toBeVisible();
});

test('a menu is widened and narrowed to other edges', async ({ app, page }) => {
  const words = page.locator('.menu header [lang]');
  await app.translate('Sin embargo, el coche rojo es grande.');
  await app.press('Tab', 'F2', 'Control+Shift+ArrowLeft');
  await expect(words).toHaveText('Sin');
  await app.press('Shift+ArrowRight');
  await expect(words).toHaveText('Sin embargo');
  await app.press('Control+Shift+ArrowLeft');
  await app.choices.getByText('without', { exact: true }).click();
  await expect(app.editor).toHaveText(/^Without \w+, the red car/);
});

test('a phrase is moved by key and by dragging', async ({ app, page }) => {
  await app.translate('España tiene un coche viejo.');
  await app.phrase(1, 'car').click();
  await app.press('Control+ArrowLeft');
  await expect(app.editor).toHaveText('Spain has a car old.');
  const [from, to] = [await app.phrase(1, 'car').boundingBox(), await app.phrase(1, 'Spain').boundingBox()];
  await page.mouse.move(from!.x + from!.width / 2, from!.y + 8);
  await page.mouse.down();
  await page.mouse.move(to!.x + 2, to!.y + 8, { steps: 3 });
  await page.mouse.up();
  await expect(app.editor).toHaveText('Car Spain has an old.');
});

test('a pick is remembered in the untouched rows below', async ({ app }) => {
  await app.translate('El coche es rojo. El coche es azul.');
  await app.phrase(1, 'car').click();
  await app.choices.getByText('vehicle', { exact: true }).click();
  await expect(app.target(2)).toContainText('vehicle');
});

test('the rest is walked again around a pick, and one undo takes back both', async ({ app }) => {
  await app.translate('Sin embargo, los grupos ecologistas no están de acuerdo con el plan.');
  const draft = await app.text(1);
  await app.phrase(1, 'environmental').click();
  await app.choices.getByText('green', { exact: true }).click();
  await expect(app.editor).toContainText('green');
  await expect(app.editor).not.toHaveText(draft.replace('environmental', 'green'));
  await app.press('Control+z');
  await expect(app.editor).toHaveText(draft);
});
