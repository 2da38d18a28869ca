import { describe, expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { complete, Memory, MemoryBuilder } from '../../memory/index.ts';
import { plainSegment } from '../../text/segment.ts';
import { openTranslator } from '../index.ts';

const open = (from) => openTranslator({ from, to: 'en' }, readPack);
const states = ({ trace }) => Object.fromEntries(trace.steps.map(({ name, state }) => [name, state]));
const LIFE = plainSegment('他们研究生命的起源。');

describe('the paper’s control flow', () => {
  const pipeline = 'micro-engines';

  test('an exact match comes first, and stops the pipeline', async () => {
    const translator = await open('zh');
    const builder = new MemoryBuilder(translator.memoryOptions);
    builder.add({ source: LIFE, target: plainSegment('Mine.') });
    const memory = new Memory(complete(builder.finish()), undefined, translator.memoryOptions);
    translator.use({ memories: [{ name: 'own', memory }], terms: [] });
    expect(translator.translate(LIFE, { pipeline }).text).toBe('Mine.');
    const [first, ...rest] = Object.entries(states(translator.trace(LIFE, { pipeline })));
    expect([first, new Set(rest.map(([, state]) => state))]).toEqual([['exact-match', 'ran'], new Set(['skipped'])]);
  });

  test('a fail-soft edge opens as phrases with menus', async () => {
    const translator = await open('zh');
    const options = { pipeline, off: ['knowledge'] };
    expect(states(translator.trace(LIFE, options))).toMatchObject({ knowledge: 'off', 'fail-soft': 'ran' });
    const { phrases } = translator.translate(LIFE, options);
    expect(phrases.filter(({ alternatives }) => alternatives.length > 0).length).toBeGreaterThan(2);
  });

  test.each(['生命', LIFE.text])('a term holds in %s', async (text) => {
    const translator = await open('zh');
    translator.use({ memories: [], terms: [{ source: '生命', target: 'biota' }] });
    expect(translator.translate(plainSegment(text), { pipeline }).text).toMatch(/biota/i);
  });
});

test.each(['default', 'micro-engines'])('%s walks again around a word of another segmentation', async (pipeline) => {
  const pin = { sourceStart: 2, sourceEnd: 5, text: 'postgraduates' };
  const { text, phrases } = (await open('zh')).rewalk(LIFE, [pin], { pipeline });
  expect(text).toMatch(/postgraduates/i);
  expect(text).not.toMatch(/\p{sc=Han}/u);
  expect(phrases.filter(({ sourceStart, sourceEnd }) => sourceStart === 4 && sourceEnd === 6)).toEqual([]);
});

test('a trace tells which edges each step added and dropped, and changes nothing', async () => {
  const translator = await open('es');
  const segment = plainSegment('La casa que vino a ver es blanca.');
  const { trace, ...chart } = translator.trace(segment);
  const step = (wanted) => trace.steps.find(({ name }) => name === wanted);
  expect(chart).toEqual(translator.chart(segment));
  expect(new Set(step('dictionary').added.map((at) => chart.edges[at].engine))).toEqual(new Set(['dictionary']));
  expect(new Set(step('tagger').dropped.map((at) => chart.edges[at].dropped))).toEqual(new Set([true]));
});

test('glosses are of the chosen words, with their pronunciation', async () => {
  const glosses = (await open('zh')).glosses(LIFE);
  expect(glosses.map(({ start, end }) => LIFE.text.slice(start, end)).join('/')).toBe('他们/研究/生命/的/起源');
  expect(glosses[2].pronunciation).toMatch(/^shēng ?mìng$/);
  expect(glosses[2].readings[0].senses).toContain('life');
});

test('a gloss gives the lemma of an inflected word', async () => {
  const [, cats] = (await open('es')).glosses(plainSegment('Los gatos duermen.'));
  expect(cats.readings[0]).toMatchObject({ lemma: 'gato', senses: expect.arrayContaining(['cat']) });
});
