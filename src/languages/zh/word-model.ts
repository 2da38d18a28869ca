import type { Reading } from '../../chart/lexeme.ts';
import type { Analyzer } from '../../engines/language.ts';
import type { Lexicon } from '../../engines/lexicon/lexicon.ts';
import type { WordStatistics } from '../../engines/segmentation/statistics.ts';
import { tokenize } from '../../text/tokens.ts';
import type { Chinese } from './chinese.ts';
import JIEBA_TAGS from './jieba-tags.json' with { type: 'json' };

const CATEGORIES = new Map(
  Object.entries(JIEBA_TAGS).flatMap(([category, tags]) => tags.split(' ').map((tag) => [tag, category] as const)),
);

/** The lexicon's category for a tag of jieba's. */
export const categoryOfTag = (tag = ''): string | undefined => CATEGORIES.get(tag);

export const chineseStatistics = (chinese: Chinese): WordStatistics => ({
  normalKeys: (tokens) => chinese.normalKeys(tokens),
  total: chinese.pack.total,
  word(form) {
    const word = chinese.word(form);
    return word && { count: word.count, category: categoryOfTag(word.tag) };
  },
});

/** Chinese does not inflect, so a word's readings are the lexicon's. */
export const chineseAnalyzer = (chinese: Chinese, lexicon: Lexicon): Analyzer => ({
  tokenize,
  readings: (key) => lexicon.readings(chinese.simplify(key)),
  prior: ({ traits }: Reading) => (traits.extended ? 0.1 : 1),
});
