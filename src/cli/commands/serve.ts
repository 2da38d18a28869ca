import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { InputError } from '../../text/input-error.ts';
import { UsageError, type Command } from '../command.ts';
import { DEFAULT_PORT } from '../options.ts';
import { APP_FOLDER } from '../pack-files.ts';
import { LOOPBACK, serveFolder } from '../static-server.ts';

const HIGHEST_PORT = 65_535;

export const serveCommand: Command = {
  name: '',
  synopsis: '[--port N]',
  summary: `serve the app on ${LOOPBACK}`,
  options: ['port'],
  file: 'none',
  async run(_file, { port = String(DEFAULT_PORT) }, host) {
    if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
      throw new UsageError(`--port takes a number from 0 to ${HIGHEST_PORT}, not "${port}".`);
    }
    if (!existsSync(join(APP_FOLDER, 'index.html'))) throw new InputError('The app is not built. Run "npm run build".');
    // A browser keeps projects by port, so moving to a free one unasked would seem to lose them.
    const server = await serveFolder(APP_FOLDER, Number(port)).catch(({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? 'it is in use, perhaps by another Chartwalk' : message;
      throw new InputError(`Cannot serve on port ${port}: ${cause}. Choose another with --port.`);
    });
    host.print(`Chartwalk is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/\n`);
  },
};
