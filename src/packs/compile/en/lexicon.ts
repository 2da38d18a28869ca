import type { Entry } from '../../../chart/lexeme.ts';
import type { LexiconArrays } from '../../../engines/lexicon/lexicon.ts';
import { parseEntry } from '../../../engines/lexicon/notation.ts';
import { englishForms, listedForm } from '../../../languages/en/analysis/inflection.ts';
import { dataLines, type DataFile, type DataLine } from '../../../text/data-file.ts';
import { compileLexicon } from '../lexicon-compiler.ts';

export interface EnglishLexiconSources {
  /** Listed form by form. They win over the same lemma and category elsewhere. */
  functionWords: readonly DataFile[];
  /** Words and compound units. Repeats are merged. */
  dictionary: readonly DataFile[];
  /** Lines such as `wear|v|SENSE|hat cap glasses`. */
  collocations: readonly DataFile[];
  senseCounts?: DataFile;
}

const MOST_MERGED_SENSES = 6;

function entryOn(line: DataLine, text = line.text): Entry {
  try {
    return parseEntry(text);
  } catch (error) {
    return line.fail((error as SyntaxError).message);
  }
}

const identify = ({ lemma, category }: Entry): string => `${lemma}|${category}`;
const sensesOf = (field: string): string[] => field.split(';').map((sense) => sense.trim());

/** The fields of each entry. Of a repeated one, the first attributes count. */
function merge(files: readonly DataFile[], settled: ReadonlySet<string>): Map<string, string[]> {
  const merged = new Map<string, string[]>();
  for (const line of files.flatMap(dataLines)) {
    const identity = identify(entryOn(line));
    const fields = line.text.split('|');
    const known = merged.get(identity);
    if (known) known[2] = [...new Set(sensesOf(`${known[2]};${fields[2]}`))].slice(0, MOST_MERGED_SENSES).join('; ');
    else if (!settled.has(identity)) merged.set(identity, fields);
  }
  return merged;
}

/** A collocation becomes a last sense, with its partners as the condition. One whose word is not listed is left out. */
function addCollocations(entries: ReadonlyMap<string, string[]>, files: readonly DataFile[]): void {
  for (const line of files.flatMap(dataLines)) {
    const [lemma, category, sense, words] = line.text.split('|');
    if (!words) line.fail('expected lemma|category|sense|partners');
    const partners = words.split(' ').map((word) => word.toLowerCase().replace(/\W/g, '_'));
    const conditioned = `${sense} [partner=${partners.join(',')}]`;
    const fields = entries.get(identify(entryOn(line, `${lemma}|${category}|${conditioned}`)));
    if (fields) fields[2] += `; ${conditioned}`;
  }
}

/** The lexicon of a pair that translates from English. */
export function compileEnglishLexicon({
  functionWords,
  dictionary,
  collocations,
  senseCounts,
}: EnglishLexiconSources): LexiconArrays {
  const settled = new Set(functionWords.flatMap(dataLines).map((line) => identify(entryOn(line))));
  const entries = merge(dictionary, settled);
  addCollocations(entries, collocations);
  const merged = {
    name: 'the merged dictionary',
    text: Array.from(entries.values(), (fields) => fields.join('|')).join('\n'),
  };
  return compileLexicon(
    [...functionWords, merged],
    (entry) => (settled.has(identify(entry)) ? listedForm : englishForms)(entry),
    senseCounts,
  );
}
