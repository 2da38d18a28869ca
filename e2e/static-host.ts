import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, extname, join, relative } from 'node:path';
import { CLI } from './build.ts';

const APP = join(dirname(CLI), '../app');
const PATH = '/tools/chartwalk/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Someone else's web server, with a copy of the build under a sub-path. It lets browsers keep everything for an hour. */
export class StaticHost {
  files = new Map<string, Buffer>(
    readdirSync(APP, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [relative(APP, path).replaceAll('\\', '/'), readFileSync(path)]),
  );
  packHeaders: OutgoingHttpHeaders = {};
  reachable = true;
  url = '';
  readonly asked: string[] = [];

  private readonly server = createServer((request, response) => {
    if (!this.reachable) return request.socket.destroy();
    const path = request.url!.split('?')[0];
    this.asked.push(path.replace(PATH, ''));
    // As some hosts do.
    if (path === `${PATH}index.html`) return response.writeHead(308, { Location: PATH }).end();
    const name = path.slice(PATH.length) || 'index.html';
    const body = path.startsWith(PATH) && this.files.get(name);
    if (!body) return response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream',
      'Cache-Control': 'max-age=3600',
      ...(name.endsWith('.pack') && this.packHeaders),
    });
    response.end(body);
  });

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}${PATH}`;
    return this;
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }
}
