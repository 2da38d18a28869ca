import { expect, test } from 'vitest';
import { englishStems } from './stems.ts';

test.each([
  ['vote Votes voted voting', 1],
  ['city cities', 1],
  ['tax taxes taxed', 1],
  ['ski skis skiing', 1],
  ['plan planned plane planes', 2],
  ['car cars care cared', 2],
])('"%s" has %i stems', (text, count) => expect(new Set(englishStems(text)).size).toBe(count));
