// The Chinese-English lexicon: function words, then the core dictionary, then CC-CEDICT for all other words.
import type { LexiconArrays } from '../../../engines/lexicon/lexicon.ts';
import { parseEntry } from '../../../engines/lexicon/notation.ts';
import type { Chinese } from '../../../languages/zh/chinese.ts';
import { categoryOfTag } from '../../../languages/zh/word-model.ts';
import { dataLines, type DataFile, type DataLine } from '../../../text/data-file.ts';
import { keyOf } from '../../../text/tokens.ts';
import { compileLexicon } from '../lexicon-compiler.ts';
import { cleanGloss, isProperName, readCedict, type CedictEntry, type CleanSense } from './cedict.ts';

const MOST_SENSES = 5;
const MOST_MERGED_SENSES = 7;
const NAME_CLASSES: Record<string, string | undefined> = { nr: 'person', nrfg: 'person', ns: 'place', nt: 'org' };
const ADJECTIVE_ENDING = /^(?:\w+ )?[a-z-]+(?:ous|ful|less|[ai]ble|ive|ical|ish|[^e]ed)$/;
const NUMERAL = /^[〇零一二两三四五六七八九十百千万亿]+$/;
const NOUN_ENDING = /(?:tion|sion|ment|ness|ity|ism|ship|[ae]nce)s?$/;

function identify(line: DataLine): string {
  try {
    const { lemma, category } = parseEntry(line.text);
    return `${lemma}|${category}`;
  } catch (error) {
    if (error instanceof SyntaxError) line.fail(error.message);
    throw error;
  }
}

/** A word that several files list keeps its first line's attributes and gains the later lines' senses. */
export function mergeCore(functionWords: readonly DataFile[], dictionary: readonly DataFile[]): string[] {
  const first = functionWords.flatMap(dataLines);
  const settled = new Set(first.map(identify));
  const merged = new Map<string, string[]>();
  for (const line of dictionary.flatMap(dataLines)) {
    const identity = identify(line);
    if (settled.has(identity)) continue;
    const fields = line.text.split('|');
    const known = merged.get(identity);
    if (!known) merged.set(identity, fields);
    else if (known[1] === fields[1]) {
      const senses = `${known[2]};${fields[2]}`.split(';').map((sense) => sense.trim());
      known[2] = [...new Set(senses)].slice(0, MOST_MERGED_SENSES).join('; ');
    }
  }
  return [...first.map(({ text }) => text), ...Array.from(merged.values(), (fields) => fields.join('|'))];
}

/** The gloss shows verbs and names; for the rest, jieba's tag decides unless the English word's ending is plain. */
export function categoryOf({ text, isVerb }: CleanSense, entry: CedictEntry, tag?: string): string {
  if (isVerb) return 'v';
  if (isProperName(entry) && /^[^a-z]/.test(text)) return 'name';
  if (/^[a-z]{3,}(?<!fami|supp|assemb|[oa]|[lf])ly$/.test(text) || /^[a-z]+(?:ally|fully)$/.test(text)) return 'adv';
  if (NUMERAL.test(entry.simplified) && categoryOfTag(tag) === 'num') return 'num';
  if (NOUN_ENDING.test(text)) return 'n';
  const usual = categoryOfTag(tag);
  if (usual === 'adv' || usual === 'conj' || /^(?:in|at|on|by|with|without|for|from|as) /.test(text)) return 'adv';
  if (usual === 'adj' || ADJECTIVE_ENDING.test(text)) return 'adj';
  return usual === 'intj' ? usual : 'n';
}

/** The lines for one word, from its entries in CC-CEDICT. */
export function extendedLines(word: string, entries: readonly CedictEntry[], tag?: string): string[] {
  const isName = categoryOfTag(tag) === 'name';
  const rank = (entry: CedictEntry): number => (isProperName(entry) === isName ? 100 : 0) + entry.glosses.length;
  const senses = [...entries]
    .sort((a, b) => rank(b) - rank(a))
    .flatMap((entry) =>
      entry.glosses.flatMap((gloss) => cleanGloss(gloss, isProperName(entry))).map((sense) => ({ sense, entry })),
    );
  const usual = senses.filter(({ sense }) => !sense.isMarginal);
  // A lone character is too often a piece of an unknown word to stand for a whole definition.
  const fallback = senses.filter(({ sense }) => word.length > 1 || !sense.isDefinition).slice(0, 2);
  const byCategory = new Map<string, Set<string>>();
  for (const { sense, entry } of usual.length > 0 ? usual : fallback) {
    const category = categoryOf(sense, entry, tag);
    byCategory.set(category, (byCategory.get(category) ?? new Set<string>()).add(sense.text));
  }
  return Array.from(byCategory, ([category, texts]) => {
    const kind = category === 'name' ? NAME_CLASSES[tag ?? ''] : undefined;
    return `${word}|${category}|${[...texts].slice(0, MOST_SENSES).join(';')}|extended:yes${kind ? ` ${kind}` : ''}`;
  });
}

export function compileChineseLexicon(
  chinese: Chinese,
  functionWords: readonly DataFile[],
  dictionary: readonly DataFile[],
  senseCounts?: DataFile,
): LexiconArrays {
  const core = mergeCore(functionWords, dictionary);
  const listed = new Set(core.map((line) => line.split('|')[0]));
  const others = new Map<string, CedictEntry[]>();
  for (const entry of readCedict()) {
    const word = entry.simplified;
    if (!listed.has(word) && /\p{sc=Han}/u.test(word)) others.set(word, [...(others.get(word) ?? []), entry]);
  }
  const extended = [...others].flatMap(([word, entries]) => extendedLines(word, entries, chinese.word(word)?.tag));
  return compileChineseWords(chinese, core, extended, senseCounts);
}

export function compileChineseWords(
  chinese: Chinese,
  core: readonly string[],
  extended: readonly string[],
  senseCounts?: DataFile,
): LexiconArrays {
  const files = [
    { name: 'the core Chinese lexicon', text: core.join('\n') },
    { name: 'CC-CEDICT', text: extended.join('\n') },
  ];
  return compileLexicon(files, ({ lemma }) => [[chinese.simplify(keyOf(lemma)).replaceAll(' ', ''), '']], senseCounts);
}
