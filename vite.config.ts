import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app' },
  server: { host: '127.0.0.1' },
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['src/**/*.test.{ts,tsx}'] } },
      // These read ../shared, which a fresh clone does not have.
      { extends: true, test: { name: 'shared', include: ['src/**/*.shared.ts'], testTimeout: 600_000 } },
    ],
  },
});
