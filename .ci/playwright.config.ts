// Tests against real services and in Firefox, which `npm test` leaves out.
import { defineConfig } from '@playwright/test';
import usual from '../playwright.config.ts';

export default defineConfig({
  ...usual,
  testDir: '../e2e',
  testMatch: '*.real.ts',
  webServer: { ...usual.webServer, cwd: '..' },
});
