import { expect, test } from 'vitest';
import { PAIRS } from '../pairs/catalogue.ts';
import { PACKS } from './engine-catalogue.ts';

test('the app knows of every pack', () => expect(PACKS).toEqual(Object.keys(PAIRS)));
