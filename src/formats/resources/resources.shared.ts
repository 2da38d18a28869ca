import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeTbx, writeTmx } from './index.ts';
import { read } from './reading.fixture.ts';

const readShared = (path: string): ReturnType<typeof read> => read(readFileSync(`../shared/${path}`), { name: path });
const expected = readFileSync('../shared/formats/expected.tsv', 'utf8')
  .split('\n')
  .map((line) => line.split('\t'));
const filesIn = (folder: string): string[] =>
  readdirSync(`../shared/formats/${folder}`).map((name) => `${folder}/${name}`);

test.each([...filesIn('tmx'), ...filesIn('tbx')])('%s is read, and its export reads back equal', async (file) => {
  const [, , encoding, units, , , languages] = expected.find(([name]) => name === file)!;
  const found = await readShared(`formats/${file}`);
  expect([found.units, found.entries.length + found.skippedCount]).toEqual([Number(units), Number(units)]);
  expect(found.encoding).toBe(encoding.replace('+BOM', '').toLowerCase());
  const codes = (all: string[]): Set<string> => new Set(all.map((code) => code.split(':')[0].toLowerCase()));
  expect(codes(found.languages)).toEqual(codes(languages.split(',')));

  const write = found.format === 'tmx' ? writeTmx : writeTbx;
  const exported = [...write(found.entries, { sourceLanguage: found.languages[0] })].join('');
  expect((await read(exported)).entries).toEqual(found.entries);
  const script = `import sys
from translate.storage.${found.format} import ${found.format}file as store
print(sum(1 for unit in store.parsestring(sys.stdin.buffer.read()).units if unit.source))`;
  expect(Number(execFileSync('/usr/bin/python3', ['-c', script], { input: exported }))).toBe(found.entries.length);
});

test.each([
  ['formats/glossary/matecat-V-Formato_completo.csv', 12, 'en-GB es-ES it-IT'],
  ['formats/glossary/matecat-V-Formato_semplice_solo_lingue.csv', 11, 'en-GB es-ES it-IT'],
  ['formats/glossary/matecat-minimal-valid.csv', 3, 'en-US it-IT'],
  ['formats/glossary/omegat-test-magiccomment-bom.tab', 0, ''],
  ['formats/glossary/omegat-test.csv', 7, ''],
  ['formats/glossary/omegat-testUTF16LE.txt', 2, ''],
  ['data/memories/freedict-spa-eng.tei', 4502, 'es en'],
  ['data/memories/medical.tsv', 2100, 'en es zh'],
  ['data/memories/news.es-en.tsv', 7567, 'es en'],
  ['data/memories/news.zh-en.tsv', 17981, 'zh en'],
  ['data/memories/parliament.es-en.tsv', 28718, 'es en'],
  ['data/memories/terms-en-es_XX.csv', 306, 'en es_XX'],
  ['data/memories/terms-en-ko_KR.csv', 306, 'en ko_KR'],
  ['data/memories/terms-en-zh_CN.csv', 306, 'en zh_CN'],
])('%s has %i units', async (path, units, languages) => {
  const found = await readShared(path);
  expect([found.units, found.languages.join(' ')]).toEqual([units, languages]);
});

test('a licence text is no memory', async () => {
  await expect(readShared('data/memories/freedict-COPYING')).rejects.toThrow('text with no columns');
});
