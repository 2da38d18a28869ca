// Needs Debian's apertium-apy and apertium-eng-spa. `.ci/run` installs them.
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test } from './workstation.ts';

// APy has no option for its address, and would listen on every interface.
const LAUNCHER = `
from tornado.httpserver import HTTPServer
bind = HTTPServer.bind
HTTPServer.bind = lambda server, port: bind(server, port, address='127.0.0.1')
from apertium_apy.apy import main
main()
`;

const LISTENING = '0A';
const LOOPBACK = '0100007F';

/** The addresses that listen on a port, in the kernel's notation. */
const listeners = (port: number) =>
  ['tcp', 'tcp6']
    .flatMap((table) => readFileSync(`/proc/net/${table}`, 'utf8').split('\n'))
    .map((line) => line.trim().split(/[\s:]+/))
    .filter((cells) => parseInt(cells[2], 16) === port && cells[5] === LISTENING)
    .map((cells) => cells[1]);

test('a real Apertium server drafts the segments', async ({ app, page, baseURL }) => {
  const port = Number(new URL(baseURL!).port) + 1;
  expect(listeners(port)).toEqual([]);
  const server = spawn('/usr/bin/python3', ['-c', LAUNCHER, '--port', String(port), '/usr/share/apertium/modes'], {
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
    stdio: 'ignore',
  });
  const ended = once(server, 'exit');
  try {
    await expect.poll(() => listeners(port)).toEqual([LOOPBACK]);
    await app.translate('El gato negro duerme en la casa.\nTom & Ana compraron un zorblat.');
    await page.getByRole('button', { name: 'Settings' }).click();
    await page.getByRole('button', { name: 'Add a service' }).click();
    await page.getByLabel('Service').selectOption('apertium');
    await page.getByLabel('Address').fill(`http://127.0.0.1:${port}`);
    await page.getByRole('button', { name: 'Test', exact: true }).click();
    await expect(page.getByText(/It works: “español” became “Spanish”/i)).toBeVisible();
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await page.getByRole('checkbox', { name: /Apertium/ }).check();
    await page.getByRole('button', { name: 'Close' }).click();

    await expect(page.locator('.destination')).toHaveText(new RegExp(`127.0.0.1:${port}, on this machine$`));
    await expect(app.target(1).locator('[data-engine^="mt:"]').first()).toBeVisible();
    await expect(app.target(1)).toContainText('black cat');
    await expect(app.target(2).locator('[data-engine^="mt:"]').first()).toBeVisible();
    // Plain text: no entities, and no marks on unknown words.
    await expect(app.target(2)).toHaveText(/^Tom & Ana[^*#@;]+zorblat\.$/);
  } finally {
    // Its pipelines end when their input closes.
    server.kill('SIGKILL');
    await ended;
  }
});
