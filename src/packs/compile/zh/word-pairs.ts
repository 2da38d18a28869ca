// The monolingual counts of lexical selection.
import { PairCounter } from '../../../engines/selection/pair-counts.ts';
import { englishStems } from '../../../languages/en/domains/stems.ts';
import { Chinese } from '../../../languages/zh/chinese.ts';
import type { WordPairs } from '../../../pairs/en-zh/selection.ts';
import { StringTable } from '../../../text/string-table.ts';
import { readData } from '../../files.ts';
import { addressSentences, brownSentences } from '../en/model.ts';
import { readExamples } from '../examples.ts';
import { readCedict } from './cedict.ts';
import { CHINESE_EXAMPLES } from './model.ts';
import { compileChinese } from './words.ts';

export const CHINESE_PAIRS = 'src/languages/zh/pair-counts.tsv.gz';
/** Longer words are counted as their parts, which are what a lexicon's senses are. */
const LONGEST_WORD = 3;
/** A pair of words that was seen less often is dropped. */
export const LEAST = { english: 4, chinese: 2 };

/** Cuts Simplified text into its likeliest short dictionary words. Counting needs no better. */
function shortWords(chinese: Chinese): (text: string) => string[] {
  const costs = new Map<string, number>();
  const costOf = (word: string): number => Math.log(chinese.pack.total / (chinese.word(word)?.count ?? 1));
  for (const { simplified } of readCedict())
    if (simplified.length <= LONGEST_WORD) costs.set(simplified, costOf(simplified));
  const unknown = Math.log(chinese.pack.total);
  return (text) => {
    const best = [{ cost: 0, words: [] as string[] }];
    for (let end = 1; end <= text.length; end++) {
      for (let start = Math.max(0, end - LONGEST_WORD); start < end; start++) {
        const word = text.slice(start, end);
        const cost = best[start].cost + (costs.get(word) ?? (word.length === 1 ? unknown : Infinity));
        if (cost < (best[end]?.cost ?? Infinity)) best[end] = { cost, words: [...best[start].words, word] };
      }
    }
    return best[text.length].words.filter((word) => costs.has(word));
  };
}

export function countClauses(counter: PairCounter, texts: Iterable<string>, chinese: Chinese): void {
  const cut = shortWords(chinese);
  for (const text of texts)
    for (const clause of chinese.simplify(text).split(/[，。；：！？]/)) counter.addSentence(cut(clause));
}

/** jieba lists many collocations as words, such as 采取措施. Its counts are too uneven to take as they are. */
function countCollocations(counter: PairCounter, chinese: Chinese): void {
  const [listed, cut] = [new StringTable(chinese.pack.words), shortWords(chinese)];
  chinese.pack.counts.forEach((count, index) => {
    const phrase = listed.at(index);
    const words = phrase.length > LONGEST_WORD ? cut(phrase) : [];
    if (words.length === 2 && words.every((word) => word.length > 1))
      counter.addSentence(words, 2 + Math.round(Math.log2(count)));
  });
}

export function compileWordPairs(): WordPairs {
  const chinese = new Chinese(compileChinese());
  const examples = readExamples(CHINESE_EXAMPLES);
  const [source, target] = [new PairCounter(), new PairCounter()];
  for (const text of [...brownSentences(), ...addressSentences(), ...examples.map((example) => example.target)])
    source.addSentence(englishStems(text));
  target.addFile(readData(CHINESE_PAIRS));
  countClauses(
    target,
    examples.map((example) => example.source),
    chinese,
  );
  countCollocations(target, chinese);
  return { source: source.finish(LEAST.english), target: target.finish(LEAST.chinese) };
}
