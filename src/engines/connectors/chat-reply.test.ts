import { expect, test } from 'vitest';
import { translationIn } from './chat-reply.ts';

test.each([
  '<think>Gato is "cat".\nYes.</think>\n\nA cat.',
  'Gato is cat.</think>A cat.',
  'Sure! Here is the translation:\n\n"A cat."',
  'Certainly!\nA cat.',
  '**Translation:** A cat.',
  'Aquí está la traducción:\nA cat.',
  'Here you go\n```text\nA cat.\n```',
  '{"translation":"A cat."}',
  '“A cat.”\n\nNote: "gato" may be a jack.',
])('cleans %j', (reply) => expect(translationIn(reply, 'Un gato.')).toBe('A cat.'));

test.each([
  ['«Un gato».', '"A cat."'],
  ['Sí o no', '"Yes" or "no"'],
  ['Traducción: Ana', 'Translation: Ana'],
  ['Claro, ven.', 'Sure, come.'],
  ['Lista:\nuno', 'List:\none'],
  ['No puedo traducir eso.', 'I cannot translate that.'],
])('keeps what %j itself says', (source, reply) => expect(translationIn(reply, source)).toBe(reply));

test.each([
  ['<think>Gato is', /cut off/],
  ['```\nA c', /cut off/],
  ["I'm sorry, but I can't assist with that.", /refused/],
  ['A cat.\nA jack.', /number of lines/],
  ['cat '.repeat(50), /far more/],
])('rejects %j', (reply, cause) => expect(() => translationIn(reply, 'Un gato.')).toThrow(cause));
