import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../text/input-error.ts';
import { parseTags, showTags } from '../../text/tags.ts';
import { readSrt, readVtt } from './subtitles.ts';

const LANGUAGES = { from: 'en', to: 'de' };
const read = (reader, text) => reader(new TextEncoder().encode(text), LANGUAGES);
const shown = ({ units }) => units.map(({ source }) => showTags(source));
const translated = (text) => ({ segment: parseTags(text), confirmed: true });
const SRT =
  '1\r\n00:00:01,000 --> 00:00:02,500\r\n{\\an8}<i>Go\r\nhome</i>\r\n\r\n2\r\n00:00:03,000 --> 00:00:04,000\r\nA <font color="red">red</font> <sigh>\r\n';
const VTT =
  'WEBVTT\n\nSTYLE\n::cue { color: red }\n\nNOTE hi\n\nfirst\n00:01.000 --> 00:02.500 line:0\n<v Ann>Tom &amp; <c.x>Zo&euml;</c> <00:02.000>go\n\n00:03.000 --> 00:04.000\n<ruby>猫<rt>ねこ</rt></ruby>だ\n';

test('styling is tags, unless it is around the whole cue', () => {
  expect(shown(read(readSrt, SRT))).toEqual(['Go\nhome', 'A <1>red</1> <sigh>']);
  expect(shown(read(readVtt, VTT))).toEqual(['Tom & <1>Zoë</1> <2/>go', '<1>猫<2>ねこ</2></1>だ']);
  for (const file of [read(readSrt, SRT), read(readVtt, VTT)])
    expect(file.units[0].brief.cue).toEqual({ start: 1000, end: 2500 });
});

test('only the text is patched', () => {
  const write = (file, text) => new TextDecoder().decode(file.write([translated(text), undefined]));
  expect(write(read(readSrt, SRT), 'Geh\n\nheim')).toBe(SRT.replace('Go\r\nhome', 'Geh\r\nheim'));
  expect(write(read(readVtt, VTT), '<2>Z</2> --> <4/>&')).toBe(
    VTT.replace(/Tom.*/, '<c.x>Z</c> --&gt; <00:02.000>&amp;'),
  );
});

test('an SRT file may lack numbers and blank lines, and have empty cues', () => {
  const file = read(readSrt, '0:0:1,0 --> 0:0:2,0\na\n\nb\n2\n0:0:3,0 --> 0:0:4,0\n\n3\n0:0:5,0 --> 0:0:6,0\n42');
  expect([file.count, shown(file), file.skipped.length]).toEqual([3, ['a\nb', '42'], 1]);
});

test.each([
  [readSrt, SRT.replace('03,000 -->', '03,000 ->'), /Line 7 .* times/],
  [readSrt, 'Dear Ann', /Line 1 .* not an SRT/],
  [readVtt, SRT, /WEBVTT/],
  [readVtt, VTT.replace('00:04.000', 'soon'), /Line 12 .* times/],
])('damage is named: %#', (reader, text, cause) => expect(() => read(reader, text)).toThrow(cause));

test.each([
  [readSrt, SRT],
  [readVtt, VTT],
])('a mutated file is refused, or reads back with any translation: %#', (reader, whole) => {
  const pieces = ['<b>', '</i>', '{\\an8}', '&amp;', '\n', '\n7\n', '-->', '\n00:00:05,000 --> 00:00:06,000\n', '猫'];
  const noise = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 });
  const property = fc.property(fc.nat(whole.length), fc.nat(3), noise, noise, (at, cut, insert, typed) => {
    let file;
    try {
      file = read(reader, whole.slice(0, at) + insert + whole.slice(at + cut));
    } catch (error) {
      return void expect(error).toBeInstanceOf(InputError);
    }
    const again = reader(file.write(file.units.map(() => translated(`x${typed}x`))), LANGUAGES);
    expect(again.units.map(({ source }) => source.text.trim())).toEqual(
      file.units.map(() => `x${typed}x`.replace(/\n+/g, '\n')),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
