// TBX 2 (martif, termEntry, langSet, tig or ntig) and TBX 3 (tbx, conceptEntry, langSec, termSec).
import { plainSegment } from '../../text/segment.ts';
import type { Collector } from './collector.ts';
import { isForbiddenStatus } from './status.ts';
import type { Variant } from './types.ts';
import type { UnitReader } from './xml-formats.ts';
import { childrenNamed, descendants, languageOf, textOf, wordsOf, type XmlElement } from './xml.ts';

const STATUS = /status|normativeAuthorization/i;

/** TBX 3 may name a data category by an element, in place of a `type`. */
function isForbidden(node: XmlElement | string): boolean {
  if (typeof node === 'string') return false;
  const category = node.attributes.type ?? node.name;
  if (/^forbidden/i.test(category)) return /^(?:true|yes|1)$/i.test(wordsOf(node));
  return STATUS.test(category) ? isForbiddenStatus(wordsOf(node)) : node.children.some(isForbidden);
}

function readLanguage(section: XmlElement): Variant[] {
  const language = languageOf(section) ?? '';
  return descendants(section, 'tig', 'ntig', 'termSec').flatMap((group) =>
    descendants(group, 'term').map((term) => ({
      language,
      segment: plainSegment(wordsOf(term)),
      ...(isForbidden(group) && { forbidden: true }),
    })),
  );
}

/** The concept's definition, else its own notes. */
function readNote(concept: XmlElement): string {
  const definition = descendants(concept, 'descrip', 'definition').find(
    ({ name, attributes }) => (attributes.type ?? name) === 'definition',
  );
  return definition ? wordsOf(definition) : childrenNamed(concept, 'note').map(textOf).join('\n').trim();
}

export const tbxReader = (collector: Collector): UnitReader => ({
  format: 'tbx',
  kind: 'terms',
  units: ['termEntry', 'conceptEntry'],
  read(concept, where) {
    const sections = descendants(concept, 'langSet', 'langSec');
    const named = sections.filter(languageOf);
    if (named.length < Math.min(2, sections.length)) return collector.skip(where, 'a term names no language');
    // A language may have several sections. Its terms stay together, as they are written.
    const order = named.map(languageOf);
    named.sort((a, b) => order.indexOf(languageOf(a)) - order.indexOf(languageOf(b)));
    collector.add(where, named.flatMap(readLanguage), readNote(concept));
  },
});
