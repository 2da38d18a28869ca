import { expect, test, vi } from 'vitest';
import type { Host } from '../command.ts';
import { serveFolder } from '../static-server.ts';
import { serveCommand } from './serve.ts';

vi.mock('../static-server.ts', { spy: true });
// Whether the app is built.
vi.mock('node:fs', async (original) => ({ ...(await original()), existsSync: () => true }));

test('when its port is taken it stops, since the browser has no projects under another', async () => {
  vi.mocked(serveFolder).mockRejectedValue({ code: 'EADDRINUSE' });
  await expect(serveCommand.run(undefined, {}, {} as Host)).rejects.toThrow(/port 4994: it is in use/);
  expect(vi.mocked(serveFolder).mock.calls.map(([, port]) => port)).toEqual([4994]);
});
