import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { DocumentUnit } from '../types.ts';
import { writeBilingualXliff } from './bilingual.ts';
import { readXliff } from './xliff.ts';

const ROOT = '../shared/formats';
const languages = { from: 'en', to: 'zh' };
const expected = readFileSync(`${ROOT}/expected.tsv`, 'utf8')
  .split('\n')
  .map((line) => line.split('\t'));
const names = ['xliff12', 'xliff2/valid', 'xliff2/invalid', 'xliff2/real'].flatMap((folder) =>
  readdirSync(`${ROOT}/${folder}`).map((name) => `${folder}/${name}`),
);
const open = (name: string) => readXliff(readFileSync(`${ROOT}/${name}`), languages);

/** Pairs keep their order, and standalone tags go to the end, last first unless two look alike. */
function retyped({ source, brief }: DocumentUnit, n: number, confirmed: boolean) {
  const text = `<b> & ]]> 译文 ${n} `.padEnd(source.tags.length + 20, 'x');
  const paired = source.tags.filter(({ kind }) => kind !== 'standalone').map((tag, at) => ({ ...tag, at: at + 1 }));
  const alone = source.tags.filter(({ kind }) => kind === 'standalone').map((tag) => ({ ...tag, at: text.length }));
  if (new Set(alone.map(({ id }) => brief?.codes?.[id])).size === alone.length) alone.reverse();
  return { segment: { text, tags: [...paired, ...alone] }, confirmed };
}

test.each(names)('%s is counted, and its exports read back', (name) => {
  const file = open(name);
  expect(file.count).toBe(Number(expected.find(([path]) => path === name)![3]));
  expect(readFileSync(`${ROOT}/${name}`).equals(file.write(file.units.map(({ given }) => given)))).toBe(true);
  for (const confirmed of [true, false]) {
    const translations = file.units.map((unit, n) => retyped(unit, n, confirmed));
    const { units } = readXliff(file.write(translations), languages);
    expect(units.map(({ source }) => source)).toEqual(file.units.map(({ source }) => source));
    expect(units.map(({ given }) => given)).toEqual(
      file.units.map(({ brief, given }, n) => (brief?.locked ? given : translations[n])),
    );
  }
  const rows = file.units.map(({ source, given }) => ({ source, target: given?.segment, confirmed: false, notes: [] }));
  const bilingual = readXliff(new TextEncoder().encode(writeBilingualXliff([{ name, rows }], languages)), languages);
  expect(bilingual.units.map(({ source, given }) => [source, given?.segment.text])).toEqual(
    rows.map(({ source, target }) => [source, target?.text]),
  );
});

const COUNT_UNITS = `import sys
from translate.storage.xliff import xlifffile
for path in sys.argv[1:]:
    try: print(len([(unit.source, unit.target) for unit in xlifffile.parsefile(path).units]))
    except Exception as error: print(type(error).__name__)`;

test('xmllint and translate-toolkit find no new error in the exports', () => {
  const folder = mkdtempSync(join(tmpdir(), 'xliff-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const exports = names.map((name, at) => {
    const file = open(name);
    const path = join(folder, `${at}.xlf`);
    writeFileSync(path, file.write(file.units.map((unit, n) => retyped(unit, n, n % 2 === 0))));
    return path;
  });
  const findings = (paths: string[]) => {
    const { status, stderr } = spawnSync('xmllint', ['--noout', '--nonet', ...paths], { encoding: 'utf8' });
    const counts = execFileSync('/usr/bin/python3', ['-c', COUNT_UNITS, ...paths], { encoding: 'utf8' });
    return { status, errors: stderr.match(/ error : .*/g), counts: counts.split('\n') };
  };
  const before = findings(names.map((name) => `${ROOT}/${name}`));
  expect(before.status).toBe(0);
  expect(findings(exports)).toEqual(before);
});
