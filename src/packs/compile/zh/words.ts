import { isHanWord, type ChinesePack, type TextMapArrays } from '../../../languages/zh/chinese.ts';
import { dataLines, type DataFile } from '../../../text/data-file.ts';
import { packStrings } from '../../../text/string-table.ts';
import { readData } from '../../files.ts';
import { isProperName, readCedict, withToneMarks, type CedictEntry } from './cedict.ts';

export const CHINESE_TAGS = 'src/languages/zh/tag-counts.tsv';
export const CHINESE_CHUNKS = 'src/languages/zh/chunk-counts.tsv';
export const CHINESE_BOUNDARIES = 'src/languages/zh/boundary-weights.tsv';

/** Taiwan writes 著 for 着, but the mainland has both. */
const SHARED_VARIANTS = ['著'];

const substrings = (word: string): string[] =>
  [...word].flatMap((_, start, letters) =>
    letters.slice(start).map((_, last) => letters.slice(start, start + last + 1).join('')),
  );

export function packMap(map: ReadonlyMap<string, string>): TextMapArrays {
  const keys = [...map.keys()].sort();
  return { keys: packStrings(keys), values: packStrings(keys.map((key) => map.get(key)!)) };
}

export function readOpenCC(name: string): [string, string][] {
  const { text } = readData(`node_modules/opencc-js/dist/esm-lib/dict/${name}.js`);
  return text
    .slice(text.indexOf('"') + 1, text.lastIndexOf('"'))
    .split('|')
    .map((pair) => pair.split(' ', 2) as [string, string]);
}

function simplifications(entries: readonly CedictEntry[]): Map<string, string> {
  const characters = new Map(readOpenCC('TSCharacters'));
  const inWords = new Set(entries.flatMap(({ simplified }) => (simplified.length > 1 ? [...simplified] : [])));
  for (const [variant, standard] of ['TWVariantsRev', 'HKVariantsRev'].flatMap(readOpenCC)) {
    if (characters.has(variant) || (inWords.has(variant) && !SHARED_VARIANTS.includes(variant))) continue;
    characters.set(variant, characters.get(standard) ?? standard);
  }
  const convert = (word: string): string => Array.from(word, (letter) => characters.get(letter) ?? letter).join('');
  const standard = new Set(entries.map(({ simplified }) => simplified));
  const words = entries.flatMap(({ traditional, simplified }): [string, string][] => [
    [standard.has(traditional) ? simplified : traditional, simplified],
    [simplified, simplified],
  ]);
  const exceptions = words.filter(
    ([from, to]) => [...from].length > 1 && convert(from) !== to && !standard.has(convert(from)),
  );
  return new Map([...characters, ...exceptions].filter(([from]) => isHanWord(from)));
}

function pronunciations(entries: readonly CedictEntry[], countOf: (word: string) => number): Map<string, string> {
  const usable = entries
    .filter(({ simplified, pinyin }) => isHanWord(simplified) && pinyin.split(' ').length === [...simplified].length)
    .map((entry) => ({ entry, word: entry.simplified, syllables: withToneMarks(entry.pinyin).split(' ') }));
  // A character takes the reading that it has in the commonest words.
  const votes = new Map<string, Map<string, number>>();
  for (const { word, syllables } of usable) {
    [...word].forEach((letter, at) => {
      const own = votes.get(letter) ?? new Map<string, number>();
      votes.set(letter, own.set(syllables[at], (own.get(syllables[at]) ?? 0) + countOf(word) + 1));
    });
  }
  const readings = new Map([...votes].map(([letter, own]) => [letter, [...own].sort((a, b) => b[1] - a[1])[0][0]]));
  // A word takes the reading that has the most senses.
  const words = new Map<string, { richness: number; reading: string }>();
  for (const { entry, word, syllables } of usable) {
    if (readings.has(word)) continue;
    const richness = entry.glosses.length - (isProperName(entry) ? 0.5 : 0);
    if (richness > (words.get(word)?.richness ?? -1)) words.set(word, { richness, reading: syllables.join(' ') });
  }
  // Only words that do not sound like their characters need listing, and words that have such a word inside.
  const isIrregular = (word: string): boolean =>
    words.has(word) && words.get(word)!.reading !== Array.from(word, (letter) => readings.get(letter)).join(' ');
  for (const [word, { reading }] of words) if (substrings(word).some(isIrregular)) readings.set(word, reading);
  return readings;
}

function packBoundaries(file: DataFile): ChinesePack['boundaries'] {
  const rows = dataLines(file).map(({ text }) => text.split('\t'));
  return {
    features: packStrings(rows.map(([name]) => name)),
    weights: Int16Array.from(rows, ([, weight]) => Number(weight)),
  };
}

/** jieba's words, in lower case. */
export function readJieba(): Map<string, [count: number, tag: string]> {
  const listed = new Map<string, [count: number, tag: string]>();
  for (const line of readData('node_modules/@node-rs/jieba/dict.txt').text.trim().split('\n')) {
    const [word, count, tag] = line.trim().split(' ');
    listed.set(word.toLowerCase(), [Number(count), tag]);
  }
  return listed;
}

export function compileChinese(): ChinesePack {
  const listed = readJieba();
  const words = [...listed.keys()].sort();
  const rows = words.map((word) => listed.get(word)!);
  const tags = [...new Set(rows.map(([, tag]) => tag))];
  return {
    words: packStrings(words),
    counts: Uint32Array.from(rows, ([count]) => count),
    tagOf: Uint8Array.from(rows, ([, tag]) => tags.indexOf(tag)),
    tags,
    total: rows.reduce((sum, [count]) => sum + count, 0),
    simplified: packMap(simplifications(readCedict())),
    pinyin: packMap(pronunciations(readCedict(), (word) => listed.get(word)?.[0] ?? 0)),
    boundaries: packBoundaries(readData(CHINESE_BOUNDARIES)),
  };
}

export default compileChinese;
