import { DomainRecognizer } from '../engines/domains/recognizer.ts';
import { englishStems } from '../languages/en/domains/stems.ts';
import { compileDomains, readDomains } from '../packs/compile/en/domains.ts';
import { readColumns } from '../packs/files.ts';

/** How often a sentence's topic is that of its first domain, and of one of its best two. */
export function benchDomains(): void {
  const recognizer = new DomainRecognizer(compileDomains(), englishStems);
  const topics = new Map(readDomains().map(({ name, topic }) => [name, topic]));
  const rows = readColumns('../shared/data/test/topics.tsv', ['label', 'en']);
  const ranks = rows.map(([label, text]) => recognizer.bestTwo([text]).findIndex((name) => topics.get(name) === label));
  const within = (best: number): number =>
    Number(((100 * ranks.filter((rank) => rank >= 0 && rank < best).length) / rows.length).toFixed(1));
  console.table({ [`${rows.length} sentences`]: { first: within(1), 'in the best two': within(2) } });
}
