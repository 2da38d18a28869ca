import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test('markup in a text is text', async ({ app, page }) => {
  const markup = '<script>document.title="ran"</script><img src=x onerror=document.title="ran">';
  await app.translate(`${markup} La casa.`);
  await expect(app.row(1).locator('.source')).toContainText('<script>');
  await app.press('Control+i', 'F4');
  await expect(app.editor).toContainText('<script>');
  await expect(page.locator('.edge').first()).toBeVisible();
  // CodeMirror puts an empty image of its own beside ghost text.
  await expect(page.locator('#root script, #root img:not(.cm-widgetBuffer)')).toHaveCount(0);
  await expect(page).toHaveTitle(/Chartwalk/);
});

test('empty text, emoji and another language give a result', async ({ app, page }) => {
  await app.paste('  \n');
  await expect(page.getByText('nothing to translate')).toBeVisible();
  await app.translate('😀👩‍👩‍👧\n\nЭто не испанский.');
  await expect(app.target(1)).toHaveText('😀👩‍👩‍👧');
  await expect(app.phrase(2, 'испанский')).toHaveAttribute('data-doubtful');
});

test('a sentence of 2,000 words is drafted and charted', async ({ app, page }) => {
  await app.translate('la casa es grande y '.repeat(400));
  await expect(app.editor).toContainText('house');
  await app.press('F4');
  await page.getByLabel('Words shown').selectOption({ index: 24 });
  await expect(page.locator('.token')).toHaveCount(80);
});

test('a UTF-16 table gives sources and references', async ({ app }) => {
  await app.openFile(
    'niños.tsv',
    Buffer.from('\ufeffes\ten\r\nEl niño come.\tThe boy eats.\r\n'.normalize('NFD'), 'utf16le'),
  );
  await expect(app.row(1).locator('.source')).toHaveText('El niño come.');
  await expect(app.figures('From nothing')).toHaveText(['20', '20']);
});

test('a binary file and references that do not line up get their causes', async ({ app, page }) => {
  await app.openFile(
    'photo.txt',
    Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489', 'hex'),
  );
  await expect(page.getByRole('alert')).toContainText(/binary|PNG|image/);
  await app.translate('La casa es grande. El perro duerme. Llueve.');
  await page.getByRole('button', { name: 'Add a reference' }).click();
  await page.getByRole('textbox', { name: 'Reference translation' }).fill('The house is big. The dog sleeps.');
  await page.getByRole('button', { name: 'Use as reference' }).click();
  await expect(page.getByRole('alert')).toContainText(/2.*3|3.*2/);
});

test('a worker that dies while drafting is replaced, and its late draft spares an edit', async ({
  app,
  page,
  context,
}) => {
  // The first worker never gets its pack, so its request is still open when it dies.
  const asked = new Promise((resolve) => void context.route('**/packs/*', resolve));
  await app.paste('La casa es grande. El perro duerme.');
  await asked;
  await app.editor.pressSequentially('Mine');
  await context.route('**/packs/*', (route) => route.continue());
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(app.target(2)).toContainText('dog');
  await expect(app.target(1)).toHaveText('Mine');
});

test('a pack that does not load is reported, and can be asked for again', async ({ app, page, context }) => {
  await context.route('**/packs/*', (route) => route.fulfill({ status: 404 }));
  await app.paste('La casa es grande.');
  await expect(page.getByRole('alert')).toContainText('HTTP 404');
  await context.unrouteAll();
  await page.getByRole('button', { name: 'Draft again' }).click();
  await expect(app.editor).toContainText('house');
});

test('5,000 segments are drawn a screen at a time, and all exported', async ({ app, page }) => {
  test.slow();
  await app.paste(Array.from({ length: 5000 }, (_, at) => `La casa tiene ${at + 1} libros.`).join('\n'));
  await expect(app.editor).toContainText('house');
  await app.press('Control+Shift+ArrowDown');
  await expect(app.target(5000)).toContainText('books');
  await expect(app.row(5000)).toBeInViewport();
  await app.retype('The end.');
  expect(await page.locator('[role=row]').count()).toBeLessThan(50);
  await expect(page.getByText(/^Drafting/)).toBeHidden({ timeout: 300_000 });
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(app.editor).toBeFocused();
  const lines = (await app.download('TXT')).split('\n');
  expect(lines.filter((line) => line.includes('house'))).toHaveLength(4999);
  expect(lines.at(-1)).toBe('The end.');
});
