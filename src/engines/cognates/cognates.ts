import type { Edge } from '../../chart/chart.ts';
import { parseTraits, type Traits } from '../../chart/lexeme.ts';
import { SOURCE, type Recognizer } from '../../chart/pipeline.ts';
import { Cache } from '../../text/cache.ts';
import { isInitial } from '../../text/casing.ts';
import { dataLines, expressionOn, type DataFile } from '../../text/data-file.ts';
import { madeUpLexeme } from '../lexicon/made-up.ts';
import type { LexicalResources } from '../lexicon/resources.ts';

const NAME = 'cognates';
const SHORTEST = 5;
const MOST_SPELLINGS = 64;

interface Guess {
  category: string;
  traits: Traits;
  texts: string[];
}

/** Regular correspondences of endings and spellings between two languages. */
export class CognateRules {
  private readonly endings: (Guess & { ending: string })[] = [];
  private readonly spellings: [RegExp, string][] = [];

  constructor(file: DataFile) {
    for (const line of dataLines(file)) {
      const [source, target, category, traits = ''] = line.text.split('|');
      if (target === undefined) line.fail('expected -ending|endings|category|traits, or spelling|spelling');
      if (!source.startsWith('-')) this.spellings.push([expressionOn(line, source), target]);
      else if (!category) line.fail('an ending needs a category');
      else
        this.endings.push({
          ending: source.slice(1),
          texts: target.split(' ').map((text) => text.slice(1)),
          category,
          traits: parseTraits(traits),
        });
    }
    this.endings.sort((a, b) => b.ending.length - a.ending.length);
  }

  /** At most one guess for each category, from the longest ending that gives a word of the target language. */
  guess(word: string, isTargetWord: (word: string) => boolean): Guess[] {
    const guesses: Guess[] = [];
    for (const { ending, texts, category, traits } of this.endings) {
      if (!word.endsWith(ending) || guesses.some((guess) => guess.category === category)) continue;
      let stems = [
        word
          .slice(0, word.length - ending.length)
          .normalize('NFD')
          .replace(/\p{M}/gu, ''),
      ];
      for (const [spelling, replacement] of this.spellings) {
        stems = [...new Set([...stems, ...stems.map((stem) => stem.replace(spelling, replacement))])].slice(
          0,
          MOST_SPELLINGS,
        );
      }
      const words = stems.flatMap((stem) => texts.map((text) => stem + text)).filter(isTargetWord);
      if (words.length > 0) guesses.push({ category, traits, texts: words.slice(0, 2) });
    }
    return guesses;
  }
}

/** Guesses at the words that the lexicon lacks. A word without a guess stays as it is. */
export function cognates(
  { analyzer, transfer }: LexicalResources,
  rules: CognateRules,
  isTargetWord: (word: string) => boolean,
): Recognizer {
  const cache = new Cache<Guess[]>();
  return {
    name: NAME,
    recognize(chart, span) {
      const edges: Edge[] = [];
      for (let start = span.start; start < span.end; start++) {
        const { key, text } = chart.tokens[start];
        if (!/^[\p{L}'-]+$/u.test(key) || !/\p{L}/u.test(key) || analyzer.readings(key).length > 0) continue;
        if (text !== text.toLowerCase() && !isInitial(chart.tokens, start)) continue;
        const at = { start, end: start + 1 };
        const guesses = key.length < SHORTEST ? [] : cache.get(key, () => rules.guess(key, isTargetWord));
        for (const guess of text === text.toLowerCase() || !isTargetWord(key) ? guesses : []) {
          const lexeme = madeUpLexeme(at, NAME, key, guess.category, guess.texts, {
            ...guess.traits,
            guess: 'cognate',
          });
          edges.push(transfer.edge(chart, lexeme));
        }
        // After a known word it is given parts to play, so that rules work around it. Foreign text stays in order.
        const followsKnown =
          start > 0 &&
          /\p{L}/u.test(chart.tokens[start - 1].key) &&
          analyzer.readings(chart.tokens[start - 1].key).length > 0;
        for (const category of text !== text.toLowerCase() ? ['name'] : followsKnown ? ['noun', 'adj'] : ['x']) {
          const lexeme = madeUpLexeme(at, SOURCE, key, category, [text], { fixed: 'yes', guess: 'unknown' });
          edges.push(transfer.edge(chart, { ...lexeme, probability: 0.3 }));
        }
      }
      return edges;
    },
  };
}
