import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { complete, Memory, MemoryBuilder, trainMemory } from '../../memory/index.ts';
import { plainSegment } from '../../text/segment.ts';
import { openTranslator } from '../index.ts';

const unit = (line, previous) => {
  const [source, target] = line.trim().split(' = ').map(plainSegment);
  return { source, target, previous };
};
/** A term is "source = target", and a forbidden one "source != target". */
const term = (line) => ({
  source: line.split(/ !?= /)[0],
  target: line.split(/ !?= /)[1],
  forbidden: line.includes('!='),
});

async function open(pair, { memories = [], terms = [], aligned = true } = {}) {
  const [from, to] = pair.split('-');
  const translator = await openTranslator({ from, to }, readPack);
  const { memoryOptions } = translator;
  const build = (units, rank) => {
    const builder = new MemoryBuilder(memoryOptions);
    for (const item of units) builder.add(typeof item === 'string' ? unit(item) : item);
    const index = complete(builder.finish());
    return {
      name: `memory ${rank}`,
      memory: new Memory(index, aligned ? complete(trainMemory(index, memoryOptions)) : undefined, memoryOptions),
    };
  };
  translator.use({ memories: memories.map(build), terms: terms.map(term) });
  const draft = (text, options) => translator.translate(plainSegment(text), options);
  return {
    translator,
    draft,
    text: (...args) => draft(...args).text,
    matches: (text, options) => translator.matches(plainSegment(text), options),
  };
}

const THINGS = [
  ['door', 'Tür'],
  ['file', 'Datei'],
  ['box', 'Kiste'],
  ['lamp', 'Lampe'],
];
const GERMAN = THINGS.flatMap(([english, german]) => [
  `We open the ${english} today. = Wir öffnen die ${german} heute.`,
  `They close the ${english}. = Sie schließen die ${german}.`,
  `The ${english} is old. = Die ${german} ist alt.`,
]).concat(
  'We close it. = Wir schließen es.',
  'They open it today. = Sie öffnen es heute.',
  'Please check the door before you leave the house. = Bitte prüfen Sie die Tür, bevor Sie das Haus verlassen.',
);

describe('a pair without a pack', () => {
  test('keeps the source until it has a memory', async () =>
    expect((await open('en-de')).text('They open the box.')).toBe('They open the box.'));

  test('assembles a new sentence from fragments, and cites their units', async () => {
    const { draft, translator } = await open('en-de', { memories: [GERMAN] });
    const { text, phrases } = draft('They open the box.');
    expect(text).toBe('Sie öffnen die Kiste.');
    expect(phrases.length).toBeGreaterThan(1);
    expect(translator.cite('box', 'Kiste').target).toContain('Kiste');
  });
});

describe('matches', () => {
  test('an exact match is the draft to the letter, whatever the terms and the pack say', async () => {
    const target = 'the  HOUSE ( sic ) , a idea';
    const { text } = await open('es-en', {
      memories: [[`La casa es una idea. = ${target}`]],
      terms: ['casa = dwelling'],
    });
    for (const pipeline of ['default', 'lazy', 'pangloss'])
      expect(text('La casa es una idea.', { pipeline })).toBe(target);
  });

  test('any unit comes back as it went in', async () => {
    const { translator, text } = await open('en-ja');
    const sentence = fc
      .array(fc.constantFrom('a', 'B', ' ', '  ', '.', '"', '猫', '。', '%s', '1', '(', '\u00a0'), {
        minLength: 1,
        maxLength: 9,
      })
      .map((parts) => parts.join('').trim())
      .filter(Boolean);
    fc.assert(
      fc.property(sentence, sentence, (source, target) => {
        translator.learn('only', { source: plainSegment(source), target: plainSegment(target) });
        expect(text(source)).toBe(target);
      }),
      { seed: 4, numRuns: 80 },
    );
  });

  test('context comes first, then priority', async () => {
    const { text, matches } = await open('en-de', {
      memories: [['Open = Öffnen'], [unit('Open = Offen', 'Status'), 'Open = Auf']],
    });
    expect([text('Open'), text('Open', { previous: 'Status' })]).toEqual(['Öffnen', 'Offen']);
    expect(matches('Open', { previous: 'Status' }).map(({ kind }) => kind)).toEqual(['context', 'exact', 'exact']);
  });

  test('a fuzzy match is marked and repaired', async () => {
    const { matches } = await open('en-de', { memories: [GERMAN] });
    const [{ kind, differences, repaired }] = matches('Please check the lamp before you leave the house.');
    expect([kind, differences]).toEqual([
      'fuzzy',
      { segment: [{ start: 17, end: 21 }], source: [{ start: 17, end: 21 }] },
    ]);
    expect(repaired.text).toBe('Bitte prüfen Sie die Lampe, bevor Sie das Haus verlassen.');
    expect(repaired.phrases).toContainEqual(
      expect.objectContaining({ engine: 'memory', sourceStart: 17, sourceEnd: 21 }),
    );
  });

  test('before alignment, a number is repaired all the same', async () => {
    const { matches } = await open('en-de', {
      memories: [['Wait for 5 long minutes. = Warten Sie 5 lange Minuten.']],
      aligned: false,
    });
    expect(matches('Wait for 12 long minutes.')[0].repaired.text).toBe('Warten Sie 12 lange Minuten.');
  });
});

describe('learning', () => {
  test('a confirmed segment teaches its words; a correction replaces them; a withdrawal forgets them', async () => {
    const { translator, text } = await open('en-de', { memories: [GERMAN] });
    translator.learn('1', unit('They close the gate. = Sie schließen die Pforte.'));
    expect(text('The gate is old.')).toBe('Die Pforte ist alt.');
    translator.learn('1', unit('They close the gate. = Sie schließen die Schranke.'));
    expect(text('The gate is old.')).toBe('Die Schranke ist alt.');
    translator.learn('1', undefined);
    expect(text('The gate is old.')).toBe('Die gate ist alt.');
  });

  test('nothing is lost as units move to larger tiers', async () => {
    const { translator, text } = await open('en-de');
    for (let i = 0; i < 123; i++) translator.learn(`${i}`, unit(`Row ${i} = Zeile ${i * 2}`));
    expect([0, 99, 100, 119, 122].map((i) => text(`Row ${i}`))).toEqual(
      [0, 198, 200, 238, 244].map((n) => `Zeile ${n}`),
    );
  });
});

describe('terms', () => {
  test.each([
    ['es-en', 'luz', 'las luces', 'luces'],
    ['es-fr', 'luz', 'las luces', 'luces'],
    ['es-en', 'poner en marcha', 'Se puso en marcha', 'puso en marcha'],
    ['es-de', 'coche rojo', 'Coches rojos', 'Coches rojos'],
    ['en-es', 'the old mill', 'Close the door', undefined],
    ['en-es', 'art', 'a part', undefined],
    ['en-es', 'WHO', 'who knows', undefined],
    ['en-es', 'policy', "two policies' aims", 'policies'],
    ['fr-en', 'eau', "de l'eau", "l'eau"],
    ['zh-en', '病毒', '新冠病毒检测', '病毒'],
    ['ko-en', '학교', '학교에서 공부한다', '학교에서'],
  ])('%s: %s in "%s"', async (pair, source, text, expected) => {
    const { translator } = await open(pair, { terms: [`${source} = x`] });
    expect(translator.findTerms(plainSegment(text)).map(({ start, end }) => text.slice(start, end))[0]).toBe(expected);
  });

  test('a term inflects, and the grammar moves words around it', async () => {
    const { text } = await open('es-en', { terms: ['coche = motorcar', 'comprar = procure'] });
    for (const pipeline of ['default', 'lazy', 'pangloss'])
      expect(text('No compraron dos coches rojos.', { pipeline })).toMatch(/not procured? two red motorcars/);
  });

  test('a term holds inside a longer edge and a fuzzy match', async () => {
    expect((await open('es-en', { terms: ['prensa = media'] })).text('una rueda de prensa')).toContain('media');
    const { text } = await open('en-de', { memories: [GERMAN], terms: ['door = Pforte'] });
    expect(text('Please check the door before you leave the box.')).toMatch(/Pforte(?!.*Tür)/);
  });

  test('a forbidden term is in neither the draft nor a menu', async () => {
    const { draft } = await open('es-en', { terms: ['casa != house'] });
    const { text, phrases } = draft('Las casas son grandes.');
    expect(text).toMatch(/homes/i);
    expect(JSON.stringify(phrases)).not.toMatch(/houses?"/i);
  });
});

test('unknown words keep their order, and another line break does not spoil an exact match', async () => {
  const memories = [
    ['It is very late. = Es ist sehr spät.', 'Late trains wait. = Spät warten Züge.', 'It is red. = Es ist rot.'],
  ];
  const { text } = await open('en-de', { memories });
  expect(text('zig zag zog')).toBe('zig zag zog');
  expect(text('It is\nvery late.').replace('\n', ' ')).toBe('Es ist sehr spät.');
});
