import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { OutsideClient } from './client.ts';
import { type Connector, ServiceError } from './connector.ts';
import { retryAfterMs } from './endpoint.ts';

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

/** Each letter is a segment, and a request takes 10 ms. `sent` has each request's letters and time. */
function setUp(reply = async (texts: string[]) => texts.map((text) => text.toUpperCase()), concurrency = 1) {
  const sent: string[] = [];
  const connector: Connector = {
    batch: { segments: 2, characters: 100 },
    concurrency,
    async translate(queries) {
      const texts = queries.map(({ text }) => text);
      sent.push(`${texts.join('')}@${Date.now()}`);
      await new Promise((resolve) => setTimeout(resolve, 10));
      return (await reply(texts)).map((text) => ({ text }));
    },
  };
  const client = new OutsideClient(connector);
  async function ask(letters: string, signal = new AbortController().signal) {
    const queries = [...letters].map((text) => ({ text }));
    const [results] = await Promise.all([client.translate(queries, signal), vi.runAllTimersAsync()]);
    return results.map((result) => (result instanceof ServiceError ? result.message : result.text));
  }
  return { sent, ask };
}

test('batches, limits, and sends each text once', async () => {
  const { sent, ask } = setUp(undefined, 2);
  expect((await ask('aba cde')).join('')).toBe('ABA CDE');
  expect(await ask('ef')).toEqual(['E', 'F']);
  expect(sent).toEqual(['ab@0', 'cd@0', 'e@10', 'f@20']);
});

test('backs off, waits as long as it is told, and gives up on a service that stays down', async () => {
  const { sent, ask } = setUp(() => Promise.reject(new ServiceError('busy', { retry: true, retryAfterMs: 1500 })));
  expect(await ask('abcdefgh')).toEqual(Array(8).fill('busy'));
  expect(sent.slice(0, 4)).toEqual(['ab@0', 'ab@1510', 'ab@3520', 'ab@7530']);
  expect(sent).toHaveLength(8);
});

test('stops at a fatal error', async () => {
  const { sent, ask } = setUp(() => Promise.reject(new ServiceError('key', { fatal: true })));
  expect(await ask('abc')).toEqual(['key', 'key', 'key']);
  expect(sent).toEqual(['ab@0']);
});

test.each([
  [() => new Promise<string[]>(() => {}), /timed out/],
  [async () => ['A'], /number of lines/],
  [async () => [' ', ''], /empty/],
])('names the cause of a bad reply (%#)', async (reply, cause) => {
  expect((await setUp(reply).ask('ab'))[0]).toMatch(cause);
});

test('sends no more once cancelled, and keeps what came', async () => {
  const { sent, ask } = setUp();
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 15);
  await expect(ask('abcdef', controller.signal)).rejects.toMatchObject({ name: 'AbortError' });
  expect(await ask('ab')).toEqual(['A', 'B']);
  expect(sent).toEqual(['ab@0', 'cd@10']);
});

test('reads Retry-After as seconds or a date', () => {
  const headers = ['2', 'Thu, 01 Jan 1970 00:00:05 GMT', 'soon', null];
  expect(headers.map((header) => retryAfterMs(header, 1000))).toEqual([2000, 4000, undefined, undefined]);
});
