// Bilingual TEI dictionaries, as FreeDict writes them.
import { plainSegment } from '../../text/segment.ts';
import type { Collector } from './collector.ts';
import { languageNamed } from './language-names.ts';
import type { ResourceOptions, Variant } from './types.ts';
import type { UnitReader } from './xml-formats.ts';
import { childrenNamed, descendants, languageOf, wordsOf, type XmlElement } from './xml.ts';

/** FreeDict often names its languages only in the title, "Spanish-English …", and in the file's name. */
function pairIn(text: string): string[] | undefined {
  const words = text.split(/[^\p{L}]+/u);
  const codes = words.map((word) => (word.length > 2 ? languageNamed(word) : undefined));
  const at = codes.findIndex((code, i) => code && codes[i + 1]);
  return at < 0 ? undefined : [codes[at]!, codes[at + 1]!];
}

export function teiReader(collector: Collector, { name, from = '', to = '' }: ResourceOptions): UnitReader {
  let [source, target] = pairIn(name.replace(/^.*[\\/]/, '')) ?? [from, to];
  const variant = (element: XmlElement, language: string): Variant => ({
    language: languageOf(element) ?? language,
    segment: plainSegment(wordsOf(element)),
  });
  // The translations inside an example or a run-on entry are not the headword's.
  const translations = (entry: XmlElement): Variant[] =>
    descendants(entry, 'cit', 'tr', 're').flatMap((element) => {
      if (element.name === 'tr') return variant(element, target);
      if (element.name !== 'cit' || !/^trans/.test(element.attributes.type ?? '')) return [];
      return childrenNamed(element, 'quote').map((quote) => variant(quote, languageOf(element) ?? target));
    });
  return {
    format: 'tei',
    kind: 'terms',
    units: ['entry'],
    header: {
      name: 'teiHeader',
      read(header) {
        [source, target] = pairIn(descendants(header, 'title').map(wordsOf).at(0) ?? '') ?? [source, target];
      },
    },
    enter(element) {
      if (element.name === 'body') source = languageOf(element) ?? source;
    },
    read(entry, where) {
      const headwords = childrenNamed(entry, 'form')
        .flatMap((form) => descendants(form, 'orth'))
        .map((orth) => variant(orth, languageOf(entry) ?? source));
      collector.add(where, [...headwords, ...translations(entry)]);
    },
  };
}
