import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { serveFolder } from './static-server.ts';

const folder = mkdtempSync(join(tmpdir(), 'chartwalk-'));
mkdirSync(join(folder, 'app'));
writeFileSync(join(folder, 'app', 'index.html'), 'the app');
writeFileSync(join(folder, 'app-notes.txt'), 'not of the app');
symlinkSync(folder, join(folder, 'app', 'link'), 'junction');
const server = await serveFolder(join(folder, 'app'), 0);
const { address, port } = server.address() as AddressInfo;
const request = (path: string, init?: RequestInit) => fetch(`http://127.0.0.1:${port}${path}`, init);

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

test('the app is served to this machine only', async () => {
  const response = await request('/?project=1');
  expect([address, await response.text()]).toEqual(['127.0.0.1', 'the app']);
  expect(response.headers.get('content-type')).toMatch(/^text\/html/);
});

test('its policy lets only the app’s own scripts run, in workers too', async () =>
  expect((await request('/')).headers.get('content-security-policy')).toContain("script-src 'self';"));

test('an unchanged file is not sent again', async () => {
  const tag = (await request('/')).headers.get('etag')!;
  expect((await request('/', { headers: { 'If-None-Match': tag } })).status).toBe(304);
});

test.each(['/absent.js', '/..%2fapp-notes.txt', '/link/app-notes.txt', '/%', '/%00'])('%s is not found', async (path) =>
  expect((await request(path)).status).toBe(404),
);

test('nothing can be sent to it', async () => expect((await request('/', { method: 'POST' })).status).toBe(405));
