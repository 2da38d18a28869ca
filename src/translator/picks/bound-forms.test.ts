import { describe, expect, test } from 'vitest';
import { Chart } from '../../chart/chart.ts';
import { rankedSlot, sequence } from '../../chart/rendering.ts';
import { Weights } from '../../chart/weights.ts';
import { readPack } from '../../cli/pack-files.ts';
import { decodeText } from '../../formats/decode.ts';
import { koreanLiaison as liaison } from '../../languages/ko/bound-forms.ts';
import { complete, Memory, MemoryBuilder, trainMemory } from '../../memory/index.ts';
import { latticeOf } from '../../search/completion/lattice.ts';
import { Predictor } from '../../search/completion/predictor.ts';
import { piecesOf } from '../../search/decoder.ts';
import { composeDraft } from '../../search/drafting.ts';
import { NO_MODEL } from '../../search/language-model.ts';
import { applyChanges } from '../../text/change.ts';
import { plainSegment } from '../../text/segment.ts';
import { parseTags, showTags } from '../../text/tags.ts';
import { tokenize } from '../../text/tokens.ts';
import { openTranslator } from '../index.ts';
import { reportChart } from '../reports/chart-report.ts';
import { decode } from '../run.ts';
import { pickChanges } from './pick.ts';
import { rewalk } from './pins.ts';

const SYSTEM = { steps: [], weights: new Weights([['rank', 1]]), model: NO_MODEL };

/** Slots are separated by commas and options by |. Each free word translates the next source word. */
function run(notation, source = 'a b c d') {
  let at = -1;
  const slots = notation.split(', ').map((texts) => {
    const supplied = texts.startsWith('-');
    at = Math.max(0, at + Number(!supplied));
    return { ...rankedSlot(at, at + 1, 'dictionary', texts.split('|')), cues: [{ subject: '', facts: [] }], supplied };
  });
  const tokens = tokenize(source).slice(0, at + 1);
  const chart = new Chart(source.slice(0, tokens.at(-1).end), tokens);
  chart.edges = [{ start: 0, end: at + 1, engine: 'knowledge', quality: 1, rendering: sequence(slots) }];
  return decode(SYSTEM, chart);
}
const compose = ({ chart, decoder, derivation }, tags = []) =>
  composeDraft(chart, tags, piecesOf(derivation), decoder, { liaison });
const phrasesOf = ({ text, phrases }) => phrases.map(({ start, end }) => text.slice(start, end));
const menuOf = (draft, text) => draft.phrases[phrasesOf(draft).indexOf(text)].alternatives.map((item) => item.text);

describe('a chart with bound forms', () => {
  test.each([
    ['학교, -을, 본다', '학교를 본다'],
    ['학생, -들, -이, 학교, -이었다', '학생들이 학교였다'],
    ['-을, 본다', '본다'],
    ['학교, -을, -에', '학교에'],
    ['학교, -에서, -은', '학교에서는'],
    ['학교, -에, -을', '학교에'],
    ['학교, -이, -도', '학교도'],
    ['학교, -은, -이', '학교는'],
    ['학교, -을, -을 위해', '학교를 위해'],
    ['“, 책, ”, -을, 흥미 -을 가진다', '“책”을 흥미를 가진다'],
  ])('%s is written %s', (notation, text) => expect(compose(run(notation, 'a b c d')).text).toBe(text));

  test('a particle is a phrase with fitted rivals', () => {
    const draft = compose(run('학교, -을|안에, 본다'));
    expect(phrasesOf(draft)).toEqual(['학교', '를', '본다']);
    expect(menuOf(draft, '를')).toEqual(expect.arrayContaining([' 안에', '가', '는', '로', '와', '에', '의', '']));
  });

  test('the chart view has no hyphens', () =>
    expect(reportChart(run('학교, -을, 본다'), liaison).edges[0].translations[0].text).toBe('학교를 본다'));

  test("a bold noun's particle is not bold", () =>
    expect(showTags(compose(run('학교, -을, 본다'), parseTags('<1>a</1> b').tags))).toBe('<1>학교</1>를 본다'));

  test('a walk around picks keeps a noun and its particle apart', () => {
    const walk = (...texts) =>
      rewalk(
        SYSTEM,
        run('학교|학원, -을|-이, 본다'),
        texts.map((text) => ({ sourceStart: 0, sourceEnd: 1, text })),
        liaison,
      );
    expect(compose(walk('학원')).text).toBe('학원을 본다');
    expect(compose(walk('가')).text).toBe('학교가 본다');
    expect(walk('에서')).toBeUndefined();
  });

  test.each([
    ['', '학교를 '],
    ['학원', '을'],
    ['학교에', ' 본다 '],
    ['학교에서는 ', '본다 '],
    ['학ㄱ', ''],
  ])('after "%s" type-ahead offers "%s"', (prefix, word) => {
    const { chart, decoder, derivation } = run('학교|학원, -을, 본다');
    const predictor = new Predictor(latticeOf(chart, piecesOf(derivation), decoder, liaison), NO_MODEL, liaison);
    expect(predictor.complete(prefix).word).toBe(word);
  });
});

test.each([
  ['«학교»를 본다', '학원', '«학원»을 본다'],
  ['«집»으로 간다', '서울', '«서울»로 간다'],
  ['“«책»”이었다.', '종이', '“«종이»”이었다.'],
  ['«학교»였다.', '집', '«집»이었다.'],
  ['학교«를» 본다', '이', '학교«가» 본다'],
  ['학교«를» 본다', '', '학교«» 본다'],
  ['학교«» 본다', '를', '학교«를» 본다'],
  ['학교«에» 있다', ' 안에', '학교« 안에» 있다'],
  ['학교« 안에» 있다', '에', '학교«에» 있다'],
  ['학교 «안에» 있다', '에서', '학교«에서» 있다'],
  ['친구«들»이 온다', '', '친구«»가 온다'],
  ['친구«»가 온다', '들', '친구«들»이 온다'],
  ['컴퓨터 «파일»을 연다', '', '컴퓨터«»를 연다'],
  ['컴퓨터«»를 연다', '파일', '컴퓨터 «파일»을 연다'],
  ['나는 «그» 책을', '이', '나는 «이» 책을'],
  ['나는 «»이 책을', '오늘', '나는 «오늘» 이 책을'],
])('in %s, picking "%s"', (notation, replacement, expected) => {
  const [before, old, after] = notation.split(/[«»]/);
  const range = { start: before.length, end: before.length + old.length };
  const {
    changes,
    range: { start, end },
  } = pickChanges(before + old + after, range, replacement, 'ko');
  const text = applyChanges(before + old + after, changes);
  expect(`${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`).toBe(expected);
});

describe('memories, terms and outside drafts', () => {
  const THINGS = Object.entries({ Datei: '파일을', Tür: '문을', Kiste: '상자를', Fenster: '창을' });
  const DEEDS = Object.entries({ öffnen: '엽니다', schließen: '닫습니다', suchen: '찾습니다' });
  const UNITS = THINGS.flatMap(([thing, noun]) => DEEDS.map(([deed, verb]) => [`${thing} ${deed}`, `${noun} ${verb}`]));

  async function open(terms = [], from = 'de', to = 'ko') {
    const translator = await openTranslator({ from, to }, readPack);
    const builder = new MemoryBuilder({});
    for (const [source, target] of UNITS) builder.add({ source: plainSegment(source), target: plainSegment(target) });
    const index = complete(builder.finish());
    const memories = [{ name: 'memory', memory: new Memory(index, complete(trainMemory(index, {})), {}) }];
    translator.use({ memories, terms: terms.map(([source, target]) => ({ source, target })) });
    return translator;
  }

  test("a memory's particle has a menu", async () => {
    const draft = (await open()).translate(plainSegment('Datei öffnen'));
    expect(phrasesOf(draft)).toEqual(['파일', '을', '엽니다']);
    expect(menuOf(draft, '을')).toContain('이');
  });

  test("a term takes the particle of an outside draft's word", async () => {
    const outside = [{ engine: 'mt:a', text: '파일을 엽니다' }];
    const translator = await open([['Datei', '문서']]);
    expect(translator.translate(plainSegment('Datei öffnen!'), { outside }).text).toBe('문서를 엽니다');
  });

  test('a mended match keeps the particle', async () => {
    const [match] = (await open([['Ordner', '폴더']])).matches(plainSegment('Ordner öffnen'));
    expect(match.repaired.text).toBe('폴더를 엽니다');
  });

  test('a term is found under any particles, on either side', async () => {
    const translator = await open([['Datei', '문서']]);
    expect(translator.termFaults('Datei', '문서들로부터는 온다')).toEqual([]);
    expect(translator.termFaults('Datei', '파일을')).toHaveLength(1);
    const reverse = await open([['문서', 'Datei']], 'ko', 'de');
    expect(reverse.findTerms(plainSegment('이 문서에서만'))).toHaveLength(1);
  });
});

test('a file in EUC-KR opens', () =>
  expect(decodeText(Buffer.from('c7d0b1b3bfa1bcad20c7d1b1b9beeeb8a620b9e8bff3b4cfb4d92e', 'hex'), 'ko').text).toBe(
    '학교에서 한국어를 배웁니다.',
  ));
