import type { Entry } from '../../chart/lexeme.ts';
import type { LexiconArrays } from '../../engines/lexicon/lexicon.ts';
import { parseEntry } from '../../engines/lexicon/notation.ts';
import { dataLines, type DataFile } from '../../text/data-file.ts';
import { packStrings } from '../../text/string-table.ts';

/** The forms of an entry, each with its traits. Throws a SyntaxError for an entry that cannot inflect. */
export type Inflector = (entry: Entry) => [form: string, traits: string][];

/** Names a sense in a file of sense counts. */
export const senseName = ({ lemma, category }: Entry, sense: string): string => `${lemma}\t${category}\t${sense}`;

/** A fault is an InputError that names the file and the line. */
export function compileLexicon(files: readonly DataFile[], inflect: Inflector, senseCounts?: DataFile): LexiconArrays {
  const counts = new Map(
    (senseCounts ? dataLines(senseCounts) : []).map(({ text }) => [
      text.replace(/\t[^\t]*$/, ''),
      text.replace(/^.*\t/, ''),
    ]),
  );
  const entries: string[] = [];
  const listed = new Set<string>();
  const inflections = new Map<string, number>();
  const readings = new Map<string, number[]>();
  for (const line of files.flatMap(dataLines)) {
    try {
      const entry = parseEntry(line.text);
      const [lemma, category, senses, attributes = ''] = line.text.split('|');
      const identity = `${lemma}|${category}|${attributes}`;
      if (listed.has(identity)) throw new SyntaxError(`"${lemma}" is already listed with this category`);
      listed.add(identity);
      for (const [form, written] of inflect(entry)) {
        const traits = written.trim();
        if (!inflections.has(traits)) inflections.set(traits, inflections.size);
        readings.set(form, [...(readings.get(form) ?? []), entries.length, inflections.get(traits)!]);
      }
      const seen = entry.senses.map(({ text }) => counts.get(senseName(entry, text)) ?? '0');
      entries.push([lemma, category, senses, attributes, seen.join(' ').replace(/(?:^| )0(?: 0)*$/, '')].join('|'));
    } catch (error) {
      if (error instanceof SyntaxError) line.fail(error.message);
      throw error;
    }
  }
  if (inflections.size > 256) throw new RangeError('A lexicon can have 256 different inflections.');
  const forms = [...readings.keys()].sort();
  const pairs = forms.flatMap((form) => readings.get(form)!);
  const offsets = new Uint32Array(forms.length + 1);
  forms.forEach((form, i) => (offsets[i + 1] = offsets[i] + readings.get(form)!.length / 2));
  return {
    forms: packStrings(forms),
    offsets,
    entryOf: Uint32Array.from(pairs.filter((_, i) => i % 2 === 0)),
    inflectionOf: Uint8Array.from(pairs.filter((_, i) => i % 2 === 1)),
    entries: packStrings(entries),
    inflections: [...inflections.keys()],
  };
}
