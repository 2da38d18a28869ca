// Makes the stored database and the backup that later versions must open. See docs/storage.md.
import { defineConfig } from '@playwright/test';
import usual from '../playwright.config.ts';

export default defineConfig({
  ...usual,
  testDir: '../e2e',
  testMatch: 'fixtures.make.ts',
  webServer: { ...usual.webServer, cwd: '..' },
});
