import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chart } from '../../../chart/chart.ts';
import { runPipeline } from '../../../chart/pipeline.ts';
import { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { Transfer } from '../../../engines/lexicon/transfer.ts';
import { englishAnalysis } from '../../../languages/en/analysis/analysis.ts';
import { EnglishAnalyzer } from '../../../languages/en/analysis/analyzer.ts';
import { pennTags } from '../../../languages/en/analysis/tag-selector.ts';
import { korean } from '../../../languages/ko/korean.ts';
import { koreanDerivation } from '../../../pairs/en-ko/derivation.ts';
import { koreanNames } from '../../../pairs/en-ko/korean-names.ts';
import { compileEnglishAnalysis } from './analysis.ts';
import { compileEnglishLexicon } from './lexicon.ts';

const file = (text: string) => [{ name: 'toy.txt', text: text.replaceAll(' / ', '\n') }];
const sources = {
  functionWords: file("the|det|∅ / 's|part|-의 / has|v|있다|vform:s / according to|prep|-에 따르면"),
  dictionary:
    file(`book|n|책 / book|v|예약하다 / book|n|도서; 책 / color|n|색 / careful|adj|신중하다 / big|adj|크다 / water|n|물
    use|v|사용하다 / wear|v|입다 / level|n|수준 / New York|name|뉴욕|place / US|name|미국|place / climate change|n|기후 변화
    give up|v|포기하다 / take * into account|v|고려하다 / prevent * from *ing|v|막다 / put * on|v|입다 / do one's best|v|애쓰다`),
  collocations: file('wear|v|쓰다|hat cap'),
};
const lexicon = new Lexicon(compileEnglishLexicon(sources));
const analyzer = new EnglishAnalyzer(lexicon, koreanDerivation);
const english = englishAnalysis(
  compileEnglishAnalysis(),
  { lexicon, analyzer, transfer: new Transfer(korean) },
  koreanNames,
);

const chartOf = (text: string) => runPipeline({ steps: english.steps }, new Chart(text, analyzer.tokenize(text)));
/** The lexemes over the words in brackets, likeliest first. */
function marked(sentence: string) {
  const chart = chartOf(sentence.replace(/[[\]]/g, ''));
  const words = /\[(.*)\]/.exec(sentence)![1];
  return chart.edges
    .flatMap(({ lexeme }) => (lexeme && chart.source(lexeme) === words ? lexeme : []))
    .sort((a, b) => b.probability - a.probability);
}

test('clitics are cut off', () =>
  expect(
    analyzer
      .tokenize("Ann’s dog won't, cannot")
      .map(({ key }) => key)
      .join(' '),
  ).toBe("ann 's dog will n't , can not"));

test.each([
  ['wore', '입다'],
  ['bigger', '크다'],
  ['colours', '색'],
  ['carefully', '신중하게'],
  ['reused', '재사용하다'],
  ['water-level', '물 수준'],
  ["'s", '-의'],
])('%s is read as %s', (key, sense) => expect(analyzer.readings(key)[0].entry.senses[0].text).toBe(sense));

test('repeats are merged, and collocations come last', () => {
  expect(lexicon.readings('books')[0].entry.senses.map(({ text }) => text)).toEqual(['책', '도서']);
  expect(lexicon.readings('wear')[0].entry.senses[1]).toMatchObject({
    text: '쓰다',
    condition: { trait: 'partner', values: ['hat', 'cap'] },
  });
});

test('a bad entry is named by its file and line', () =>
  expect(() => compileEnglishLexicon({ ...sources, dictionary: file('a|n|가 / b|q|나') })).toThrow(
    'toy.txt:2: unknown category',
  ));

test('the tagger chooses among readings', () => {
  expect(pennTags(chartOf("She didn't read the old books.")).join(' ')).toBe('PRP VBD RB VB DT JJ NNS .');
  expect(marked('We will [book] a room.')[0]).toMatchObject({ category: 'verb', chosen: true });
  expect(marked('The [book] is new.').map(({ category }) => category)).toEqual(['noun']);
});

test.each([
  ['It cost [$4.5 million].', '450만 달러'],
  ['About [two hundred and fifty thousand] came.', '25만'],
  ['It rose [12 per cent].', '12%'],
  ['It opened on [March 3, 2019].', '2019년 3월 3일'],
  ['It opened on [3rd of May].', '5월 3일'],
  ['It opened in [May].', '5월'],
  ['A [ten-year-old] boy came.', '10세'],
  ['She bought the [Book] of Kings.', '책'],
  ['It opened in [1987].', '1987년'],
  ['We saw [1987] birds.', '1987'],
  ['Come at [9:30 p.m.] today.', '오후 9시 30분'],
  ['It dates from the [19th century].', '19세기'],
  ['She left [New York].', '뉴욕'],
  ['The [U.S.] agreed.', '미국'],
  ['She joined [NASA].', 'NASA'],
  ['According to them it is [climate changes].', '기후 변화'],
  ['She [gave up] at once.', '포기하다'],
  ['She [did her best].', '애쓰다'],
])('%s', (sentence, text) => expect(marked(sentence)[0].entry.senses[0].text).toBe(text));

test('an unknown name is in Hangul, with the original in the menu', () => {
  const texts = marked('We met [Tomas Varnum] there.')[0].entry.senses.map(({ text }) => text);
  expect(texts[0]).toMatch(/^[가-힣]+ [가-힣]+$/);
  expect(texts.at(-1)).toBe('Tomas Varnum');
});

test('an interrupted unit is found only around the phrases that it asks for', () => {
  const awaited = (sentence: string) => marked(sentence).find(({ traits }) => traits.awaits)?.traits;
  expect(awaited('We [took] the high cost of fuel into account.')).toMatchObject({
    awaits: 'take * into account',
    vform: 'past',
  });
  expect(marked('We took it [into account].')[0].traits.completes).toBe('take * into account');
  expect(awaited('Rain [prevented] us from leaving.')?.gerund).toBe('yes');
  expect(awaited('Rain [prevented] visits from friends.')).toBeUndefined();
  expect(awaited('She [put] her coat on.')).toBeDefined();
  expect(awaited('She [put] the cup on the table.')).toBeUndefined();
});

test('every token gets a chosen lexeme', () => {
  const word = fc.oneof(
    fc.constantFrom('New', 'York', '$', '5', 'million', 'May', '.', 'U.S.', "'s", '*', 'take', 'constructor', '한국'),
    fc.string(),
  );
  fc.assert(
    fc.property(fc.array(word), (words) => {
      const chart = chartOf(words.join(' '));
      expect(chart.edges.filter(({ lexeme }) => lexeme?.chosen)).toHaveLength(chart.size);
    }),
    { seed: 9, numRuns: 200 },
  );
});
