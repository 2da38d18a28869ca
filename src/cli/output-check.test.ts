import { closeSync, linkSync, mkdtempSync, openSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, expect, test } from 'vitest';
import { run } from './run.ts';

const folder = mkdtempSync(join(tmpdir(), 'chartwalk-'));
const at = (name: string) => join(folder, name);
const WORK = 'es\ten\nsol\tsun\n';
writeFileSync(at('work.tsv'), WORK);
writeFileSync(at('other.txt'), 'Sol.');
symlinkSync('work.tsv', at('soft'));
linkSync(at('work.tsv'), at('hard'));
symlinkSync('.', at('here'));
symlinkSync('circle', at('circle'));
const [work, other] = ['work.tsv', 'other.txt'].map((name) => openSync(at(name), 'a+'));
afterAll(() => {
  [work, other].forEach((descriptor) => closeSync(descriptor));
  rmSync(folder, { recursive: true });
});

/** In the command, @ stands for the folder. */
async function refusal(command: string, input = other, output = other) {
  let message = '';
  const args = command.split(' ').map((word) => word.replace('@', `${folder}/`));
  const status = await run(args, {
    input: Readable.from([Buffer.from('sol\n')]),
    descriptors: { input, output },
    print() {},
    report: (line) => (message += line),
    openTranslator: () => Promise.reject(new Error('The work has begun.')),
  });
  expect(readFileSync(at('work.tsv'), 'utf8')).toBe(WORK);
  return `${status} ${message}`;
}

test.each([
  ['@work.tsv -o @soft', 'source'],
  ['@soft -o @work.tsv', 'source'],
  ['@work.tsv -o @hard', 'source'],
  ['@work.tsv -o @here/work.tsv', 'source'],
  ['@other.txt --memory @absent.tmx --memory @work.tsv -o @work.tsv', 'memory'],
  ['--glossary @work.tsv -o @soft', 'glossary'],
  ['@other.txt --draft peer=@work.tsv -o @work.tsv', 'draft'],
])('translate %s would overwrite its %s', async (args, role) =>
  expect(await refusal(`translate ${args}`)).toMatch(`2 chartwalk: The command would overwrite its ${role}, `),
);

test.each(['translate -o @work.tsv', 'translate - -o @hard'])('%s spares the file on standard input', async (command) =>
  expect(await refusal(command, work)).toMatch(/^2 .*overwrite the file on its standard input/),
);

test.each(['translate', 'translate @work.tsv', 'evaluate @work.tsv', 'inspect @soft'])(
  '%s does not append to its input',
  async (command) => expect(await refusal(command, work, work)).toMatch(/^2 .*Send standard output to another file/),
);

test.each([
  ['@absent/out.txt', 'no such file or folder'],
  ['@here', 'it is a folder'],
  ['@circle', 'in a circle'],
])('-o %s fails before any drafting', async (output, cause) =>
  expect(await refusal(`translate -o ${output}`)).toMatch(new RegExp(`^1 .*Cannot write .*${cause}`)),
);
