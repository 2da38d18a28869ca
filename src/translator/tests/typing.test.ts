import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { typeAheadScores, typeAheadStatistics, typingScript } from '../../metrics/type-ahead.ts';
import { plainSegment } from '../../text/segment.ts';
import { openTranslator } from '../index.ts';

const open = (pair) => openTranslator({ from: pair.slice(0, 2), to: pair.slice(3) }, readPack);
const translator = await open('es-en');
const complete = (source, prefix, own = translator) => own.complete(plainSegment(source), prefix);

describe('type-ahead', () => {
  test('finishes the word and the sentence', () =>
    expect(complete('un gato negro', 'a bl')).toEqual({ word: 'ack ', suggestion: 'ack cat' }));

  test.each([
    ['El precio del pan ha subido.', '', 'The '],
    ['El precio del pan ha subido.', 'The price of b', 'read '],
    ['Compró un coche rojo.', 'She bought a red veh', 'icle'],
    ['Compró un coche rojo.', 'She bought a red', ' car.'],
    ['Ayer llegó el ministro a Londres.', 'The minister arrived in London y', 'esterday'],
    ['El perro come carne.', 'The xyzzy plugh eats ', 'meat.'],
    ['El perro come carne.', 'The dog unfortuna', 'tely'],
  ])('for "%s" after "%s" offers "%s"', (source, prefix, word) =>
    expect(complete(source, prefix).word.startsWith(word)).toBe(true),
  );

  test('does not suggest again what was translated out of order', () =>
    expect(
      complete('El ministro visitó París y Londres.', 'London and Paris were visited by the min').suggestion,
    ).not.toMatch(/London|Paris/));

  test('offers a term, and never a forbidden one', async () => {
    const own = await open('es-en');
    own.use({
      memories: [],
      terms: [
        { source: 'coche', target: 'motorcar' },
        { source: 'casa', target: 'house', forbidden: true },
      ],
    });
    expect(complete('el coche', 'the ', own).word).toMatch(/^motorcar/);
    expect(complete('la casa', 'the hou', own).word).not.toMatch(/^ses? ?$/);
  });

  test.each([
    ['en-zh', 'We open the file.', '我们打开文件。', '我们', '打开文件。'],
    ['en-ko', 'We open the file.', '우리는 파일을 엽니다.', '우리는 파', '일을 엽니다.'],
  ])('works in %s', async (pair, source, target, prefix, suggestion) => {
    const own = await open(pair);
    own.learn('1', { source: plainSegment(source), target: plainSegment(target) });
    const offer = complete(source, prefix, own);
    expect([offer.suggestion, offer.word.length > 1 && suggestion.startsWith(offer.word)]).toEqual([suggestion, true]);
  });

  test('depends on the prefix alone, and the suggestion begins with the word', async () => {
    const source = '"El hijo de María, según dijo, no vendrá (aún)."';
    const fresh = await open('es-en');
    const part = fc.constantFrom(
      'The',
      'son',
      "María's",
      "'",
      's',
      ' ',
      ' ',
      ',',
      '"',
      '(',
      'w',
      '-',
      '😀',
      '猫',
      '’',
      '3.',
      'İ',
    );
    fc.assert(
      fc.property(fc.array(part, { maxLength: 8 }), (parts) => {
        const offer = complete(source, parts.join(''));
        fresh.resetWeights();
        expect(complete(source, parts.join(''), fresh)).toEqual(offer);
        expect(offer.suggestion.startsWith(offer.word)).toBe(true);
      }),
      { seed: 9, numRuns: 120 },
    );
  });
});

test('the simulated translator takes 4 keys for "the black cat"', () => {
  const offers = { '': 'the ', 'the ': 'dark ', 'the b': 'lack ', 'the black ': 'cat ' };
  const offer = (prefix) => ({ word: offers[prefix], suggestion: `${offers[prefix]}dog` });
  expect(typingScript('the black cat', offer).map(({ kind }) => kind)).toEqual(['word', 'character', 'word', 'word']);
  const { typeAhead, nextWord } = typeAheadScores(typeAheadStatistics('the black cat', offer));
  expect([typeAhead, nextWord]).toEqual([100 * (1 - 4 / 13), 200 / 3]);
});

describe('menus', () => {
  const menu = (source, text) => {
    const draft = translator.translate(plainSegment(source));
    return draft.phrases
      .find(({ start, end }) => draft.text.slice(start, end) === text)
      .alternatives.map((item) => item.text);
  };

  test('offer other inflections, articles and prepositions, and leaving out', () => {
    expect(menu('Vimos el coche del médico.', 'car')).toEqual(expect.arrayContaining(['cars', '']));
    expect(menu('Vimos el coche.', 'the')).toContain('a');
    expect(menu('Es un libro de historia antigua escrito por ella.', 'by')).toContain('for');
  });

  test('offer no second article', () =>
    expect(menu('Vimos el coche.', 'car').filter((text) => /^(the|a) /.test(text))).toEqual([]));
});

describe('pins', () => {
  const rewalk = (source, words, text) => {
    const sourceStart = source.indexOf(words);
    return translator.rewalk(plainSegment(source), [{ sourceStart, sourceEnd: sourceStart + words.length, text }])
      ?.text;
  };

  test('the rest is walked again around a pick', () =>
    expect(rewalk('Compró un coche.', 'coche', 'automobile')).toMatch(/bought an automobile\.$/));
  test('a pick inside a phrase takes the phrase apart', () =>
    expect(rewalk('una rueda de prensa', 'rueda', 'wheel')).toMatch(/press wheel|wheel of (the )?press/));
  test('a subject is pinned apart from the verb whose span it shares', () =>
    expect(rewalk('Canta bien.', 'Canta', 'She')).toMatch(/^She sings/));
});
