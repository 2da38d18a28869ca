import { expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { plainSegment } from '../../text/segment.ts';
import { openTranslator } from '../index.ts';

const open = (to: string) => openTranslator({ from: 'en', to }, readPack);
const [simplified, traditional] = [await open('zh'), await open('zh-TW')];
const source = plainSegment('The country needs "economic development".');

test.each(simplified.pipelines)('the language code gives the script of the %s draft', (pipeline) => {
  expect(simplified.translate(source, { pipeline }).text).toMatch(/国.*“经济.*发展”。$/);
  expect(traditional.translate(source, { pipeline }).text).toMatch(/國.*「經濟.*發展」。$/);
});

test('menus, the chart, glosses and type-ahead are Traditional too', () => {
  const shown = JSON.stringify([
    traditional.translate(source, { menus: true }),
    traditional.chart(source),
    traditional.glosses(source),
    traditional.complete(source, ''),
  ]);
  expect(shown).toContain('發展');
  expect(shown).not.toMatch(/[国经济发开]/);
});

test("the translator's own text is never converted", async () => {
  const translator = await open('zh-TW');
  translator.learn('1', { source, target: plainSegment('国家需要经济发展。') });
  expect(translator.translate(source).text).toBe('国家需要经济发展。');
});

test('a full name comes with its original, and the menu has each alone', () => {
  const { text, phrases } = simplified.translate(plainSegment('John Marbrino'), { menus: true });
  expect(text).toMatch(/^约翰·马\p{sc=Han}+（John Marbrino）$/u);
  expect(phrases[0].alternatives.map(({ text }) => text)).toEqual(
    expect.arrayContaining([text.split('（')[0], 'John Marbrino']),
  );
});
