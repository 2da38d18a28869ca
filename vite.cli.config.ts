import { defineConfig } from 'vite';

// The command is one file that needs no node_modules.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: { ssr: 'src/cli/chartwalk.ts', outDir: 'dist/cli', target: 'node20' },
});
