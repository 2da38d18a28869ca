import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { plainSegment } from '../../text/segment.ts';
import { openTranslator } from '../index.ts';

const translator = await openTranslator({ from: 'es-MX', to: 'en' }, readPack);
const draft = (text, options) => translator.translate(plainSegment(text), options);
const cases = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' → '));
// The paper's system has fixed levels, so these cases do not move when the weights are tuned.
const LEXICAL = { pipeline: 'pangloss', engines: ['dictionary', 'glossary', 'gazetteer', 'cognates'] };

describe('lexical transfer and reordering', () => {
  test.each(
    cases(`
      las casas blancas → the white houses
      hablábamos → we spoke
      tuvieron → they had
      no comen → they do not eat
      lo sabemos → we know it
      no los hemos visto → we have not seen them
      para ayudarnos → to help us
      del museo al teatro → of the museum to the theater
      un animal peligrosísimo → a very dangerous animal
      una idea → an idea
      astutamente → shrewdly
      contaban con ocho perros → they had eight dogs
      se dieron cuenta de algo → they realized something
      los tipos de interés → the interest rates
      Londres y Nueva York → London and New York
      3 de marzo de 2010 → March 3, 2010
      1.250.000,5 → 1,250,000.5
      2.500 millones de dólares → $2.5 billion
      (https://example.org/es?a=1) → (https://example.org/es?a=1)
      EL MUSEO ANTIGUO → THE OLD MUSEUM`),
  )('%s → %s', (source, expected) => expect(draft(source, LEXICAL).text).toBe(expected));

  test('a moved phrase keeps its source span and its menu', () => {
    const [, white, house] = draft('la casa blanca', LEXICAL).phrases;
    expect([white.sourceStart, white.sourceEnd, house.sourceStart, house.sourceEnd]).toEqual([8, 14, 3, 7]);
    expect(house.alternatives).toContainEqual({ text: 'home', engine: 'dictionary' });
  });

  test('a guess and an unknown word are marked', () => {
    const { text, phrases } = draft('la calcificación y el zarzamorrón', LEXICAL);
    expect(text).toBe('the calcification and the zarzamorrón');
    expect([phrases[1].engine, phrases[4].engine]).toEqual(['cognates', 'source']);
  });

  test('a database run alone leaves the source in the gaps', () =>
    expect(draft('Hoy, a pesar de Juan.', { engines: ['glossary'] }).text).toMatch(
      /^Hoy, (despite|in spite of) Juan\.$/,
    ));
});

describe('the knowledge-based engine', () => {
  const wholeEdges = (source) => {
    const { edges, tokens } = translator.chart(plainSegment(source), { pipeline: 'pangloss', engines: ['knowledge'] });
    return edges.filter(({ start, end }) => end - start === tokens.length).sort((a, b) => b.score - a.score);
  };

  test.each(
    cases(`
      los perros ladran → the dogs bark
      hablamos inglés → we speak English
      llegaron los soldados → the soldiers arrived
      dijo el ministro → the minister said
      se lo dieron → they gave it to him
      se vendieron tres casas → three houses were sold
      se han quedado → they have stayed
      se puede entrar → you can enter
      vieron a la doctora → they saw the doctor
      me gustan los libros → I like the books
      a los niños no les gusta → the children do not like
      no habían firmado → they had not signed
      han sido aprobados → they have been approved
      tuvieron que salir → they had to leave
      acaban de llegar → they have just arrived
      nunca hemos visitado → we have never visited
      quiero que Juan venga → I want Juan to come
      no vimos nada → we did not see anything
      ¿dónde vive el presidente → where does the president live
      ¿tienes un perro → do you have a dog
      más rápido que → faster than
      la mujer que canta → the woman who sings
      el hermano de María → María's brother
      hace dos años → two years ago
      hay tres perros → there are three dogs
      ganaron dinero → they earned money
      ganaron la guerra → they won the war`),
  )('%s → %s', (source, expected) =>
    expect(wholeEdges(source).map(({ translations }) => translations[0].text)).toContain(expected),
  );

  test('words that disagree make no clause', () => expect(wholeEdges('los perros ladramos')).toEqual([]));

  test('a doubtful step lowers the score, and what is known to be wrong scores zero', () => {
    const scores = wholeEdges('me gustan los libros').map(({ score }) => score);
    expect(scores.at(-1)).toBe(0);
    const [sure, doubtful] = wholeEdges('cantaba');
    expect(doubtful.score).toBeLessThan(sure.score);
  });

  test('an edge shows its frame', () =>
    expect(wholeEdges('los perros no pueden entrar')[0].frame).toMatch(
      /^ENTER .*polarity=negative.*modality=ability\n {2}subject: DOG \(animal\)/,
    ));
});

test('readings that the tagger drops still reach the menu', () => {
  const { text, phrases } = draft('El vino es bueno.');
  expect(text).toMatch(/wine/i);
  expect(phrases.flatMap(({ alternatives }) => alternatives.map((alternative) => alternative.text)).join()).toContain(
    'came',
  );
});

test.each([
  ['María dijo que estaba cansada.', /she was/],
  ['No me digas que no lo sabías.', /not .* not /],
  ['El presidente Sánchez habló.', /^President Sánchez/],
  ['Trabaja en Ruiz, s. a. desde ayer.', /s\. a\./],
])('%s', (source, expected) => expect(draft(source).text).toMatch(expected));

test('the examples give fragments', () => {
  const { phrases } = draft('Según un portavoz del ministerio, la semana pasada', { engines: ['examples'] });
  expect(phrases.map(({ engine }) => engine)).toContain('examples');
});

test('a pick moves the weights until they are reset', () => {
  const segment = plainSegment('El coche es rojo.');
  translator.adapt(translator.preference(segment, { sourceStart: 3, sourceEnd: 8, text: 'vehicle' }));
  expect(draft('El coche es azul.').text).toContain('vehicle');
  translator.resetWeights();
  expect(draft('El coche es azul.').text).toContain('car');
});

describe.each(translator.pipelines)('the pipeline %s', (pipeline) => {
  test.each(['', '😀 <script>alert(1)</script>', '这是中文。', 'Xylophones quaff.'])('leaves %j as it is', (text) =>
    expect(draft(text, { pipeline }).text).toBe(text),
  );

  test('drafts a sentence of 2,000 words to its end', () =>
    expect(draft(`${'los precios de la casa nueva suben y '.repeat(250)}el perro`, { pipeline }).text).toMatch(/dog$/));

  test('gives phrases that lie in order inside the draft and the source, with menus of other texts', () => {
    const word = fc.constantFrom(
      ...'el La del se no lo ha dárselo casa blanca Madrid 3 de marzo , . ¿ ? " ( constructor __proto__ 😀 canta más que'.split(
        ' ',
      ),
    );
    fc.assert(
      fc.property(fc.array(word, { maxLength: 12 }), (words) => {
        const source = words.join(' ');
        const { text, phrases } = draft(source, { pipeline });
        phrases.forEach(({ start, end, sourceStart, sourceEnd, alternatives }, i) => {
          expect(start >= (phrases[i - 1]?.end ?? 0) && start < end && end <= text.length).toBe(true);
          expect(sourceStart >= 0 && sourceStart < sourceEnd && sourceEnd <= source.length).toBe(true);
          expect(new Set([text.slice(start, end), ...alternatives.map((item) => item.text)]).size).toBe(
            alternatives.length + 1,
          );
        });
      }),
      { seed: 7, numRuns: 150 },
    );
  });
});
