import { expect, type Locator } from '@playwright/test';
import { test } from './workstation.ts';

const XLIFF = `<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2" xmlns:sdl="http://sdl.com/FileTypes/SdlXliff/1.0">
<file original="a" datatype="plaintext" source-language="es" target-language="en"><body>
<trans-unit id="1"><source>Un gato <g id="b" ctype="bold">negro</g>.</source></trans-unit>
<trans-unit id="2"><source>Marca</source><seg-source><mrk mtype="seg" mid="1">Marca</mrk></seg-source>
<target><mrk mtype="seg" mid="1">Brand</mrk></target><sdl:seg-defs><sdl:seg id="1" locked="true"/></sdl:seg-defs></trans-unit>
<trans-unit id="3"><source>De <x id="p"/> a <x id="q"/></source><target>Old <x id="p"/> text <x id="q"/></target></trans-unit>
</body></file></xliff>`;

/** As `a [1]cat[1]`. */
const withChips = (cell: Locator): Promise<string> =>
  cell.evaluate((element) => {
    const copy = element.cloneNode(true) as HTMLElement;
    for (const chip of copy.querySelectorAll<HTMLElement>('.chip')) chip.replaceWith(`[${chip.dataset.number}]`);
    return copy.textContent;
  });

test.beforeEach(async ({ app }) => {
  await app.openFile('job.sdlxliff', Buffer.from(XLIFF));
  await expect(app.editor).toHaveText('A black cat.');
});

test('a chip is one character to the caret, deletion, the clipboard and undo', async ({ app, page }) => {
  const shows = (text: string): Promise<void> => expect.poll(() => withChips(app.editor)).toBe(text);
  await shows('A [1]black[1] cat.');
  await app.press('Home', 'ArrowRight', 'ArrowRight', 'x', 'ArrowRight', 'y');
  await shows('A x[1]yblack[1] cat.');
  await app.press('Backspace', 'Backspace');
  await shows('A xblack[1] cat.');
  await app.press('Control+z');
  await shows('A x[1]black[1] cat.');
  await app.press('Shift+Home', 'ControlOrMeta+x', 'End', 'ControlOrMeta+v');
  await shows('black[1] cat.A x[1]');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('A x');

  await app.retype('A ');
  await app
    .row(1)
    .getByRole('img', { name: /^Opening tag 1/ })
    .click();
  const input = await page.context().newCDPSession(page);
  for (const text of ['ㄱ', '고'])
    await input.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  await input.send('Input.insertText', { text: '고' });
  await app.press('Control+Shift+Comma');
  await shows('A [1]고[1]');
});

test('a locked row is kept and skipped, and a retyped target has two tags and no old text', async ({ app, page }) => {
  await app.press('Control+ArrowDown', 'x', 'Control+i');
  await expect(app.editor).toHaveText('Brand');
  await expect(app.row(2).getByRole('cell', { name: 'Locked' })).toBeVisible();
  await app.press('Control+ArrowUp', 'Control+Enter');
  await expect(app.row(3).getByRole('cell', { name: 'From the file' })).toBeVisible();
  await app.retype('From ');
  await app.press('Control+,');
  await page.keyboard.type(' to ');
  await app.press('F7', 'F7', 'Enter', 'Control+ArrowUp');
  expect(await withChips(app.target(3))).toBe('From [1] to [2]');
});
