// Needs Debian's firefox-esr, which `.ci/run` installs. Playwright drives only its own build, so Puppeteer does it.
import { expect, test as base } from '@playwright/test';
import { mkdirSync, readFileSync } from 'node:fs';
import { launch, type KeyInput, type Page } from 'puppeteer-core';

/** With no proxy and no name look-ups, Firefox reaches only the app's numeric address. */
const QUIET = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.disabledForTesting': true,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.update.enabled': false,
  'browser.search.update': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

const test = base.extend<{ firefox: Page }>({
  async firefox({ baseURL }, use, info) {
    mkdirSync(info.outputDir, { recursive: true });
    const browser = await launch({
      browser: 'firefox',
      executablePath: process.env.CHARTWALK_FIREFOX ?? '/usr/bin/firefox-esr',
      timeout: 90_000,
      defaultViewport: { width: 1280, height: 720 },
      extraPrefsFirefox: {
        ...QUIET,
        'browser.download.folderList': 2,
        'browser.download.dir': info.outputDir,
        'browser.download.alwaysOpenPanel': false,
      },
    });
    try {
      const page = await browser.newPage();
      const faults: string[] = [];
      page.on('pageerror', (error) => faults.push(String(error)));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      await page.goto(baseURL!);
      await use(page);
      expect(faults).toEqual([]);
    } finally {
      await browser.close();
    }
  },
});

const row = (segment: number): string => `[role=row][aria-rowindex="${segment}"]`;

test('paste, pick, type, confirm, reload, export and drop, in Firefox', async ({ firefox: page }, info) => {
  const textOf = (selector: string) =>
    page.evaluate((selector) => document.querySelector(selector)?.textContent ?? '', selector);
  const shown = (selector: string) => expect.poll(() => textOf(selector), selector);
  const click = (selector: string, text: string) => page.locator(`${selector}::-p-text(${text})`).click();
  async function control(key: KeyInput): Promise<void> {
    await page.keyboard.down('Control');
    await page.keyboard.press(key);
    await page.keyboard.up('Control');
  }

  await page.locator('textarea').click();
  await page.evaluate(() => navigator.clipboard.writeText('La casa es grande. El perro duerme.\n\nMañana lloverá.\n'));
  await control('v');
  await page.locator('.text-input .primary').click();
  await shown(`${row(3)} .target`).toMatch(/rain/);

  await click(`${row(1)} .phrase`, 'house');
  await page.waitForSelector('.menu[data-open=true]', { visible: true });
  const choice = await textOf('.menu-text');
  const picked = new RegExp(choice, 'i');
  await page.locator('.menu-text').click();
  await shown(`${row(1)} .target`).toMatch(picked);
  await control('z');
  await shown(`${row(1)} .target`).toBe('The house is big.');
  await page.keyboard.press('F2');
  await page.keyboard.press('1');
  await shown(`${row(1)} .target`).toMatch(picked);
  await control('Enter');

  // Over a phrase, then at the caret between the brackets of two.
  await page.keyboard.press('Tab');
  await page.keyboard.type('Our old');
  await shown(`${row(2)} .target`).toBe('Our old dog sleeps.');
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.type(' at the café.');
  await control('Enter');

  await control('a');
  await page.keyboard.press('Backspace');
  await page.waitForSelector('.cm-content[data-answered="0"] .ghost');
  await page.keyboard.press('Tab');
  await shown('.cm-content').toMatch(/^\w+ $/);
  const taken = await textOf('.cm-content');
  await page.keyboard.type('pours.');
  await shown('.save-state').toBe('Saved');
  const first = await textOf(`${row(1)} .target`);
  await page.reload();

  await shown('.status-bar').toContain('2 of 3 confirmed');
  await control('s');
  await click('button', 'Download TXT');
  await expect(() =>
    expect(readFileSync(info.outputPath('La casa es grande.en.txt'), 'utf8')).toBe(
      `${first} Our old dog sleeps at the café.\n\n${taken}pours.\n`,
    ),
  ).toPass({ timeout: 30_000 });

  await page.locator('.brand').click();
  const area = await page.waitForSelector('textarea');
  await area!.evaluate((area) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['<p>El gato <b>negro</b> come.</p>'], 'gato.html'));
    area.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await shown(`${row(1)} .target`).toMatch(/black.*cat/);
  await page.keyboard.press('F4');
  await page.waitForSelector('.edge');
});
