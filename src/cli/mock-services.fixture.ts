// One server on 127.0.0.1 that answers as LibreTranslate, an OpenAI-compatible chat endpoint and Apertium APy do.
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readAll } from 'node:stream/consumers';

/** A body that is no string is sent as JSON. */
export interface MockReply {
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
}

export interface MockRequest {
  path: string;
  headers: IncomingHttpHeaders;
  body: Record<string, unknown>;
}

export interface MockOptions {
  port?: number;
  /** By default, into capitals. */
  translate?: (text: string) => string;
  alternatives?: (text: string) => string[];
  /** If set, requests need it. */
  key?: string;
  /** False leaves out the CORS headers. */
  cors?: boolean;
  batchLimit?: number;
}

export interface MockServices {
  /** The address for all three kinds. */
  url: string;
  requests: MockRequest[];
  /** The next requests get these in place of the usual replies. `hang` never answers. */
  faults: (MockReply | 'hang')[];
  close(): Promise<void>;
}

export const MOCK_MODEL = 'toy';
const LANGUAGES = ['de', 'en', 'es', 'fr', 'pt', 'zh', 'zt'];
const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'authorization, content-type' };

export const chatReply = (content: string, finish = 'stop'): MockReply => ({
  body: { choices: [{ index: 0, message: { role: 'assistant', content }, finish_reason: finish }] },
});

function usualReply({ path, headers, body }: MockRequest, options: MockOptions): MockReply {
  const { key, translate = (text) => text.toUpperCase(), alternatives = () => [], batchLimit = Infinity } = options;
  const failure = (status: number, error: unknown): MockReply => ({ status, body: { error } });
  if (path === '/v1/chat/completions') {
    const { authorization } = headers;
    if (key && authorization !== `Bearer ${key}`)
      return failure(401, { message: `Incorrect API key: ${authorization}` });
    if (body.model !== MOCK_MODEL) return failure(404, { message: `model "${String(body.model)}" not found` });
    const { content } = (body.messages as { content: string }[]).at(-1)!;
    return chatReply(translate((JSON.parse(content) as { source: string }).source));
  }
  if (path !== '/translate') return { status: 404, body: '404 page not found' };
  if (typeof body.langpair === 'string') {
    return body.langpair.split('|').every((code) => LANGUAGES.includes(code))
      ? { body: { responseData: { translatedText: translate(body.q as string) }, responseStatus: 200 } }
      : { status: 400, body: { status: 'error', message: 'Bad Request', explanation: 'That pair is not installed' } };
  }
  if (key && body.api_key !== key) return failure(403, 'Invalid API key');
  const unknown = [body.source, body.target].map(String).find((code) => !LANGUAGES.includes(code));
  if (unknown) return failure(400, `${unknown} is not supported`);
  const q = body.q as string[];
  if (q.length > batchLimit)
    return failure(400, `Invalid request: request (${q.length}) exceeds text limit (${batchLimit})`);
  return {
    body: { translatedText: q.map((text) => translate(text)), alternatives: q.map((text) => alternatives(text)) },
  };
}

export async function startMockServices(options: MockOptions = {}): Promise<MockServices> {
  const requests: MockRequest[] = [];
  const faults: MockServices['faults'] = [];
  const cors = options.cors === false ? {} : { ...CORS, 'access-control-expose-headers': 'retry-after' };
  const server = createServer((incoming, response) => {
    if (incoming.method !== 'POST') return void response.writeHead(204, cors).end();
    const answer = (text: string): void => {
      const { url = '', headers } = incoming;
      const isJson = headers['content-type']?.includes('json');
      const body = (isJson ? JSON.parse(text) : Object.fromEntries(new URLSearchParams(text))) as MockRequest['body'];
      const request = { path: url.split('?')[0], headers, body };
      requests.push(request);
      const reply = faults.shift() ?? usualReply(request, options);
      if (reply === 'hang') return;
      response.writeHead(reply.status ?? 200, { 'content-type': 'application/json', ...cors, ...reply.headers });
      response.end(typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body));
    };
    readAll(incoming).then(answer, () => response.destroy());
  });
  await new Promise<void>((resolve, reject) =>
    server.on('error', reject).listen(options.port ?? 0, '127.0.0.1', resolve),
  );
  const close = (): Promise<void> =>
    new Promise((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, faults, close };
}
