import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plainSegment } from '../../../text/segment.ts';
import { readPo } from './po.ts';

const FOLDER = '../shared/formats';
const REFUSED = 'okapi-msgctxt_notes.po';
const names = readdirSync(`${FOLDER}/po`).filter((name) => name !== REFUSED);
const expected = readFileSync(`${FOLDER}/expected.tsv`, 'utf8')
  .split('\n')
  .map((line) => line.split('\t'));
const original = (name: string): Buffer => readFileSync(`${FOLDER}/po/${name}`);

/** Every third translation loses its placeholders, which must not get past msgfmt. */
function translate(name: string, to: string): { texts: string[]; bytes: Uint8Array } {
  const file = readPo(original(name), { from: 'en', to });
  const texts = file.units.map(({ source }, at) => `<b> & "a" \\n \\ 中文 ${at % 3 === 2 ? '' : source.text}`.trim());
  return { texts, bytes: file.write(texts.map((text) => ({ segment: plainSegment(text), confirmed: true }))) };
}

function msgfmtErrors(input: Uint8Array): string[] {
  const { status, stderr } = spawnSync('msgfmt', ['-c', '-o', '/dev/null', '-'], {
    input,
    env: { PATH: process.env.PATH },
  });
  if (status === 0) return [];
  const lines = stderr.toString().split('\n');
  return lines
    .filter((line) => /^\S/.test(line) && !/warning|found \d+ fatal/.test(line))
    .map((line) => line.replace(/^\S+ /, ''));
}

test('a header without its msgid is refused', () =>
  expect(() => readPo(original(REFUSED), { from: 'en', to: 'fr' })).toThrow(/Line 1 .* no msgid/));

test.each(names.flatMap((name) => ['fr', 'zh', 'ru'].map((to) => [name, to])))('%s into %s', (name, to) => {
  const { texts, bytes } = translate(name, to);
  const again = readPo(bytes, { from: 'en', to });
  const count = Number(expected.find(([file]) => file === `po/${name}`)![3]);
  expect([readPo(original(name), { from: 'en', to }).count, again.count]).toEqual([count, count]);
  expect(again.units.map(({ given }) => given?.segment.text.trim())).toEqual(texts);
  const old = msgfmtErrors(original(name));
  expect(msgfmtErrors(bytes).filter((error) => !old.includes(error))).toEqual([]);
});

test('translate-toolkit reads every export whose original it reads', () => {
  const script = `import base64, json, sys
from translate.storage.po import pofile
def count(data):
    try: return sum(1 for unit in pofile.parsestring(base64.b64decode(data)).units if unit.istranslatable())
    except Exception: return None
print(json.dumps([[count(data) for data in pair] for pair in json.load(sys.stdin)]))`;
  const pairs = names.map((name) =>
    [original(name), translate(name, 'ru').bytes].map((bytes) => Buffer.from(bytes).toString('base64')),
  );
  const counts = JSON.parse(
    execFileSync('/usr/bin/python3', ['-c', script], { input: JSON.stringify(pairs) }).toString(),
  ) as (number | null)[][];
  const read = counts.filter(([before]) => before !== null);
  expect(read.length).toBeGreaterThan(8);
  expect(read.map(([, after]) => after)).toEqual(read.map(([before]) => before));
});
