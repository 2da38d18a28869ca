import { expect, test } from 'vitest';
import { decodeText } from './decode.ts';

const TEXT = '¿Qué año es?\nEl 26.\n';
const bytes = (latin1: string): Buffer => Buffer.from(latin1, 'latin1');
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

test.each([
  ['utf-8', Buffer.from(`\ufeff${TEXT.normalize('NFD').replaceAll('\n', '\r\n')}`), TEXT],
  ['utf-8', bytes(''), ''],
  ['utf-16le', utf16(`\ufeff${TEXT}`), TEXT],
  ['utf-16le', utf16(TEXT), TEXT],
  ['utf-16be', utf16(TEXT).swap16(), TEXT],
  ['utf-16le', utf16('一个人来了。\n'), '一个人来了。\n'],
  ['utf-32le', bytes('\xff\xfe\0\0\xf1\0\0\0'), 'ñ'],
  ['windows-1252', bytes(TEXT), TEXT],
  ['windows-1252', bytes('\x93S\xed\x94: 5 \x80'), '“Sí”: 5 €'],
  ['windows-1252', bytes('dijo \xabS\xcd\xbb y pas\xf3'), 'dijo «SÍ» y pasó'],
  ['macintosh', bytes('\xc0Qu\x8e a\x96o es?\rEl 26.\r'), TEXT],
  ['ibm850', bytes('\xa8Qu\x82 a\xa4o es?\nEl 26.\n'), TEXT],
])('%s is recognised (case %#)', (encoding, input, text) => expect(decodeText(input)).toEqual({ text, encoding }));

test.each([
  ['ru', '\xc4\xee\xe1\xf0\xfb\xe9 \xe4\xe5\xed\xfc', 'Добрый день'],
  ['zh', '\xc4\xe3\xba\xc3\xa1\xa3', '你好。'],
  ['ko', '\xc7\xd0\xb1\xb3', '학교'],
  ['pl', 'ma\xb3y', 'mały'],
])('a short text in %s is read in its usual code page', (language, input, text) =>
  expect(decodeText(bytes(input), language).text).toBe(text),
);

test.each([
  ['%PDF-1.7\n', /PDF.*paste/],
  ['PK\x03\x04\0\0word/document.xml', /word processor.*TXT/],
  ['PK\x03\x04\0\0xl/workbook.xml', /spreadsheet.*TSV/],
  ['\x89PNG\r\n', /image/],
  ['\x7fELF\x02\x01\x01\0\0\0\0\0', /binary/],
  ['\xff\xfea\0b', /UTF-16LE.*cut short/],
  ['a\xc3\xb1o, m\xc3\xa1s\nmal\xff', /line 2/],
])('%j is refused with its cause', (input, message) => expect(() => decodeText(bytes(input))).toThrow(message));
