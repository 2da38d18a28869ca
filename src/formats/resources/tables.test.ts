import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { previewTable, termsOf } from './index.ts';
import { bytesOf, entry, read } from './reading.fixture.ts';

const PAIR = { from: 'en', to: 'es' };

test.each([
  'en,es\r\nchild,niño\r\n',
  'es\ten\rniño\tchild',
  'Our terms;;\n;;\nid;Español;English (United Kingdom)\n1;niño;child\n;;\n',
  'sep=;\n"Source";"Target"\n"child";"niño"',
  'Term,Spanish\nchild,niño',
  'term_es,term_en\nniño,child',
  'sourceLang,targetLang,sourceString,targetString\nes,en,niño,child\n,en,,',
  'spa|eng\nniño|child\nspa|eng',
  '```\nen,es\nchild,niño\n```',
  '# -*- coding: utf-8 -*-\nchild\tniño',
  '1\tchild\tniño',
  'child,niño',
])('%j holds one term', async (text) => {
  const { entries, units } = await read(text, PAIR);
  expect([units, termsOf(entries, 'en', 'es')]).toEqual([1, [{ source: 'child', target: 'niño' }]]);
});

test('a code page is found where the first accent stands', async () => {
  const { entries, encoding } = await read(Buffer.from(`en;es\n${'sun;sol\n'.repeat(40_000)}child;niño`, 'latin1'));
  expect([encoding, entries.at(-1)]).toEqual(['windows-1252', entry('en:child', 'es:niño')]);
});

test.each([',', '\t'])('quoted cells with line breaks cross blocks, with %j between them', async (delimiter) => {
  const { entries, skipped } = await read(
    `en,es\r\n${'"a\r\n""b""",ñ\r\n'.repeat(30_000)}x,`.replaceAll(',', delimiter),
  );
  expect(new Set(entries.map(({ variants }) => variants[0].segment.text))).toEqual(new Set(['a\n"b"']));
  expect([entries.length, skipped]).toEqual([30_000, [{ where: 'line 60002', why: 'no es text' }]]);
});

test('quotation marks are text in the usual TSV', async () => {
  const { entries } = await read('en\tes\n"Go\t"Ve\nnow" he said\tya"');
  expect(entries).toEqual([entry('en:"Go', 'es:"Ve'), entry('en:now" he said', 'es:ya"')]);
});

test('notes, forbidden rows and stray separators', async () => {
  expect(await read('en,es,Notes,Status\ncar,carro,Mexico,deprecated\ncar,coche,,preferred\na,b,c,d,e')).toMatchObject({
    entries: [{ ...entry('en!car', 'es!carro'), note: 'Mexico' }, entry('en:car', 'es:coche')],
    skipped: [{ where: 'line 4' }],
  });
});

test.each([
  [/Line 3 has a quotation mark/, 'en,es\na,b\n"c,d\ne,f'],
  [/no columns/, 'Just a sentence, with a comma.'],
  [/Line 2 has a NUL/, 'en,es\na\0,b'],
])('a bad table is refused: %s', async (message, text) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('the preview guesses a layout, which the user may correct', async () => {
  const text = 'Ours\n\nsol\tsun\n';
  expect(previewTable(bytesOf(text), { name: 'a.tsv', ...PAIR })).toEqual({
    rows: [['Ours'], ['sol', 'sun']],
    layout: { firstRow: 1, columns: ['en', 'es'] },
  });
  const { entries } = await read(text, { layout: { firstRow: 1, columns: ['es', 'en'] } });
  expect(entries).toEqual([entry('es:sol', 'en:sun')]);
  expect(previewTable(bytesOf('<tmx>a,b'), { name: 'a.tmx' })).toBeUndefined();
});

const workbook = zipSync({
  'xl/workbook.xml': bytesOf('<workbook><sheet name="About" r:id="a"/><sheet name="Terms" r:id="b"/></workbook>'),
  'xl/_rels/workbook.xml.rels': bytesOf(
    '<Relationships><Relationship Id="a" Target="1.xml"/><Relationship Id="b" Target="/xl/2.xml"/></Relationships>',
  ),
  'xl/sharedStrings.xml': bytesOf(
    '<sst><si><t>English</t></si><si><t>日本語</t></si><si><r><t>太</t></r><r><t>陽</t></r><rPh><t>タイヨウ</t></rPh></si></sst>',
  ),
  'xl/1.xml': bytesOf('<worksheet><row><c><v>2026</v></c></row></worksheet>'),
  'xl/2.xml': bytesOf(`<worksheet><row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2" t="s"><v>1</v></c></row>
    <row r="4"><c r="B4" t="inlineStr"><is><t>sun</t></is></c><c r="D4" t="s"><v>2</v></c></row></worksheet>`),
});

test('a workbook is read from the sheet with a header', async () => {
  expect(await read(workbook)).toMatchObject({
    format: 'xlsx',
    entries: [entry('en:sun', 'ja:太陽')],
    skipped: [{ where: 'sheet "About"' }],
  });
  expect(previewTable(workbook, { name: '' })?.layout).toEqual({ firstRow: 1, columns: ['', 'en', '', 'ja'] });
});

test('other archives are refused', async () => {
  await expect(read(workbook.subarray(0, 300))).rejects.toThrow('cut short');
  await expect(read(zipSync({ 'a.tmx': bytesOf('<tmx/>') }))).rejects.toThrow('Unpack it');
});
