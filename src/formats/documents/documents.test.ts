import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../text/input-error.ts';
import { plainSegment } from '../../text/segment.ts';
import { tagFaults } from '../../text/tag-order.ts';
import { readJobFile } from './reading.ts';
import { SAMPLES } from './samples.fixture.ts';
import { writeJobFile } from './writing.ts';

const PAIR = { from: 'es', to: 'en' };
const utf8 = (text: string) => new TextEncoder().encode(text);
const read = (name: string, content: Uint8Array, pair = PAIR) => readJobFile({ name, content }, pair);

function retyped(name: string, content: Uint8Array, text: (at: number) => string, pair = PAIR) {
  const { format, rows } = read(name, content, pair);
  const changed = rows.map((row, at) => ({ ...row, target: plainSegment(text(at)), confirmed: true }));
  return writeJobFile(format, content, changed, pair);
}

describe.each(Object.entries(SAMPLES))('%s', (name, bytes) => {
  test('is the same bytes without edits', () => {
    const { format, rows } = read(name, bytes);
    const kept = rows.map((row) => ({ ...row, target: row.given?.segment, confirmed: row.given?.confirmed ?? false }));
    expect(writeJobFile(format, bytes, kept, PAIR)).toEqual(bytes);
  });

  test('keeps typed markup as text, and its tags even if the translator drops them', () => {
    const typed = 'Use <b> & ]]> or *x* 猫 %d.';
    const before = read(name, bytes).rows;
    const { rows } = read(
      name,
      retyped(name, bytes, () => typed.replace('U', 'U\u0002')),
    );
    expect(
      rows.map(({ source, given }) =>
        (given?.segment ?? source).text.replaceAll('\u2060', '').replaceAll('\u200b', ''),
      ),
    ).toEqual(before.map(() => typed));
    for (const { source, given } of rows) if (given) expect(tagFaults(source, given.segment)).toBeUndefined();
  });

  test('is read or refused whatever is done to it', () => {
    const junk = fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc.constantFrom(...['<', '>', '"', '\n\n', '&', '</g>', '<p>', '\\', '*'].map(utf8)),
    );
    const mutations = fc.array(fc.tuple(fc.nat(bytes.length), fc.nat(20), junk), { minLength: 1, maxLength: 3 });
    const property = fc.property(mutations, (list) => {
      const mutated = list.reduce(
        (old, [at, gone, added]) => Uint8Array.from([...old.subarray(0, at), ...added, ...old.subarray(at + gone)]),
        bytes,
      );
      try {
        retyped(name, mutated, () => 'New.');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(String(error)).not.toMatch(/no longer reads|same place/);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  if (name !== 'a.md')
    test('is known by its content under another name', () =>
      expect(read('x.txt', bytes).format).toBe(read(name, bytes).format));
});

test.each([
  ['a.doc', '\xd0\xcf\x11\xe0\0\0', /old Word file.*DOCX/],
  ['a.docx', '\xd0\xcf\x11\xe0\0\0', /password/],
  ['a.docx', '%PDF-1.7\n', /PDF/],
  ['a.sdltm', 'SQLite format 3\0', /Trados memory.*TMX/],
  ['a.sdlppx', 'PK\x03\x04', /package.*SDLXLIFF/],
  ['a.xlf', '<?xml version="1.0"?><tmx version="1.4"/>', /translation memory/],
  ['a.xml', '<?xml version="1.0"?><notes/>', /not XLIFF/],
])('%s is refused with its remedy', (name, content, message) =>
  expect(() =>
    read(
      name,
      Uint8Array.from(content, (character) => character.charCodeAt(0)),
    ),
  ).toThrow(message),
);

test('other languages than the file declares get a warning', () => {
  expect(read('a.xlf', SAMPLES['a.xlf'], { from: 'es-MX', to: 'en-GB' }).warnings).toEqual([]);
  expect(read('a.xlf', SAMPLES['a.xlf'], { from: 'es', to: 'fr' }).warnings.join()).toMatch(
    /target language as "en".*"fr"/,
  );
});

test('sentences are spaced as the target language spaces them', () => {
  const written = (page: string, targets: string[], from: string) =>
    new TextDecoder().decode(retyped('a.html', utf8(page), (at) => targets[at], { from, to: 'und' }));
  expect(written('<p>你好。<b>再见。</b></p>', ['Hello.', 'Bye.'], 'zh')).toContain('<p>Hello. <b>Bye.</b></p>');
  expect(written('<p>Hello. Bye.</p>', ['你好。', '再见。'], 'en')).toContain('<p>你好。再见。</p>');
});

test('a legacy encoding stays while it holds the translation, and else becomes UTF-8', () => {
  const latin = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
  const file = latin(new TextDecoder().decode(SAMPLES['a.xlf']).replace('UTF-8', 'ISO-8859-1').replace('gato', 'ñu'));
  expect(
    read(
      'a.xlf',
      retyped('a.xlf', file, () => 'café'),
    ).encoding,
  ).toBe('windows-1252');
  expect(new TextDecoder().decode(retyped('a.xlf', file, () => '猫'))).toMatch(/encoding="UTF-8"[^]*ñu[^]*猫/);
});

test('inline code keeps a space on each side', () => {
  const content = utf8('`ls` muestra archivos.\n');
  const [row] = read('a.md', content).rows;
  const target = { text: 'Use to list files.', tags: [{ ...row.source.tags[0], at: 4 }] };
  const written = writeJobFile('markdown', content, [{ ...row, target, confirmed: true }], PAIR);
  expect(new TextDecoder().decode(written)).toBe('Use `ls` to list files.\n');
});
