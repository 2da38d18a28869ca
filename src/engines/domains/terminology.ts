import type { Edge } from '../../chart/chart.ts';
import type { Entry } from '../../chart/lexeme.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { type DataFile, dataLines } from '../../text/data-file.ts';
import { parseEntry } from '../lexicon/notation.ts';
import type { Transfer } from '../lexicon/transfer.ts';

const NAME = 'terminology';
/** What is left of the belief in a word's general entry where the domain has its own. */
const GENERAL_SHARE = 0.01;

const keyOf = (domain: string, { lemma, category }: Entry): string => `${domain}|${lemma}|${category}`;

/** Entries of the lexicon's notation under headings such as `[computing]`, which may name several domains. */
export function readTerminology(file: DataFile, known: readonly string[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  let domains: string[] = [];
  for (const line of dataLines(file)) {
    const heading = /^\[(.+)\]$/.exec(line.text)?.[1];
    if (heading) {
      domains = heading.split(' ');
      for (const domain of domains) if (!known.includes(domain)) line.fail(`there is no domain "${domain}"`);
      continue;
    }
    if (domains.length === 0) line.fail('an entry belongs under a heading such as [computing]');
    let entry: Entry;
    try {
      entry = parseEntry(line.text);
    } catch (error) {
      return line.fail((error as SyntaxError).message);
    }
    for (const domain of domains) {
      if (entries.has(keyOf(domain, entry))) line.fail(`"${entry.lemma}" is already listed for ${domain}`);
      entries.set(keyOf(domain, entry), entry);
    }
  }
  return entries;
}

/** The domain's senses come first and count as the commonest. The general ones stay, for the search and the menu. */
function specialize(general: Entry, special: Entry): Entry {
  const seen = general.senses.reduce((sum, { count }) => sum + count, 0);
  const others = general.senses.filter(({ text }) => !special.senses.some((sense) => sense.text === text));
  const senses = special.senses.map((sense, rank) => ({ ...sense, count: (2 * seen) / (rank + 1) }));
  return { ...general, senses: [...senses, ...others] };
}

/** Reads the words that other engines have found as the document's domains use them. */
export function terminology(entries: ReadonlyMap<string, Entry>, transfer: Transfer): Recognizer {
  // Transfer remembers its inflections by entry.
  const merged = new Map<Entry, Entry>();
  return {
    name: NAME,
    recognize: (chart, span) =>
      chart.edges.flatMap(({ lexeme }): Edge[] => {
        if (!lexeme || lexeme.traits.guess || lexeme.start < span.start || lexeme.end > span.end) return [];
        const [special] =
          chart.setting?.domains?.flatMap((domain) => entries.get(keyOf(domain, lexeme.entry)) ?? []) ?? [];
        if (!special) return [];
        if (!merged.has(special)) merged.set(special, specialize(lexeme.entry, special));
        const traits = { ...lexeme.traits, ...special.traits };
        const term = { ...lexeme, entry: merged.get(special)!, traits, engine: NAME };
        // So that the grammar builds on the term, and does not parse the sentence once for each.
        lexeme.probability *= GENERAL_SHARE;
        lexeme.chosen = false;
        return [transfer.edge(chart, term)];
      }),
  };
}
