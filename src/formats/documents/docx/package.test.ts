import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../../text/input-error.ts';
import { entriesOf, packArchive, type Entry } from './archive.ts';
import { sampleDocx, sampleRun } from './docx.fixture.ts';
import { readDocx } from './docx.ts';

const read = (bytes: Uint8Array) => readDocx(bytes, { from: 'en', to: 'es' });
const zip = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const SAMPLE = sampleDocx(['Hello', `<w:hyperlink>${sampleRun('Link', '<w:b/>')}</w:hyperlink><w:r><w:tab/></w:r>`], {
  footnotes: `<w:footnote><w:p>${sampleRun('Note')}</w:p></w:footnote>`,
});
const edited = (edit: (text: string) => string) =>
  zip(Object.fromEntries(Object.entries(unzipSync(SAMPLE)).map(([name, part]) => [edit(name), edit(strFromU8(part))])));
const withMain = (fields: Partial<Entry>) =>
  packArchive(entriesOf(SAMPLE).map((entry) => (entry.name === 'word/document.xml' ? { ...entry, ...fields } : entry)));
const compound = (stream: string) => Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0, ...Buffer.from(stream, 'utf16le')]);

function translateAll(bytes: Uint8Array) {
  const file = read(bytes);
  return file.write(
    file.units.map(({ source }) => ({ segment: { ...source, text: `${source.text}!` }, confirmed: true })),
  );
}

test.each<[string, (text: string) => string]>([
  ['other part names', (text) => text.replaceAll('word/', 'text/').replaceAll('document.xml', 'main2.xml')],
  [
    'a template with macros',
    (text) => text.replace(/openxmlformats-[\w.]+\.main/, 'ms-word.template.macroEnabledTemplate.main'),
  ],
  [
    'Strict',
    (text) =>
      text.replace(/schemas.openxmlformats.org\/(\w+)\/2006\/(main|relationships)/g, (all, kind, end) =>
        kind === 'package' ? all : `purl.oclc.org/ooxml/${kind}/${end}`,
      ),
  ],
  ['another prefix', (text) => text.replaceAll(/\bw(?=[:=])/g, 'ns0')],
])('%s is read and written', (_, edit) => {
  expect(read(translateAll(edited(edit))).units.map(({ source }) => source.text)).toEqual([
    'Hello!',
    'Link !',
    'Note!',
  ]);
});

test('other parts are copied as they were packed, in their order', () => {
  const bytes = zipSync({ 'word/media/é.png': [new Uint8Array(500), { level: 0 }], ...unzipSync(SAMPLE) });
  const output = translateAll(bytes);
  expect(Object.keys(unzipSync(output))).toEqual(Object.keys(unzipSync(bytes)));
  expect(entriesOf(output)[0].packed).toEqual(new Uint8Array(500));
});

test.each([
  [/protected by a password/, compound('EncryptedPackage')],
  [/old Word file/, compound('WordDocument')],
  [/not a DOCX/, strToU8('Hello')],
  [/spreadsheet/, zip({ 'xl/workbook.xml': '' })],
  [/presentation/, zip({ 'ppt/presentation.xml': '' })],
  [/ODT/, zip({ mimetype: 'application/vnd.oasis.opendocument.text' })],
  [/Trados package/, zip({ 'Job.sdlproj': '' })],
  [/not a Word document/, zip({ 'a.txt': '' })],
  [/main part/, zip({ 'word/styles.xml': '' })],
  [/cut short/, SAMPLE.subarray(0, -30)],
  [/checksum/, withMain({ crc: 1 })],
  [/limit of 200 MB/, withMain({ size: 3e8 })],
  [/more than the size that it declares/, withMain({ size: 10 })],
  [/word\/document.xml. Line 2 is not well-formed/, edited((text) => text.replace('</w:hyperlink>', ''))],
  [/deeper than the limit/, sampleDocx(['<w:ins>'.repeat(200)])],
])('refuses with %s', (cause, bytes) => {
  expect(() => read(bytes)).toThrow(cause);
});

test('a mutated document is read and written, or refused', () => {
  const inArchive = fc.tuple(fc.nat(SAMPLE.length - 1), fc.nat(255)).map(([at, byte]) => SAMPLE.with(at, byte));
  const inXml = fc
    .tuple(fc.nat(700), fc.nat(30))
    .map(([at, length]) =>
      edited((text) => (text.startsWith('<') ? text.slice(0, at) + text.slice(at + length) : text)),
    );
  const holds = fc.property(fc.oneof(inArchive, inXml), (bytes) => {
    try {
      expect(translateAll(bytes).length).toBeGreaterThan(0);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(holds, { seed: 6, numRuns: 120 });
});
