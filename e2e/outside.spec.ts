import { expect, type Page } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { test } from './workstation.ts';

const KEY = 'key-of-the-test';
const TRANSLATIONS: Record<string, string> = {
  'El gato negro duerme.': 'The black cat is napping.',
  'La casa es grande.': 'The house is roomy.',
  'El perro come pan.': 'The dog munches bread.',
};
const SOURCES = Object.keys(TRANSLATIONS);

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

/** A LibreTranslate that wants a key, and holds its answers back while `gate` is pending. */
async function startService() {
  const service = { sent: [] as string[], key: KEY, gate: Promise.resolve() };
  const server = createServer(async (request, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*').setHeader('Access-Control-Allow-Headers', '*');
    if (request.method !== 'POST') return response.end();
    const { q, api_key } = (await json(request)) as { q: string[]; api_key?: string };
    if (api_key !== service.key) return response.writeHead(401).end(JSON.stringify({ error: `Bad key ${api_key}` }));
    service.sent.push(...q);
    await service.gate;
    response.end(JSON.stringify({ translatedText: q.map((text) => TRANSLATIONS[text] ?? 'Spanish') }));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return Object.assign(service, { host: `127.0.0.1:${(server.address() as AddressInfo).port}` });
}

test('a default run, and a draft that came with the file, make no request to another origin', async ({
  app,
  page,
  baseURL,
}) => {
  const origins = new Set<string>();
  page.context().on('request', (request) => origins.add(new URL(request.url()).origin));
  await app.openFile(
    'job.tsv',
    Buffer.from(`es\tmt:agency\n${SOURCES[0]}\t${TRANSLATIONS[SOURCES[0]]}\n${SOURCES[1]}\t\n`),
  );
  await expect(app.target(1)).toContainText('napping');
  await expect(app.target(2)).not.toBeEmpty();

  await click(page, 'Settings');
  const record = (lines: string) =>
    page
      .locator('.outside-engines [type=file]')
      .setInputFiles({ name: 'old.txt', mimeType: 'text/plain', buffer: Buffer.from(lines) });
  await record('One line.\n');
  await expect(page.getByRole('alert')).toContainText('a line for each segment');
  await record('\nThe house is roomy.\n');
  await expect(app.target(2)).toContainText('roomy');
  await click(page, 'Remove agency');
  await expect(app.target(1)).not.toContainText('napping');
  expect([...origins]).toEqual([new URL(baseURL!).origin]);
});

test('a service with a key drafts the untouched segments once it is switched on', async ({ app, page }) => {
  const service = await startService();
  await app.translate(SOURCES.join('\n'));
  await app.retype('Mine.');
  await app.press('Control+Enter');
  await click(page, 'Settings');
  await click(page, 'Add a service…');
  await page.getByLabel('Address').fill(`http://${service.host}`);
  await click(page, 'Test');
  await expect(page.getByRole('alert')).toContainText('key');
  await page.getByLabel('Key', { exact: true }).fill(KEY);
  await click(page, 'Test');
  await expect(page.getByText('It works')).toBeVisible();
  await click(page, 'Save');
  const engine = page.getByRole('checkbox', { name: /LibreTranslate/ });
  await expect(engine).not.toBeChecked();
  expect(service.sent.splice(0)).toEqual(['español']);

  service.key = 'another';
  await engine.check();
  await click(page, 'Close');
  const status = page.locator('.status-bar');
  await expect(status).toContainText(`text goes to ${service.host}, on this machine`);
  await expect(status.getByRole('alert')).toContainText('key');
  await expect(status).not.toContainText(KEY);
  await expect(app.target(3)).toContainText('dog');

  let answer = () => {};
  Object.assign(service, { key: KEY, gate: new Promise<void>((resolve) => (answer = resolve)) });
  await click(page, 'Try again');
  await expect.poll(() => service.sent).toEqual(SOURCES.slice(1));
  await app.editor.focus();
  await app.retype('Mine too.');
  answer();
  await expect(app.target(3)).toHaveText('The dog munches bread.');
  await expect(app.target(2)).toHaveText('Mine too.');
  await app.phrase(3, 'munches').click();
  await expect(app.choices.filter({ hasText: 'eat' }).first()).toBeVisible();

  await expect(status).toContainText('Saved');
  await page.reload();
  await expect(app.target(3)).toContainText('munches');
  expect(await app.download('TSV')).not.toContain(KEY);

  await app.translate(SOURCES[0]);
  await click(page, 'Settings');
  await expect(engine).not.toBeChecked();
  expect(service.sent).toEqual(SOURCES.slice(1));
});

test('the browser’s translator downloads on a click, and waits for an open menu', async ({ app, page }) => {
  await page.addInitScript((translations) => {
    let ready = false;
    const signal = (name: string) => new Promise((resolve) => addEventListener(name, resolve));
    const Translator = {
      availability: async () => (ready ? 'available' : 'downloadable'),
      async create({ monitor }: { monitor?: (target: EventTarget) => void }) {
        if (!ready) {
          const target = new EventTarget();
          monitor?.(target);
          target.dispatchEvent(Object.assign(new Event('downloadprogress'), { loaded: 0.5 }));
          await signal('downloaded');
          ready = true;
        }
        return { translate: (text: string) => signal('translated').then(() => translations[text]) };
      },
    };
    Object.defineProperty(window, 'Translator', { value: Translator });
  }, TRANSLATIONS);
  const fire = (name: string) => page.evaluate((name) => dispatchEvent(new Event(name)), name);
  await app.translate(SOURCES[0]);
  await click(page, 'Settings');
  await click(page, 'Download and switch on');
  await expect(page.getByLabel('Downloading the model')).toHaveAttribute('value', '0.5');
  await fire('downloaded');
  await click(page, 'Close');

  await app.phrase(1, 'cat').click();
  await expect(app.menu).toBeVisible();
  await fire('translated');
  await expect(page.locator('.destination')).toHaveText('Browser: text stays in this browser');
  await expect(app.menu).toBeVisible();
  await expect(app.target(1)).not.toContainText('napping');
  await app.press('Escape', 'End');
  await expect(app.target(1)).toHaveText('The black cat is napping.');
});
