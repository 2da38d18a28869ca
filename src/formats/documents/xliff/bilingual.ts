// Any project as XLIFF 1.2, a trans-unit for each row.
import type { Segment } from '../../../text/segment.ts';
import { tagKey } from '../../../text/tag-order.ts';
import { inlinesOf } from '../../../text/tags.ts';
import type { Languages } from '../../text-document.ts';
import { xmlAttributes, xmlText } from './markup.ts';

export interface BilingualRow {
  source: Segment;
  target?: Segment;
  confirmed: boolean;
  locked?: boolean;
  notes: string[];
}

export interface BilingualFile {
  name: string;
  rows: BilingualRow[];
}

/** Every tag is an empty element, so that halves of pairs and tags in any order make sound XML. */
function contentXml(segment: Segment, ids: string[]): string {
  const keys = new Set(segment.tags.map(tagKey));
  return inlinesOf(segment)
    .map((inline) => {
      if (typeof inline === 'string') return xmlText(inline);
      const id = ids.indexOf(inline.id) + 1 || ids.push(inline.id);
      if (inline.kind === 'standalone') return `<x id="${id}"/>`;
      const isPaired = keys.has(`open ${inline.id}`) && keys.has(`close ${inline.id}`);
      if (!isPaired) return `<it id="${id}" pos="${inline.kind}"/>`;
      return `<${inline.kind === 'open' ? 'bx' : 'ex'} id="${id}" rid="${id}"/>`;
    })
    .join('');
}

function unitLines({ source, target, confirmed, locked, notes }: BilingualRow, at: number): string[] {
  const ids: string[] = [];
  const attributes = xmlAttributes({ id: `${at + 1}`, translate: locked ? 'no' : undefined, 'xml:space': 'preserve' });
  const state = confirmed ? 'translated' : 'needs-review-translation';
  const hasTarget = target && (target.text !== '' || target.tags.length > 0);
  return [
    `      <trans-unit${attributes}>`,
    `        <source>${contentXml(source, ids)}</source>`,
    ...(hasTarget ? [`        <target state="${state}">${contentXml(target, ids)}</target>`] : []),
    ...notes.map((note) => `        <note>${xmlText(note)}</note>`),
    '      </trans-unit>',
  ];
}

export function writeBilingualXliff(files: BilingualFile[], { from, to }: Languages): string {
  const fileLines = ({ name, rows }: BilingualFile): string[] => [
    `  <file${xmlAttributes({ original: name, 'source-language': from, 'target-language': to, datatype: 'plaintext' })}>`,
    '    <body>',
    ...rows.flatMap(unitLines),
    '    </body>',
    '  </file>',
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
    // The schema demands a file.
    ...(files.length > 0 ? files : [{ name: '', rows: [] }]).flatMap(fileLines),
    '</xliff>\n',
  ].join('\n');
}
