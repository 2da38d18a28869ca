import type { Pair } from '../memory/index.ts';
import { readColumns } from '../packs/files.ts';

const LONG = [
  'memories/parliament.es-en.tsv',
  'memories/news.es-en.tsv',
  'open/oldi-seed.es-en.tsv',
  'open/python-docs.es-en.tsv',
];
const SHORT = ['open/tatoeba.es-en.tsv'];
const QUERIES = 600;

export interface Queries {
  /** Sentences that were set aside, so that no unit holds them. */
  unseen: string[];
  /** Units with about one word in six dropped or replaced. */
  edited: string[];
}

/** Whole numbers below a limit, always the same ones (a linear congruential generator). */
function seeded(seed: number): (limit: number) => number {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

function readPairs(files: readonly string[]): Pair[] {
  const rows = files.flatMap((file) => readColumns(`../shared/data/${file}`, ['es', 'en']));
  return [...new Map(rows.map(([source, target]) => [source, { source, target }])).values()];
}

/** Distinct Spanish-English units, each a long pair and a short one joined, and queries that are none of them. */
export function makeCorpus(size: number): { units: Pair[]; queries: Queries } {
  const random = seeded(1);
  const [long, short] = [readPairs(LONG), readPairs(SHORT)];
  const unseen = Array.from({ length: QUERIES }, () => long.splice(random(long.length), 1)[0].source);
  const joined = new Map<string, Pair>();
  while (joined.size < size) {
    const [first, second] = [long[random(long.length)], short[random(short.length)]];
    const source = `${first.source} ${second.source}`;
    joined.set(source, { source, target: `${first.target} ${second.target}` });
  }
  const units = [...joined.values()];
  const wordsOfAny = (): string[] => units[random(size)].source.split(' ');
  const edit = (word: string): string[] => (random(6) > 0 ? [word] : wordsOfAny().slice(1, 1 + random(2)));
  const edited: string[] = [];
  while (edited.length < QUERIES) {
    const text = wordsOfAny().flatMap(edit).join(' ');
    if (!joined.has(text)) edited.push(text);
  }
  return { units, queries: { unseen, edited } };
}
