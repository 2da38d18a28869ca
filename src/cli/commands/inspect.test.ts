import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import type { Host } from '../command.ts';
import type { Options } from '../options.ts';
import { inspectCommand } from './inspect.ts';

const folder = mkdtempSync(join(tmpdir(), 'chartwalk-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function inspect(name: string, content: string, options: Options = { json: true }): Promise<string> {
  let out = '';
  writeFileSync(join(folder, name), content);
  await inspectCommand.run(join(folder, name), options, { print: (text) => void (out += text) } as Host);
  return out;
}

const TMX = `<tmx><body>
<tu><tuv lang="en-US"><seg>Press <hi x="4">OK</hi></seg></tuv><tuv lang="es"><seg>Pulse <hi x="4">Sí</hi></seg></tuv></tu>
<tu><tuv lang="en-US"><seg>Stop</seg></tuv><tuv lang="fr"><seg>Arrêt</seg></tuv></tu>
</body></tmx>`;

test('a memory needs no languages', async () => {
  expect(JSON.parse(await inspect('a.tmx', TMX))).toMatchObject({
    format: 'tmx',
    languages: ['en-US', 'es', 'fr'],
    units: 2,
    entries: [{ source: 'Press <1>OK</1>', target: 'Pulse <1>Sí</1>' }],
    skipped: [{ where: 'line 3', why: 'no es text' }],
  });
});

test('the options choose the direction', async () => {
  expect(await inspect('a.tmx', TMX, { from: 'fr', to: 'en' })).toContain('Arrêt → Stop');
});

test.each([
  ['a.txt', 'Hola, Ana. Ya voy.', 'txt', [{ source: 'Hola, Ana.' }, { source: 'Ya voy.' }]],
  ['a.tsv', 'es\nsol', 'tsv', [{ source: 'sol' }]],
  ['b.tsv', 'sol\tsun', 'tsv', [{ source: 'sol', target: 'sun' }]],
])('the document %s gives its rows', async (name, content, format, entries) => {
  expect(JSON.parse(await inspect(name, content))).toMatchObject({ format, entries });
});

test('a fault is named with its file', async () => {
  await expect(inspect('cut.tmx', TMX.slice(0, 60))).rejects.toThrow(/cut\.tmx: The file is cut short/);
});
