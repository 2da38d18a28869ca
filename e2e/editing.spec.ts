import { type CDPSession, expect, type Locator } from '@playwright/test';
import { test } from './workstation.ts';

const SOURCE = 'La casa es grande. El banco tiene una carta.';

const compose = (input: CDPSession, text: string): Promise<unknown> =>
  input.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

test.beforeEach(({ app }) => app.translate(SOURCE));

test('half a sentence survives leaving the segment and reloading', async ({ app, page }) => {
  await app.retype('The house');
  await app.press('Control+ArrowDown', 'Control+ArrowUp', 'End');
  await page.keyboard.type(' is');
  await page.reload();
  await expect(app.target(1)).toHaveText('The house is');
});

test('a copied source survives reloading, and the draft can be put back', async ({ app, page }) => {
  const draft = await app.text(1);
  await app.press('Control+i');
  await page.reload();
  await expect(app.editor).toHaveText('La casa es grande.');
  await app.press('F8');
  await expect(app.editor).toHaveText(draft);
});

test('undo and redo survive leaving the segment', async ({ app, page }) => {
  const draft = await app.text(1);
  await app.press('End');
  await page.keyboard.type(' Truly');
  await app.press('Control+ArrowDown', 'Control+ArrowUp', 'Control+z');
  await expect(app.editor).toHaveText(draft);
  await app.press('Control+y');
  await expect(app.editor).toHaveText(`${draft} Truly`);
});

test('phrases keep their menus beside typed text, and are picked with no mouse', async ({ app, page }) => {
  const draft = await app.text(1);
  await page.keyboard.type('Well, ');
  await app.press('Tab', 'Tab', 'Shift+Tab', 'Alt+ArrowDown', 'ArrowDown', 'ArrowUp');
  await expect(app.row(1).locator('mark')).toContainText('La');
  await app.press('Enter');
  await expect(app.editor).not.toHaveText(`Well, ${draft}`);
  await app.press('F2', 'Enter');
  await expect(app.editor).toHaveText(`Well, ${draft}`, { ignoreCase: true });
});

test('one click on a phrase of another row opens its menu, and after Esc the caret is there', async ({ app }) => {
  await app.phrase(2, 'bank').click({ position: { x: 22, y: 8 } });
  await expect(app.choices.first()).toBeVisible();
  await app.press('Escape', 'x');
  await expect(app.menu).toBeHidden();
  await expect(app.target(2).locator('[data-engine=typed]')).toContainText('x');
});

test('brackets are not copied', async ({ app, page }) => {
  await app.press('ControlOrMeta+a', 'ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^The house is \w+\.$/);
});

test('Escape and Tab leave the editor; a dialog gives the caret back', async ({ app, page }) => {
  await app.press('End', 'F1');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Ctrl+Enter');
  await app.press('Escape');
  await expect(app.editor).toBeFocused();
  await page.keyboard.type('!');
  await expect(app.editor).toHaveText(/\.!$/);
  await app.press('Home', 'Escape', 'Tab');
  await expect(app.editor).not.toBeFocused();
});

test('an open Pinyin composition gets Enter, Tab and digits', async ({ app, page }) => {
  const draft = await app.text(1);
  const input = await page.context().newCDPSession(page);
  await app.press('End', 'F2');
  // An input method takes the key, which the page sees with the code 229, and then updates the composition.
  for (const [key, text] of [
    ['1', 'n'],
    ['Enter', 'ni'],
    ['Tab', 'nih'],
    ['1', 'nihao'],
  ]) {
    await input.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    await compose(input, text);
  }
  await input.send('Input.insertText', { text: '你好' });
  await expect(app.target(1)).toHaveText(`${draft}你好`);
  await expect(app.row(1)).toHaveAttribute('data-status', 'Edited');
  await expect(app.figures('Picks so far')).toHaveText(['0', '0']);
});

test('a composition over a phrase leaves no stray letters', async ({ app, page }) => {
  const rest = (await app.text(1)).slice((await app.target(1).locator('.phrase').first().innerText()).length);
  const input = await page.context().newCDPSession(page);
  await app.press('Tab');
  for (const text of ['n', 'ni', 'ni h', 'ni hao']) await compose(input, text);
  await input.send('Input.insertText', { text: '你好' });
  await expect(app.editor).toHaveText(`你好${rest}`);
});

for (const committed of [true, false]) {
  test(`한 and Ctrl+Enter save one syllable, ${committed ? 'after' : 'before'} the input method commits`, async ({
    app,
    page,
  }) => {
    const second = await app.text(2);
    const input = await page.context().newCDPSession(page);
    await app.retype('');
    for (const text of ['ㅎ', '하', '한']) await compose(input, text);
    if (committed) {
      await input.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        modifiers: 2,
        windowsVirtualKeyCode: 229,
      });
      await input.send('Input.insertText', { text: '한' });
    }
    await app.press('Control+Enter');
    await page.reload();
    await expect(app.target(1)).toHaveText('한');
    await expect(app.row(1)).toHaveAttribute('data-status', 'Confirmed');
    await expect(app.target(2)).toHaveText(second);
    await expect(app.row(2)).toHaveAttribute('data-status', 'Draft');
  });
}

test('Option+1 and AltGr+C type their characters, even with a menu open', async ({ app, page }) => {
  const draft = await app.text(1);
  const input = await page.context().newCDPSession(page);
  for (const [key, code, modifiers] of [
    ['¡', 'Digit1', 1],
    ['ć', 'KeyC', 3],
  ] as const) {
    await app.press('End', 'F2');
    // Chromium drops the character of a key whose keydown the page has prevented.
    await input.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code, modifiers });
    await input.send('Input.dispatchKeyEvent', { type: 'char', key, code, text: key });
  }
  await expect(app.editor).toHaveText(`${draft}¡ć`);
});

test('a placeholder between Arabic words reads left to right, with no direction marks stored', async ({
  app,
  page,
}) => {
  const text = 'لديك %(n)s رسائل';
  const placeholderAsSeen = (cell: Locator): Promise<string> =>
    cell.evaluate((element) => {
      const glyphs: [number, string][] = [];
      const walker = document.createTreeWalker(element.querySelector('.cm-content') ?? element, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        for (const { 0: glyph, index } of node.textContent!.matchAll(/[!-~]/g)) {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + 1);
          glyphs.push([range.getBoundingClientRect().left, glyph]);
        }
      }
      return glyphs
        .sort(([a], [b]) => a - b)
        .map(([, glyph]) => glyph)
        .join('');
    });
  await app.retype(text);
  await expect(app.editor).toHaveText(text);
  expect(await placeholderAsSeen(app.target(1))).toBe('%(n)s');
  await page.keyboard.press('Control+Enter');
  expect(await placeholderAsSeen(app.target(1))).toBe('%(n)s');
  expect(await app.download('TXT')).toContain(text);
});

test('a second tab waits for the project instead of saving over it', async ({ app, page, context }) => {
  const second = await context.newPage();
  await second.goto(page.url());
  await expect(second.getByText('open in another tab')).toBeVisible();
  await app.retype('From the first tab');
  await page.getByRole('link', { name: 'Chartwalk' }).click();
  await expect(second.locator('.target').first()).toHaveText('From the first tab');
});
