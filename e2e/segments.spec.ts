import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test('segments are split, joined, filtered, replaced in and noted', async ({ app, page }) => {
  await app.translate('El gato duerme y el perro come. La canción es buena.\nEl gato come.');
  const source = (segment: number) => app.row(segment).locator('.source');
  await app.retype('The cat sleeps');

  const point = await source(1).evaluate((cell) => {
    const range = document.createRange();
    range.setStart(document.createTreeWalker(cell, NodeFilter.SHOW_TEXT).nextNode()!, 'El gato duerme '.length);
    const { x, y, height } = range.getBoundingClientRect();
    return { x, y: y + height / 2 };
  });
  await page.mouse.click(point.x, point.y);
  await app.press('Control+Shift+s');
  await expect(source(2)).toHaveText('y el perro come.');
  await page.reload();
  await expect(source(1)).toHaveText('El gato duerme');
  await expect(app.target(1)).toHaveText('The cat sleeps');
  await expect(app.target(2)).toContainText('dog');
  await expect(source(4)).toHaveText('El gato come.');

  await app.press('Control+j');
  await expect(app.target(1)).toHaveText(/^The cat sleeps .*dog/);
  await app.press('Control+ArrowDown', 'Control+j');
  await expect(page.getByRole('alert')).toContainText('another paragraph');

  await app.press('Control+m');
  await page.keyboard.type('Which song?');
  await app.press('Escape', 'Control+f');
  await page.keyboard.type('GATO');
  await expect(page.getByRole('search')).toContainText('2 of 3');
  await expect(page.getByRole('region', { name: 'Notes' })).toBeHidden();
  await app.press('Enter', 'Control+ArrowDown');
  await expect(app.editor).toHaveAccessibleName('Translation of segment 3');

  await app.press('Control+h');
  await page.getByLabel('Find', { exact: true }).fill('cat');
  await page.getByLabel('Replace with').fill('lion');
  await page.getByRole('button', { name: 'Make 2 changes' }).click();
  await expect(app.target(1)).toContainText('The lion sleeps');
  await app.press('Control+z');
  await expect(app.target(1)).toContainText('The cat sleeps');
  await expect(app.target(3)).toContainText('cat');

  await page.getByRole('button', { name: 'Show all' }).click();
  await page.getByLabel('Show', { exact: true }).selectOption('With notes');
  await expect(page.getByLabel('Your note')).toHaveValue('Which song?');
});

test('Ctrl+Z takes a join back, with the confirmation and its place in the memory', async ({ app, page }) => {
  await app.translate('El gato duerme. La casa es grande.\n\nEl gato duerme mucho.');
  await app.retype('The tabby dozes.');
  await app.press('Control+Enter', 'Control+ArrowUp', 'Control+j');
  await expect(app.row(3)).toBeHidden();
  await app.press('Control+z');
  await expect(app.row(1)).toHaveAttribute('data-status', 'Confirmed');
  await app.press('Control+Shift+ArrowDown');
  await expect(page.getByRole('region', { name: 'Matches' })).toContainText('The tabby dozes.');
  await page.reload();
  await expect(app.target(1)).toHaveText('The tabby dozes.');
  await expect(app.row(2).locator('.source')).toHaveText('La casa es grande.');
});
