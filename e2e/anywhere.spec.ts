import { expect, type Page } from '@playwright/test';
import { createHash } from 'node:crypto';
import { StaticHost } from './static-host.ts';
import { test as base, Workstation } from './workstation.ts';

const test = base.extend<{ host: StaticHost }>({
  // eslint-disable-next-line no-empty-pattern
  async host({}, use) {
    const host = await new StaticHost().start();
    await use(host);
    host.stop();
  },
  baseURL: ({ host }, use) => use(host.url),
  serviceWorkers: 'allow',
});

const sha256 = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

/** Replaces the build with a later one, in which every asset has a new name and these packs have other bytes. */
function publish(host: StaticHost, packs: string[]): void {
  const changes = [...host.files.keys()]
    .filter((name) => name.startsWith('assets/'))
    .map((name) => name.slice('assets/'.length))
    .map((name) => [name, name.replace(/\.\w+$/, '-next$&')]);
  for (const pack of packs) {
    const before = host.files.get(`packs/${pack}`)!;
    // The time in the gzip header.
    const after = Buffer.from(before).fill(1, 4, 8);
    host.files.set(`packs/${pack}`, after);
    changes.push([sha256(before), sha256(after)]);
  }
  const changed = (text: string) => changes.reduce((text, [from, to]) => text.replaceAll(from, to), text);
  host.files = new Map(
    [...host.files].map(([name, body]) => [
      changed(name),
      /\.(?:js|html)$/.test(name) ? Buffer.from(changed(String(body))) : body,
    ]),
  );
}

const go = (page: Page, route: string) => page.evaluate((route) => void (location.hash = route), route);
const isNextBuild = (page: Page) => page.evaluate(() => document.scripts[0].src.includes('-next'));
const kept = (page: Page) =>
  page.evaluate(async () => {
    const requests = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return requests.flat().map(({ url }) => url);
  });

/** Without loading the page again. */
async function translate(page: Page, pair: string, text: string): Promise<void> {
  await go(page, '#/');
  await page.getByRole('button', { name: pair }).click();
  await page.getByLabel('Source text').fill(text);
  await page.getByRole('button', { name: 'Translate' }).click();
}

async function firstVisit(page: Page, app: Workstation): Promise<void> {
  await app.translate('El perro duerme.');
  await go(page, '#/');
  await expect(page.getByText('Works offline')).toBeVisible();
}

test('after one visit it works offline, and says which pack it lacks', async ({ app, page, host, context }) => {
  await firstVisit(page, app);
  expect(host.asked.filter((path) => path.endsWith('.pack')).sort()).toEqual(['packs/en.pack', 'packs/es-en.pack']);
  host.reachable = false;
  const devTools = await context.newCDPSession(page);
  await devTools.send('Network.clearBrowserCache');

  await page.goto('about:blank');
  await app.translate('La casa es grande.');
  await expect(app.editor).toContainText('house');
  await go(page, '#/measure');
  await expect(page).toHaveTitle(/^Measure/);

  await translate(page, 'Chinese to English', '我喜欢猫。');
  await expect(page.getByRole('alert')).toContainText(/zh.*pack is not on this device yet.*Connect once/);
  host.reachable = true;
  await page.getByRole('button', { name: 'Draft again' }).click();
  await expect(app.editor).toContainText('cat');
});

test('Chromium offers to install it', async ({ playwright, launchOptions, host }) => {
  // A private window, as the other tests have, installs nothing.
  const context = await playwright.chromium.launchPersistentContext('', { channel: 'chromium', ...launchOptions });
  try {
    const page = await context.newPage();
    await page.goto(host.url);
    const devTools = await context.newCDPSession(page);
    expect((await devTools.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);
    expect(await devTools.send('Page.getAppManifest')).toMatchObject({
      errors: [],
      manifest: { startUrl: host.url, scope: host.url },
    });
  } finally {
    await context.close();
  }
});

test('an update leaves an open page its text, its code and its packs', async ({ app, page, host, context }) => {
  await firstVisit(page, app);
  await translate(page, 'Spanish to English', 'La casa es grande.');
  await expect(app.editor).toContainText('house');
  await app.retype('Half a sen');

  publish(host, ['es-en.pack', 'zh-en.pack']);
  const newer = await context.newPage();
  await newer.goto('./');
  await expect(newer.getByText('Works offline')).toBeVisible();
  expect(await isNextBuild(newer)).toBe(true);
  await newer.close();

  await page.keyboard.type('tence.');
  await expect(app.editor).toHaveText('Half a sentence.');
  await expect(page.getByText('A new version')).toBeHidden();
  // The server has neither the worker, nor its pack, nor the Measure screen any more.
  await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
  for (const worker of page.workers()) await worker.evaluate(() => void setTimeout(() => self.close()));
  await translate(page, 'Spanish to English', 'El gato come.');
  await expect(app.editor).toContainText('cat');
  await go(page, '#/measure');
  await expect(page).toHaveTitle(/^Measure/);
  await translate(page, 'Chinese to English', '我喜欢猫。');
  await expect(page.getByRole('alert')).toContainText(/zh-en.pack on the server is not of this version.*Reload/);
  expect(await isNextBuild(page)).toBe(false);

  // The update brought the new edition of the pack in use, and the old build goes with its last page.
  host.reachable = false;
  await go(page, '#/');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Reload to use it' }).click()]);
  expect(await isNextBuild(page)).toBe(true);
  await translate(page, 'Spanish to English', 'El perro come.');
  await expect(app.editor).toContainText('dog');
  await expect(async () => {
    await page.reload();
    const files = await kept(page);
    expect(files.filter((url) => url.includes('/assets/') && !url.includes('-next'))).toEqual([]);
    expect(files.filter((url) => url.includes('es-en.pack'))).toHaveLength(1);
  }).toPass();
});

test('an update that is only half uploaded is not taken', async ({ app, page, host }) => {
  await firstVisit(page, app);
  publish(host, []);
  host.files.delete([...host.files.keys()].find((name) => name.startsWith('assets/worker-'))!);
  const outcome = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    if (worker) await new Promise((resolve) => (worker.onstatechange = resolve));
    return worker?.state ?? 'redundant';
  });
  expect(outcome).toBe('redundant');
  host.reachable = false;
  await page.reload();
  expect(await isNextBuild(page)).toBe(false);
  await translate(page, 'Spanish to English', 'El gato come.');
  await expect(app.editor).toContainText('cat');
});

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('packs load from a host that calls them gzipped text', async ({ app, host }) => {
    host.packHeaders = { 'Content-Encoding': 'gzip', 'Content-Type': 'text/plain; charset=utf-8', Vary: '*' };
    await app.translate('El perro duerme.');
    await expect(app.editor).toContainText('dog');
  });

  test('a front page sent in place of a pack is reported and not kept', async ({ app, page, host }) => {
    const pack = host.files.get('packs/en.pack')!;
    host.files.set('packs/en.pack', host.files.get('index.html')!);
    await app.paste('El perro duerme.');
    await expect(page.getByRole('alert')).toContainText('damaged or missing');
    host.files.set('packs/en.pack', pack);
    await page.getByRole('button', { name: 'Draft again' }).click();
    await expect(app.editor).toContainText('dog');
  });

  test('a screen that the server no longer has asks for a reload', async ({ page, host }) => {
    await page.goto('./');
    publish(host, []);
    await go(page, '#/measure');
    await page.getByRole('button', { name: 'Reload' }).click();
    await expect(page).toHaveTitle(/^Measure/);
  });

  test('the page itself forbids inline script and eval, and needs neither', async ({ app, page, host }) => {
    // Code that the test sends in may use eval, so this comes from the server.
    host.files.set('uses-eval.js', Buffer.from(`try { eval('document.title = "ran"') } catch {}`));
    await page.addInitScript(() => {
      const refused = ((window as never as { refused: string[] }).refused = []);
      addEventListener('securitypolicyviolation', ({ blockedURI }) => refused.push(blockedURI));
    });
    await app.openFile('page.html', Buffer.from('<style>p { color: rgb(1, 2, 3) }</style><p>El perro come.</p>'));
    await expect(app.target(1)).toContainText('dog');
    await page.getByRole('button', { name: 'Preview the page' }).click();
    await expect(page.frameLocator('.page-preview').locator('p')).toHaveCSS('color', 'rgb(1, 2, 3)');
    expect(await page.evaluate('refused')).toEqual([]);

    await page.evaluate(() => {
      for (const script of [{ text: 'document.title = "ran"' }, { src: 'uses-eval.js' }])
        document.head.append(Object.assign(document.createElement('script'), script));
    });
    await expect.poll(() => page.evaluate('refused')).toEqual(['inline', 'eval']);
    await expect(page).not.toHaveTitle('ran');
  });
});
