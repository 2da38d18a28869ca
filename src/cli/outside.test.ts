import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { openTranslator } from '../translator/index.ts';
import { MOCK_MODEL, startMockServices } from './mock-services.fixture.ts';
import { run } from './run.ts';

const mock = await startMockServices({ translate: (text) => text.replace('chat', 'Kater').replace('chien', 'Hund') });
const folder = mkdtempSync(join(tmpdir(), 'chartwalk-'));
const remote = `--remote=libretranslate=${mock.url}`;
beforeEach(() => void (mock.requests.length = mock.faults.length = 0));
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await mock.close();
});

function file(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** French to German has no pack. `seen` is the output at the time when each next chunk is asked for. */
async function chartwalk(args: string[], ...chunks: string[]) {
  const result = { out: '', err: [] as string[], seen: [] as string[], status: 0 };
  async function* input() {
    for (const chunk of chunks) {
      yield Buffer.from(chunk);
      result.seen.push(result.out);
    }
  }
  result.status = await run([...args, '--from=fr', '--to=de'], {
    input: input(),
    print: (output) => (result.out += Buffer.from(output).toString()),
    report: (message) => result.err.push(message),
    openTranslator: (pair) => openTranslator(pair, () => Promise.reject(new Error('No pack is needed.'))),
  });
  return result;
}

test('lines are answered as they come, and those that come together share a request', async () => {
  const { seen } = await chartwalk(['translate', remote], 'chat\n\nchien\n', 'chat\n');
  expect(seen).toEqual(['Kater\n\nHund\n', 'Kater\n\nHund\nKater\n']);
  expect(mock.requests).toHaveLength(1);
});

test('a failing service leaves the local draft and one message', async () => {
  mock.faults.push({ status: 401 });
  const result = await chartwalk(['translate', remote], 'chat\n', 'chien\n');
  expect(result).toMatchObject({ status: 0, out: 'chat\nchien\n', err: [expect.stringContaining('401')] });
  expect(mock.requests).toHaveLength(1);
});

test('a service that --engines leaves out is not contacted', async () => {
  const draft = `--draft=x=${file('one.txt', 'Katze\n')}`;
  expect((await chartwalk(['translate', remote, '--engines=none'], 'chat\n')).out).toBe('chat\n');
  expect((await chartwalk(['translate', remote, draft, '--engines=x'], 'chat\n')).out).toBe('Katze\n');
  expect((await chartwalk(['evaluate', file('t.tsv', 'fr\tde\nchat\tKater\n'), remote, '--engines=none'])).status).toBe(
    0,
  );
  expect(mock.requests).toEqual([]);
});

test.each(['a\n', 'a\nb\nc\n'])('a draft of two lines does not fit %j', async (input) => {
  const result = await chartwalk(['translate', `--draft=x=${file('two.txt', 'A\nB\n')}`], input);
  expect(result).toMatchObject({ status: 1, err: [expect.stringContaining('Lines: 2')] });
});

test.each(['--remote=deep=SECRET', '--remote=openai=SECRET', '--draft=x', '--model=x'])(
  '%s is bad usage',
  async (arg) => {
    const { status, err } = await chartwalk(['translate', arg]);
    expect([status, err.join().includes('SECRET')]).toEqual([2, false]);
  },
);

test("an XLIFF file's machine translation joins", async () => {
  const unit = '<source>chat</source><alt-trans origin="mt"><target>Katze</target></alt-trans>';
  const xliff = `<xliff version="1.2"><file source-language="fr"><body><trans-unit id="1">${unit}</trans-unit></body></file></xliff>`;
  const { out } = await chartwalk(['translate', file('a.xlf', xliff), '--json']);
  expect(JSON.parse(out)).toMatchObject({ text: 'Katze', phrases: [{ engine: 'mt:file' }] });
});

test('evaluate joins a service, and a column only by name', async () => {
  const set = file('set.tsv', 'fr\tde\tmt:old\nchat\tKater\tMieze\n');
  const rows = async (...args: string[]) =>
    Object.fromEntries(
      JSON.parse((await chartwalk(['evaluate', set, '--json', ...args])).out).rows.map((row) => [row.name, row.cost]),
    );
  expect(await rows(remote)).toMatchObject({ all: 0, 'mt:libretranslate': 0 });
  const joined = await rows('--engines=default,mt:old');
  expect(joined.all).toBe(joined['mt:old']);
});

test("complete offers a chat model's words, and the model is told the terms", async () => {
  const args = [
    `--remote=openai=${mock.url}`,
    `--model=${MOCK_MODEL}`,
    `--glossary=${file('g.tsv', 'fr\tde\nnoir\tschwarz\n')}`,
  ];
  const { out } = await chartwalk(['complete', ...args], '{"source":"chat noir","prefix":"Ka"}\n');
  expect(JSON.parse(out).word).toBe('ter ');
  expect(JSON.stringify(mock.requests[0].body)).toContain('schwarz');
});
