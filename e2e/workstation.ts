import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';

/** The app as a translator sees it. Segments count from 1, as on the screen. */
export class Workstation {
  readonly editor: Locator;
  readonly menu: Locator;
  readonly choices: Locator;

  constructor(private readonly page: Page) {
    this.editor = page.getByRole('textbox', { name: /^Translation of segment/ });
    this.menu = page.getByRole('listbox', { name: 'Other translations' });
    this.choices = this.menu.locator('.menu-text');
  }

  row = (segment: number): Locator => this.page.locator(`[role=row][aria-rowindex="${segment}"]`);
  target = (segment: number): Locator => this.row(segment).locator('.target');
  phrase = (segment: number, text: string): Locator => this.target(segment).locator('.phrase', { hasText: text });
  /** Without what the editor last announced to a screen reader, which is in the same cell. */
  text = (segment: number): Promise<string> =>
    this.target(segment).evaluate((cell) => (cell.querySelector('.cm-content') ?? cell).textContent ?? '');

  /** The cells of a line of one of the meter's tables. */
  figures = (label: string): Locator =>
    this.page.getByRole('region', { name: 'Meter' }).locator('tr', { hasText: label }).locator('td');

  /** The ghost text, once the worker has answered for this text. */
  async offer(text: string): Promise<{ word: string; suggestion: string }> {
    await expect(this.editor).toHaveAttribute('data-answered', String(text.length));
    return this.editor.evaluate((editor) => {
      const { word = '', rest = '' } = editor.querySelector<HTMLElement>('.ghost')?.dataset ?? {};
      return { word, suggestion: word + rest };
    });
  }

  async paste(text: string): Promise<void> {
    await this.page.goto('./');
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.getByLabel('Source text').press('ControlOrMeta+v');
    await this.page.getByRole('button', { name: 'Translate' }).click();
  }

  /** Pastes a text and waits for all its drafts. */
  async translate(text: string): Promise<void> {
    await this.paste(text);
    await expect(this.editor).not.toBeEmpty();
    await expect(this.page.getByText(/^Drafting/)).toBeHidden();
  }

  async openFile(name: string, buffer: Buffer): Promise<void> {
    await this.page.goto('./');
    await this.page
      .locator('.text-input [type=file]')
      .setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
  }

  async chooseLanguages(from: string, to: string): Promise<void> {
    await this.page.goto('./');
    await this.page.getByLabel('Source language').selectOption(from);
    await this.page.getByLabel('Target language').selectOption(to);
  }

  /** Starts an import from the screen or dialog that is shown. */
  async chooseResource(name: string, content: string | Buffer): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.page.getByRole('button', { name: 'Import a memory or terms' }).click();
    await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  async saved(button: string): Promise<string> {
    const download = this.page.waitForEvent('download');
    await this.page.getByRole('button', { name: button }).click();
    return readFile(await (await download).path(), 'utf8');
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async retype(text: string): Promise<void> {
    await this.press('ControlOrMeta+a', 'Backspace');
    await this.page.keyboard.type(text);
  }

  async download(format: 'TXT' | 'TSV'): Promise<string> {
    await this.press('Control+s');
    return this.saved(`Download ${format}`);
  }
}

export const test = base.extend<{ app: Workstation }>({
  async app({ page }, use) {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    // CodeMirror catches what its handlers throw, and logs it.
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && /^\w*Error|CodeMirror/.test(message.text()) && faults.push(message.text()),
    );
    await use(new Workstation(page));
    expect(faults).toEqual([]);
  },
});
