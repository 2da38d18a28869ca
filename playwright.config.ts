import { defineConfig } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CLI } from './e2e/build.ts';

const port = Number(process.env.CHARTWALK_TEST_PORT ?? 4179);
const baseURL = `http://127.0.0.1:${port}/`;

const chromiumOnPath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1280, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
    // A service worker would hide requests from `route`, from a moment that no test controls. anywhere.spec.ts allows it.
    serviceWorkers: 'block',
    // With neither, Playwright uses the Chromium that it installed.
    launchOptions: { executablePath: process.env.CHARTWALK_CHROMIUM || chromiumOnPath },
  },
  webServer: { command: `node ${CLI} --port ${port}`, url: baseURL },
});
