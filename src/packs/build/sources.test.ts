import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Sources } from './sources.ts';

const PROJECT = {
  'src/main.ts': [
    "import { join } from 'node:path';",
    "import speller from '@scope/speller/words';",
    "import type { Shape } from './types.ts';",
    "import {\n  a,\n  type B,\n} from './deep/a.ts';",
    "export const later = () => import('./later.ts');",
  ].join('\n'),
  'src/deep/a.ts': "export * from '../main.ts';\nimport table from './table.json' with { type: 'json' };",
  'src/deep/table.json': '{}',
  'src/later.ts': '',
  'src/types.ts': '',
  'src/other.ts': '',
  'words/a.txt': '',
  'package-lock.json': '{}',
  'node_modules/@scope/speller/package.json': '{ "dependencies": { "hoisted": "1", "nested": "1" } }',
  'node_modules/@scope/speller/node_modules/nested/package.json': '{}',
  'node_modules/hoisted/package.json': '{}',
  'node_modules/nested/package.json': '{}',
};

/** A change of `null` deletes the file. */
function isStaleAfter(changes, required = ['src/main.ts']) {
  const root = mkdtempSync(join(tmpdir(), 'sources-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (files) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      if (text === null) rmSync(join(root, name));
      else writeFileSync(join(root, name), text);
    }
  };
  write(PROJECT);
  const sources = new Sources(root);
  sources.addModule('src/main.ts');
  sources.add('words');
  sources.add('words/a.txt');
  write(changes);
  return !new Sources(root).areUnchanged(sources.stamp(), required);
}

test.each([
  'src/main.ts',
  'src/deep/a.ts',
  'src/deep/table.json',
  'src/later.ts',
  'words/a.txt',
  'words/new.txt',
  'node_modules/@scope/speller/package.json',
  'node_modules/@scope/speller/node_modules/nested/package.json',
  'node_modules/hoisted/package.json',
])('a pack is stale after a change to %s', (path) => expect(isStaleAfter({ [path]: 'new' })).toBe(true));

test.each(['src/types.ts', 'src/other.ts', 'package-lock.json', 'node_modules/nested/package.json'])(
  'a pack stays after a change to %s',
  (path) => expect(isStaleAfter({ [path]: 'new' })).toBe(false),
);

test('a pack is stale once a source is gone', () => expect(isStaleAfter({ 'words/a.txt': null })).toBe(true));

test('a pack is stale once another module compiles it', () => expect(isStaleAfter({}, ['src/other.ts'])).toBe(true));
