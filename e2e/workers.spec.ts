import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { CLI } from './build.ts';
import { test } from './workstation.ts';

const LINES = Array.from({ length: 900 }, (_, i) => `El gato negro compró ${i + 2} libros en la ciudad.`);
const translate = (...options: string[]): string =>
  String(execFileSync(process.execPath, [CLI, 'translate', ...options], { input: LINES.join('\n') }));

test('threads give the same drafts as one, with a memory and terms', ({ browserName }, info) => {
  const [memory, terms] = ['memory', 'terms'].map((name) => info.outputPath(`${browserName}-${name}.tsv`));
  writeFileSync(memory, `es\ten\n${LINES[800]}\tA match.\n`);
  writeFileSync(terms, 'es\ten\ngato\tmoggy\n');
  const [alone, shared] = ['1', '3'].map((count) =>
    translate('--threads', count, '--memory', memory, '--glossary', terms),
  );
  expect(shared).toBe(alone);
  expect(alone).toMatch(/moggy/);
  expect(alone.split('\n')[800]).toMatch(/^A match/);
});

test('a long document is drafted by several workers, which are then dismissed', async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 }));
  let started = 0;
  page.on('worker', () => started++);
  await app.translate(LINES.join('\n'));
  expect(started).toBe(2);
  await expect.poll(() => page.workers().length).toBe(1);
  expect((await app.download('TXT')).trim().split(/\s*\n\s*/)).toEqual(translate().trim().split('\n'));
});
