import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, expect, test } from 'vitest';
import { InputError } from '../text/input-error.ts';
import type { Evaluation } from '../translator/evaluation/evaluate.ts';
import type { Translator } from '../translator/types.ts';
import type { Host } from './command.ts';
import { run } from './run.ts';

/** Its one engine puts a segment into capitals, and offers "sun" instead. */
const toy: Partial<Translator> = {
  engines: ['capitals'],
  pipelines: ['plain'],
  settingOf: () => ({}),
  use() {},
  studyOutside() {},
  complete: ({ text }, prefix) => ({ word: text.slice(prefix.length), suggestion: '' }),
  completerFor: () => () => ({ word: '', suggestion: '' }),
  coverage: (text) => ({ words: 1, known: Number(text === 'sol') }),
  translate({ text }, { engines = ['capitals'] } = {}) {
    if (text === '' || engines.length === 0) return { text, tags: [], phrases: [] };
    const span = { start: 0, end: text.length, sourceStart: 0, sourceEnd: text.length };
    const phrase = { ...span, engine: 'capitals', score: 2, alternatives: [{ text: 'sun', engine: 'capitals' }] };
    return { text: text.toUpperCase(), tags: [], phrases: [phrase] };
  },
};

const openTranslator: Host['openTranslator'] = async (pair) => {
  if (pair.from !== 'es') throw new InputError(`No pack for ${pair.from}-${pair.to}.`);
  return { ...toy, pair } as Translator;
};

async function chartwalk(args: string[], ...chunks: Uint8Array[]) {
  const result = { out: '', err: '', status: 0 };
  result.status = await run(args, {
    input: Readable.from(chunks),
    print: (output) => (result.out += Buffer.from(output).toString()),
    report: (message) => (result.err += message),
    openTranslator,
  });
  return result;
}

const folder = mkdtempSync(join(tmpdir(), 'chartwalk-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test.each([
  ['UTF-8', Buffer.from('\ufeffsí. No.\r\n\r\naño')],
  ['UTF-16', Buffer.from('sí. No.\n\naño\n', 'utf16le')],
  ['Windows-1252', Buffer.from('sí. No.\n\naño\n', 'latin1')],
])('a line in %s gets one line, however the bytes arrive', async (_, bytes) => {
  for (const chunks of [[bytes], Array.from(bytes, (byte) => Uint8Array.of(byte))]) {
    expect((await chartwalk(['translate'], ...chunks)).out).toBe('SÍ. NO.\n\nAÑO\n');
  }
});

test('a line is answered before the next arrives', async () => {
  const events: unknown[] = [];
  async function* input() {
    yield Buffer.from('uno\n');
    events.push('waiting');
    yield Buffer.from('dos\n');
  }
  const record = (event: unknown) => events.push(event);
  await run(['translate'], { input: input(), print: record, report: record, openTranslator });
  expect(events).toEqual(['UNO\n', 'waiting', 'DOS\n']);
});

test('JSON has the phrases, with menus as strings', async () =>
  expect(JSON.parse((await chartwalk(['translate', '--json'], Buffer.from('sol'))).out)).toEqual({
    source: 'sol',
    text: 'SOL',
    phrases: [{ start: 0, end: 3, sourceStart: 0, sourceEnd: 3, engine: 'capitals', score: 2, alternatives: ['sun'] }],
  }));

test.each([
  ['a.txt', 'Uno. Dos.\n\nTres.\n', [], 'UNO. DOS.\n\nTRES.\n'],
  ['a.tsv', 'es\tfr\nsol\tsoleil\n', [], 'es\tfr\nsol\tSOL\n'],
  ['a.tsv', 'en\tes\nsun\tsol\n', ['--from', 'es'], 'es\ten\nsol\tSOL\n'],
  ['a.txt', 'El gato\r\nduerme.', ['--engines', 'none'], 'El gato\r\nduerme.'],
])('%s holding %j with %j', async (name, content, options, translation) => {
  const output = join(folder, 'out');
  await chartwalk(['translate', file(name, content), '-o', output, ...options]);
  expect(readFileSync(output, 'utf8')).toBe(translation);
});

test('a failure leaves the output file as it was', async () => {
  const output = file('kept.txt', 'earlier work');
  const { status } = await chartwalk(['translate', '-o', output], Buffer.from('uno\n'), Buffer.from('\0\0\0'));
  expect([status, readFileSync(output, 'utf8')]).toEqual([1, 'earlier work']);
  expect(readdirSync(folder).filter((name) => name.startsWith('kept'))).toEqual(['kept.txt']);
});

test('evaluate measures all engines, each alone, and recorded systems', async () => {
  const set = file('set.tsv', 'es\ten\tmt:peer\nsol\tsun\tsun\nmar\tMAR\tMAR\n');
  const measure = async (...options: string[]) =>
    JSON.parse((await chartwalk(['evaluate', set, '--json', ...options])).out) as Evaluation;
  expect(await measure()).toMatchObject({
    segments: 2,
    fromNothing: 12,
    known: 50,
    phrasesWithMenu: 100,
    rows: [
      { name: 'all', ter: 50, cost: 9, savings: 25, costWithMenus: 5, withMenus: 58.33, picks: 1 },
      { name: 'capitals', cost: 9, savingsInterval: [-50, 100], typeAheadKeys: 6, characters: 6 },
      { name: 'mt:peer', chrF: 100, cost: 0, withMenus: 100 },
    ],
  });
  expect((await measure('--engines', 'default')).rows.map(({ name }) => name)).toEqual(['all', 'mt:peer']);
  expect((await chartwalk(['evaluate', set])).out).toMatch(
    /^all .* 9 +25\.0% +-50\.0 to 100\.0 +58\.3% +0\.0% +0\.0% +0\.00 +0\.00$/m,
  );
});

test('evaluate counts the nearest of several references', async () => {
  const set = file('two.tsv', 'es\ten\ten\tmt:peer\nsol\tsunshine\tSOL\tsunshine\nmar\t\tMAR\tMAR\n');
  expect(JSON.parse((await chartwalk(['evaluate', set, '--json', '--engines', 'default'])).out)).toMatchObject({
    signature: expect.stringContaining('|refs:2,nearest|'),
    rows: [
      { name: 'all', cost: 0, fromNothing: 12, chrF: 100 },
      { name: 'mt:peer', cost: 0, fromNothing: 17, chrF: 100 },
    ],
  });
});

test.each([
  [['fly'], 2, /no command "fly"/],
  [['--fly'], 2, /--fly/],
  [['--port', '80a'], 2, /--port takes a number/],
  [['evaluate'], 2, /file is missing/],
  [['translate', 'a', 'b'], 2, /"b" is one argument too many/],
  [['translate', '--port', '1'], 2, /no option --port/],
  [['translate', '--engines', 'magic'], 2, /no engine "magic".*capitals/],
  [['translate', '--pipeline', 'magic'], 2, /no pipeline "magic".*plain/],
  [['translate', '--from', 'Spanish'], 2, /not a language code/],
  [['translate', file('same.txt', 'Sol.'), '-o', join(folder, 'same.txt')], 2, /overwrite its source/],
  [['translate', '--from', 'fi'], 1, /No pack for fi-en/],
  [['translate', join(folder, 'absent.txt')], 1, /absent.txt: there is no such file/],
  [['translate', file('b.pdf', '%PDF-1.4')], 1, /b.pdf: This is a PDF/],
  [['translate', '-o', join(folder, 'absent', 'out.txt')], 1, /Cannot write/],
])('bad call %# exits with its status and cause', async (args, status, message) =>
  expect(await chartwalk(args)).toEqual({ status, out: '', err: expect.stringMatching(message) }),
);

test('the help lists commands and engines', async () =>
  expect((await chartwalk(['--help'])).out).toMatch(/chartwalk evaluate[^]*--engines[^]*dictionary/));
