import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTags, showTags } from '../../text/tags.ts';
import { rejoin, rowsOf } from './rows.ts';

const cut = (shown: string) => rowsOf({ source: parseTags(shown), paragraph: true }, { file: 0, unit: 0 }, 'en');
const shown = (text: string) => cut(text).map(({ source }) => showTags(source));

test.each([
  ['<1>One. Two.</1> Three.', ['One.', 'Two.', 'Three.']],
  ['<1>One</1> day. See <2>it.</2>', ['<1>One</1> day.', 'See <1>it.</1>']],
  ['One <1>day. Two</1> days.', ['One <1>day.', 'Two</1> days.']],
  ['<1/> One.<2/>', ['One.']],
  ['* * *<1/>', []],
  ['<1/> is a tool. Run <2/>', ['<1/> is a tool.', 'Run <1/>']],
])('%s', (text, rows) => expect(shown(text)).toEqual(rows));

test('the rows of a paragraph hold all of it', () => {
  const parts = fc.array(fc.constantFrom('One', ' two', '. ', '.', ' ', '<1>', '</1>', '<2/>', '<3>', '</3>'));
  const property = fc.property(parts, (list) => {
    const text = `${list.join('')}Z`;
    expect(rejoin(cut(text))).toEqual(parseTags(text));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
