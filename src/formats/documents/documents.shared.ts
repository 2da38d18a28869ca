// Every real document, the whole way that the app and the command line take: read, cut into rows, written, read again.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { InputError } from '../../text/input-error.ts';
import { readJobFile } from './reading.ts';
import { writeJobFile } from './writing.ts';

const PAIR = { from: 'en', to: 'fr' };
const MAY_BE_REFUSED = /invalid\/|okapi-(?:Test0[134]|msgctxt_notes)\.po/;
const paths = ['docx', 'html', 'po', 'srt', 'xliff12', 'xliff2/valid', 'xliff2/real', 'xliff2/invalid'].flatMap(
  (folder) => readdirSync(`../shared/formats/${folder}`).map((name) => `../shared/formats/${folder}/${name}`),
);

test.each(paths)('%s', (name) => {
  const content = new Uint8Array(readFileSync(name));
  let file;
  try {
    file = readJobFile({ name, content }, PAIR);
  } catch (error) {
    if (error instanceof InputError && MAY_BE_REFUSED.test(name)) return;
    throw error;
  }
  const { format, rows } = file;
  const kept = rows.map((row) => ({ ...row, target: row.given?.segment, confirmed: row.given?.confirmed ?? false }));
  expect(Buffer.compare(writeJobFile(format, content, kept, PAIR), content)).toBe(0);

  // With no tags, so that every one goes through the repair.
  const changed = rows.map((row, at) => ({ ...row, target: { text: `Ж${at}ж.`, tags: [] }, confirmed: true }));
  const again = readJobFile({ name, content: writeJobFile(format, content, changed, PAIR) }, PAIR);
  const text = again.rows
    .map(({ source, given }) => (given?.segment ?? source).text)
    .join('')
    .replace(/\s/g, '');
  expect(rows.filter(({ brief }, at) => !brief?.locked && !text.includes(`Ж${at}ж`))).toEqual([]);
});
