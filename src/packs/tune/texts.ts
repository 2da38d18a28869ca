import { Chinese } from '../../languages/zh/chinese.ts';
import { compileChinese } from '../compile/zh/words.ts';
import { readColumns } from '../files.ts';
import { OPEN, parallelTreebank, spanishEnglishProse, tuningNews } from '../open-data.ts';

/** Sources with their references. `main` is gone through in every pass, and `other` once in all. */
export interface TuningTexts {
  main: string[][];
  other: string[][];
  /** What a sentence of `other` counts. */
  importance: number;
}

/** Every nth pair of those whose source is long enough to have some grammar. */
const sample = (rows: string[][], shortest: number, nth: number): string[][] =>
  rows.filter(([source]) => source.length >= shortest).filter((_, at) => at % nth === 0);

export const fromEnglish = (language: string): string[][] =>
  parallelTreebank(language).map((pair) => pair.toReversed());

export function simplified(rows: string[][]): string[][] {
  const chinese = new Chinese(compileChinese());
  return rows.map(([source, target]) => [source, chinese.simplify(target)]);
}

export const TUNING_TEXTS: Record<string, () => TuningTexts> = {
  'es-en': () => ({ main: tuningNews(), other: spanishEnglishProse(), importance: 0.3 }),
  'zh-en': () => ({
    main: [...readColumns('../shared/data/tune/news.zh-en.tsv', ['zh', 'en']), ...parallelTreebank('zh')],
    other: sample(readColumns(`${OPEN}/tatoeba.zh-en.tsv`, ['zh', 'en']), 11, 4),
    importance: 0.5,
  }),
  // The news was written in Chinese, and is terser than a translation into it.
  'en-zh': () => ({
    main: simplified(fromEnglish('zh')),
    other: simplified(sample(readColumns('../shared/data/tune/news.zh-en.tsv', ['en', 'zh']), 0, 2)),
    importance: 0.3,
  }),
  'zh-ko': () => {
    const korean = new Map(fromEnglish('ko') as [string, string][]);
    const rows = simplified(fromEnglish('zh')).filter(([english]) => korean.has(english));
    return {
      main: rows.map(([english, chinese]) => [chinese, korean.get(english)!]),
      other: sample(readColumns(`${OPEN}/tatoeba.zh-ko.tsv`, ['zh', 'ko']), 9, 1),
      importance: 0.3,
    };
  },
  'en-ko': () => ({
    main: fromEnglish('ko'),
    other: [
      ...readColumns(`${OPEN}/jhe.en-ko.tsv`, ['en', 'ko']),
      ...sample(readColumns(`${OPEN}/park-news.en-ko.tsv`, ['en', 'ko']), 40, 2),
    ],
    importance: 0.5,
  }),
};
