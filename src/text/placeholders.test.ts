import { expect, test } from 'vitest';
import { placeholdersIn } from './placeholders.ts';
import { tokenize } from './tokens.ts';

test.each(
  '%s %1$d %-5.2f %*.*f %lu %(n)s %,d %@ %% %1 %L2 {} {name} {0:n} {{x}} ${x} %{x} @count %title !url'.split(' '),
)('%s is one placeholder and one token', (code) => {
  expect(placeholdersIn(`see ${code}, then`)).toEqual([code]);
  expect(tokenize(`see ${code}, then`)[1].text).toBe(code);
});

test.each([
  ['%dx%d', '%d %d'],
  ['%1%2', '%1 %2'],
  ['共%d个', '%d'],
  ['50% of', ''],
  ['100%de', ''],
  ['5 %de', ''],
  ['%50 indirim', ''],
  ['caf%C3%A9', ''],
  ['ana@example.org', ''],
  ['Stop!now', ''],
  ['{a, b}', ''],
])('%s holds “%s”', (text, expected) => expect(placeholdersIn(text).join(' ')).toBe(expected));
