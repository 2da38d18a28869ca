import { afterAll, beforeEach, expect, test } from 'vitest';
import { OutsideClient } from '../engines/connectors/client.ts';
import { type Query, type RemoteKind, ServiceError } from '../engines/connectors/connector.ts';
import { openRemote } from '../engines/connectors/remote.ts';
import { chatReply, MOCK_MODEL, startMockServices } from './mock-services.fixture.ts';

const key = 'right-key';
const mock = await startMockServices({ key, batchLimit: 2, alternatives: (text) => [`${text}!`] });
afterAll(() => mock.close());
beforeEach(() => void (mock.requests.length = mock.faults.length = 0));

async function ask(
  kind: RemoteKind,
  { to = 'en', ...settings } = {},
  queries: Query[] = [{ text: 'sol' }],
  send = fetch,
) {
  const connector = openRemote({ kind, url: mock.url, key, model: MOCK_MODEL, ...settings }, { from: 'es', to }, send);
  const results = await new OutsideClient(connector, { backoffMs: 0 }).translate(queries, new AbortController().signal);
  return results.map((result) => (result instanceof ServiceError ? result.message : result));
}

test('LibreTranslate gives alternatives, within the batch limit of its server', async () => {
  expect(
    await ask(
      'libretranslate',
      {},
      [...'abc'].map((text) => ({ text })),
    ),
  ).toEqual([...'abc'].map((text) => ({ text: text.toUpperCase(), alternatives: [`${text}!`] })));
});

test.each([
  ['libretranslate', 'zh-TW', ['zt']],
  ['libretranslate', 'zh-Hans', ['zh']],
  ['libretranslate', 'pt-BR', ['pb', 'pt']],
  ['apertium', 'en-US', ['es|en_US', 'es|en']],
] as const)('%s is asked for %s as %j', async (kind, to, codes) => {
  expect(await ask(kind, { to })).toMatchObject([{ text: 'SOL' }]);
  expect(mock.requests.map(({ body }) => body.target ?? body.langpair)).toEqual(codes);
});

test('APy is asked for plain text, and its marks go', async () => {
  mock.faults.push({ body: { responseData: { translatedText: 'The  #sun ' } } });
  expect(await ask('apertium')).toEqual([{ text: 'The sun' }]);
  expect(mock.requests[0].body).toMatchObject({ format: 'txt', markUnknown: 'no' });
});

test.each(['', '/v1/', '/v1/chat/completions'])(
  'a chat model at %j gets source, terms and matches as data',
  async (path) => {
    const [sun, star] = ['sun', 'star'].map((target) => ({ source: 'sol', target }));
    const query = { text: '"sol"', terms: [sun, { ...star, forbidden: true }], matches: [sun] };
    expect(await ask('openai', { url: mock.url + path }, [query])).toEqual([{ text: '"SOL"' }]);
    const data = JSON.parse(mock.requests[0].body.messages[1].content);
    expect(data).toEqual({ source: '"sol"', terms: [sun], forbidden: [star], matches: [sun] });
  },
);

test('429 and 5xx are retried', async () => {
  mock.faults.push({ status: 429, headers: { 'retry-after': '0' } }, { status: 502, body: '<html>' });
  expect(await ask('openai')).toEqual([{ text: 'SOL' }]);
});

test.each([
  ['openai', { key: 'SECRET' }, undefined, /refused the key/],
  ['libretranslate', { key: '' }, undefined, /Give it an API key/],
  ['openai', { model: 'big' }, undefined, /ollama pull big/],
  ['apertium', { to: 'ko' }, undefined, /Spanish to Korean/],
  ['libretranslate', { to: 'ko' }, undefined, /Spanish to Korean/],
  ['openai', {}, chatReply('The s', 'length'), /cut off/],
  ['openai', {}, { body: '<html>' }, /malformed/],
  ['apertium', {}, { body: '' }, /empty/],
  ['openai', {}, { status: 307, headers: { location: '/elsewhere' } }, /redirects/],
  ['openai', { key: 'SECRET' }, { status: 400, body: { error: 'Bad SECRET' } }, /Bad …/],
  [
    'apertium',
    { url: `${mock.url.replace('//', '//me:SECRET1@')}?k=SECRET2` },
    { status: 400, body: { error: 'SECRET1 SECRET2' } },
    /… …/,
  ],
] as const)('%s with %j fails after one request (%#)', async (kind, settings, fault, cause) => {
  if (fault) mock.faults.push(fault);
  const [message] = await ask(kind, settings);
  expect(message).toMatch(cause);
  expect(message).not.toContain('SECRET');
  expect(mock.requests).toHaveLength(1);
});

test("a browser's vague failure gets advice on CORS and mixed content", async () => {
  const blocked = () => Promise.reject(new TypeError('Failed to fetch'));
  expect((await ask('openai', { url: 'http://mt.invalid' }, undefined, blocked))[0]).toMatch(/OLLAMA_ORIGINS.*mixed/);
});
