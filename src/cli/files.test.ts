import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { writeOutput } from './files.ts';

let folder: string;
let output: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'chartwalk-'));
  output = join(folder, 'out.txt');
  fs.writeFileSync(output, 'earlier work');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const read = (path: string) => fs.readFileSync(path, 'utf8');

/** Runs a script in a process of its own, after some shell commands. */
function inProcess(script: string, shell = '') {
  const module = `import * as fs from 'node:fs';
    import * as files from ${JSON.stringify(new URL('files.ts', import.meta.url))};
    const { FOLDER, OUT } = process.env;
    ${script}`;
  const node = [process.execPath, '--import', 'tsx', '--input-type=module', '--eval', module];
  const env = { ...process.env, FOLDER: folder, OUT: output, TSX_DISABLE_CACHE: '1' };
  return spawnSync('sh', ['-c', `${shell}\nexec "$@"`, 'sh', ...node], { env, encoding: 'utf8' });
}

describe.skipIf(process.platform === 'win32')('an output', { timeout: 60_000 }, () => {
  test('keeps its mode', async () => {
    fs.chmodSync(output, 0o660);
    await writeOutput(output, 'new');
    expect([read(output), fs.statSync(output).mode & 0o777]).toEqual(['new', 0o660]);
  });

  test.each(['out.txt', 'not-yet.txt'])('goes through a link to %s', async (name) => {
    fs.symlinkSync(name, join(folder, 'link'));
    await writeOutput(join(folder, 'link'), 'new');
    expect([read(join(folder, name)), fs.readlinkSync(join(folder, 'link'))]).toEqual(['new', name]);
  });

  test('may have the longest name', async () => {
    const path = join(folder, 'a'.repeat(255));
    await writeOutput(path, 'new');
    expect(read(path)).toBe('new');
  });

  test.each([
    ['SIGINT', ['out.txt']],
    ['SIGKILL', [expect.stringMatching(/^\.chartwalk-.*\.part$/), 'out.txt']],
  ])('stays as it was after %s in the middle of writing', (signal, left) => {
    const ended = inProcess(`
      files.writeOutput(OUT, new Uint8Array(50e6));
      const begun = () => fs.readdirSync(FOLDER).some((name) => fs.statSync(FOLDER + '/' + name).size > 100);
      while (!begun()) await new Promise(setImmediate);
      process.kill(process.pid, '${signal}');`);
    expect([ended.signal, read(output), fs.readdirSync(folder).sort()]).toEqual([signal, 'earlier work', left]);
  });

  // A limit on the size of files fails a write part of the way through, as a full disk does.
  test('stays as it was when there is no room', () => {
    const { stderr } = inProcess(`await files.writeOutput(OUT, new Uint8Array(1e6));`, 'ulimit -f 100');
    expect(stderr).toMatch(/Cannot write .*out.txt: it would be larger/);
    expect([read(output), fs.readdirSync(folder)]).toEqual(['earlier work', ['out.txt']]);
  });

  test('that the shell has redirected is not cut short in silence', () => {
    const { stderr } = inProcess(`files.printToFile(1, new Uint8Array(1e6));`, 'ulimit -f 100; exec >"$OUT"');
    expect(stderr).toMatch(/Cannot write the rest of standard output/);
  });

  test('named /dev/stdout keeps what the shell appends to', () => {
    inProcess(`await files.writeOutput('/dev/stdout', ', and more');`, 'exec >>"$OUT"');
    expect(read(output)).toBe('earlier work, and more');
  });
});
