import { basename } from 'node:path';
import { STYLES } from '../../../chart/chart.ts';
import { type Domain, type DomainModel, trainDomains } from '../../../engines/domains/recognizer.ts';
import { englishStems } from '../../../languages/en/domains/stems.ts';
import { dataLines } from '../../../text/data-file.ts';
import { listFolder, readData } from '../../files.ts';

const FOLDER = 'src/languages/en/domains';

/** `topic` is the domain's label in the topic test set. */
export function readDomains(): (Domain & { topic: string })[] {
  const domains = dataLines(readData(`${FOLDER}/domains.txt`)).map((line) => {
    const [name, written, topic] = line.text.split('|');
    const style = STYLES.find((each) => each === written);
    return style && topic
      ? { name, style, topic, keywords: [] as string[] }
      : line.fail('expected name|plain or polite|topic');
  });
  for (const line of dataLines(readData(`${FOLDER}/keywords.txt`))) {
    const [name, words = ''] = line.text.split(':');
    const domain = domains.find((each) => each.name === name) ?? line.fail(`there is no domain "${name}"`);
    domain.keywords.push(...englishStems(words));
  }
  return domains;
}

/** The English side of the examples. Each file is named for its domain. */
function readDomainSentences(): { text: string; domain: string }[] {
  const names = readDomains().map(({ name }) => name);
  return listFolder('src/pairs/en-ko/examples').flatMap((path) => {
    const domain = basename(path, '.tsv');
    return names.includes(domain)
      ? dataLines(readData(path)).map(({ text }) => ({ text: text.split('\t')[0], domain }))
      : [];
  });
}

export const compileDomains = (): DomainModel => trainDomains(readDomains(), readDomainSentences(), englishStems);
