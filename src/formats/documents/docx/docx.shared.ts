import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { inlinesOf, segmentOf } from '../../../text/tags.ts';
import type { Segment } from '../../../text/segment.ts';
import { readDocx } from './docx.ts';

const FORMATS = '../shared/formats';
const LANGUAGES = { from: 'en', to: 'es' };
const names = readdirSync(`${FORMATS}/docx`);
const expected = readFileSync(`${FORMATS}/expected-docx.tsv`, 'utf8')
  .split('\n')
  .map((line) => line.split('\t'));
const folder = mkdtempSync(join(tmpdir(), 'chartwalk-docx-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Every word changes, text that looks like markup is added, and so the tags move. */
const change = (source: Segment) =>
  segmentOf([
    ...inlinesOf(source).map((inline) => (typeof inline === 'string' ? inline.toUpperCase() : inline)),
    ' <b>&]]>ñ',
  ]);

function translated(name: string) {
  const bytes = readFileSync(`${FORMATS}/docx/${name}`);
  const file = readDocx(bytes, LANGUAGES);
  const targets = file.units.map(({ source }) => change(source));
  return { bytes, file, targets, output: file.write(targets.map((segment) => ({ segment, confirmed: true }))) };
}

const KEPT =
  /<w:(?:p|tbl|hyperlink|fldChar|instrText|drawing|pict|br|tab|sym|del|sdt|bookmark\w+|\w+Reference)(?=[ />])/g;
const structureOf = (part: Uint8Array) => strFromU8(part).match(KEPT)?.sort();
const squeezed = ({ text }: Segment) => text.replace(/\s+/g, ' ');

test.each(names)('%s has its count, and its export reads back', (name) => {
  const { bytes, file, targets, output } = translated(name);
  expect(file.count).toBe(Number(expected.find(([path]) => path === `docx/${name}`)![1]));
  expect(bytes.equals(file.write(file.units.map(({ source }) => ({ segment: source, confirmed: true }))))).toBe(true);
  expect(readDocx(output, LANGUAGES).units.map(({ source }) => squeezed(source))).toEqual(targets.map(squeezed));
  const [before, after] = [unzipSync(bytes), unzipSync(output)];
  expect(Object.keys(after)).toEqual(Object.keys(before));
  for (const [path, part] of Object.entries(after)) {
    if (Buffer.from(part).equals(before[path])) continue;
    expect(structureOf(part)).toEqual(structureOf(before[path]));
    execFileSync('xmllint', ['--noout', '-'], { input: part });
  }
});

test('LibreOffice converts every export', { timeout: 300_000 }, () => {
  for (const name of names) writeFileSync(join(folder, name), translated(name).output);
  const options = [`-env:UserInstallation=file://${folder}/profile`, '--headless', '--convert-to', 'pdf'];
  execFileSync('soffice', [...options, ...names], { cwd: folder, stdio: 'ignore' });
  expect(readdirSync(folder).filter((name) => name.endsWith('.pdf'))).toHaveLength(names.length);
});
