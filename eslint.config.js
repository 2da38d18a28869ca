import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

// Imports point down this list, never up.
const LAYERS = [
  ['app'],
  ['cli', 'bench', 'packs'],
  ['worker', 'storage', 'offline'],
  ['translator'],
  ['pairs'],
  ['languages'],
  ['engines'],
  ['memory', 'parsing', 'search'],
  ['formats', 'metrics'],
  ['chart', 'text'],
];
const NODE_LAYER = 1;
const FIRST_PURE_LAYER = 3;
const TESTS = ['**/*.test.{ts,tsx}', '**/*.{shared,fixture}.ts', 'e2e/**'];

const layerRules = LAYERS.map((folders, layer) => {
  const above = [...LAYERS.slice(0, layer).flat(), ...(layer === 0 ? LAYERS[NODE_LAYER] : [])];
  const patterns = [{ regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point down the layers.' }];
  if (layer !== NODE_LAYER) {
    patterns.push({ regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This code runs in the browser.' });
  }
  if (layer > 0) patterns.push({ regex: '^(react|zustand|@tanstack|@codemirror/view)', message: 'Only app/ draws.' });
  const hostGlobals = ['window', 'document', 'navigator', 'indexedDB', 'localStorage', 'fetch', 'process', 'Buffer'];
  return {
    files: folders.map((folder) => `src/${folder}/**`),
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(layer >= FIRST_PURE_LAYER ? hostGlobals : [])],
    },
  };
}).map((config) => ({ ...config, files: config.files.map((folder) => `${folder}/*.{ts,tsx}`) }));

export default tseslint.config(
  { ignores: ['dist', 'public/packs', 'test-results', 'playwright-report', '.cache'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['src/app/**/*.{ts,tsx}'], ...reactHooks.configs.flat.recommended },
  layerRules,
  {
    // A pack is remade when what it read through files.ts changes, and the build must not need the open data.
    files: ['src/packs/compile/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^(node:)?fs(/|$)', message: 'Read through src/packs/files.ts.' },
            { regex: '^(\\.\\./)+(app/|count/|tune/|open-data)', message: 'A compiler reads only committed data.' },
          ],
        },
      ],
    },
  },
);
