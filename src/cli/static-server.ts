import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CONTENT_POLICY } from './content-policy.ts';

export const LOOPBACK = '127.0.0.1';

const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

/** The file that an address names, if it is one and lies inside the root. */
async function findFile(root: string, url: string): Promise<{ path: string; size: number; tag: string } | undefined> {
  try {
    const name = decodeURIComponent(url.split('?')[0]);
    const path = await realpath(join(root, name.endsWith('/') ? `${name}index.html` : name));
    const stats = await stat(path);
    if (!path.startsWith(root + sep) || !stats.isFile()) return undefined;
    return { path, size: stats.size, tag: `"${stats.size}-${stats.mtimeMs}"` };
  } catch {
    return undefined;
  }
}

async function respond(root: string, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  const file = await findFile(root, request.url ?? '/');
  if (!file) return response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
  // Packs keep their names from one build to the next, so the browser must ask each time whether they changed.
  const caching = { ETag: file.tag, 'Cache-Control': 'no-cache' };
  if (request.headers['if-none-match'] === file.tag) return response.writeHead(304, caching).end();
  response.writeHead(200, {
    ...caching,
    'Content-Type': MEDIA_TYPES[extname(file.path)] ?? 'application/octet-stream',
    'Content-Length': file.size,
    'Content-Security-Policy': CONTENT_POLICY,
    'X-Content-Type-Options': 'nosniff',
  });
  return request.method === 'HEAD' ? response.end() : pipeline(createReadStream(file.path), response);
}

/** Serves the files of a folder to this machine only. */
export async function serveFolder(folder: string, port: number): Promise<Server> {
  const root = await realpath(folder);
  const server = createServer((request, response) => respond(root, request, response).catch(() => response.destroy()));
  await once(server.listen(port, LOOPBACK), 'listening');
  return server;
}
