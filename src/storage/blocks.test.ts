import { expect, test } from 'vitest';
import { plainSegment } from '../text/segment.ts';
import { parseBlock, type Slots, writeBlock } from './blocks.ts';

const plain = { language: 'es', segment: plainSegment('año 😀') };
const slots: Slots = [
  { variants: [plain, { language: 'en', segment: plainSegment('year') }] },
  null,
  { variants: [plain, plain], note: 'a note' },
  { variants: [{ ...plain, previous: '' }, plain] },
  { variants: [plain, { ...plain, forbidden: true }] },
  { variants: [plain, { language: 'en', segment: { text: 'a', tags: [{ id: '1', kind: 'standalone', at: 0 }] } }] },
];

test('a block reads back whole', () => expect(parseBlock(writeBlock(slots))).toEqual(slots));

test('a block of format 1 reads whole', () => expect(parseBlock(JSON.stringify(slots))).toEqual(slots));
