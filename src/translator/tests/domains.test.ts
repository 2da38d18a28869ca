import { expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { plainSegment } from '../../text/segment.ts';
import { evaluate } from '../evaluation/evaluate.ts';
import { openTranslator } from '../index.ts';

const translator = await openTranslator({ from: 'en', to: 'ko' }, readPack);
const draft = (text, setting) => translator.translate(plainSegment(text), { setting }).text;

test.each([
  ['computing', '드라이버'],
  ['transport', '운전자'],
  ['tools', '드라이버'],
])('a driver in %s is %s', (domain, word) => expect(draft('We need a driver.', { domains: [domain] })).toContain(word));

test('a segment on its own chooses its style, unless that is overruled', () => {
  expect(draft('Heavy snow will fall tonight.')).toMatch(/니다\.$/);
  expect(draft('Heavy snow will fall tonight.', { style: 'plain' })).not.toContain('니다');
});

test('an evaluation gives a row the setting of its document', () => {
  const sources = ['The forecast says rain and snow.', 'She came.'];
  const rows = sources.map((source) => ({ source, reference: draft(source, { domains: ['weather'] }) }));
  const cost = (rows) => evaluate(translator, { rows, systems: [] }, { engines: translator.engines }).rows[0].cost;
  expect(cost(rows.map((row) => ({ ...row, doc: 'a' })))).toBe(0);
  expect(cost(rows)).toBeGreaterThan(0);
});
