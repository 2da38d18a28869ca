// The parts of a Word document, found through its content types and relationships.
import { strFromU8 } from 'fflate';
import { InputError } from '../../../text/input-error.ts';
import { sniff } from '../../binary.ts';
import { checkDocumentSize, DOCUMENT_LIMITS } from '../limits.ts';
import { openXml, walkXml, type PlacedElement } from '../placed-xml.ts';
import type { TextFile } from '../text-file.ts';
import { damaged, entriesOf, unpack, type Entry } from './archive.ts';

/** The kinds of related parts that have text, in the order of their units, with what the translator calls them. */
const TEXT_PARTS = {
  header: 'Header',
  footer: 'Footer',
  footnotes: 'Footnote',
  endnotes: 'Endnote',
  comments: 'Comment',
};
const OTHER_TEXT = { chart: 'charts', diagramData: 'SmartArt', aFChunk: 'imported content', package: 'embedded files' };

/** Tried in order against the names in an archive that is no Word document, one a line. */
const OTHER_ARCHIVES: readonly [RegExp, string][] = [
  [
    /\.sdlproj$/m,
    'This is a Trados package. Unpack it as a ZIP archive, and open the SDLXLIFF files in the folder of the target language.',
  ],
  [/^xl\/|opendocument\.spreadsheet/m, 'This is a spreadsheet. Save it as tab-separated text (TSV).'],
  [
    /^ppt\/|opendocument\.presentation/m,
    'This is a presentation. Convert it to XLIFF, or copy its text into a DOCX file.',
  ],
  [/opendocument\.text/, 'This is an OpenDocument text (ODT). Save it as DOCX.'],
  [/^Index\/Document\.iwa$/m, 'This is an Apple Pages, Numbers or Keynote file. Export it as DOCX.'],
  [/epub\+zip/, 'This is an EPUB book. Unpack it as a ZIP archive, and open its HTML files.'],
];

export interface TextPart {
  entry: Entry;
  /** Absent for the main part. */
  context?: string;
  /** Where its relationships lead, by id. */
  links: Map<string, string>;
}

interface Relationship {
  id: string;
  kind: string;
  target: string;
}

/** Runs a job on a part, and names the part if it is at fault. */
export function inPart<Result>(entry: Entry, job: (file: TextFile) => Result): Result {
  const bytes = unpack(entry);
  try {
    return job(openXml(bytes));
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`The document cannot be read in ${entry.name}. ${error.message}`)
      : error;
  }
}

function refuseOtherThanZip(bytes: Uint8Array): void {
  const start = sniff(bytes);
  if (start.startsWith('PK')) return;
  if (!/^\xd0\xcf[^]\xe0/.test(start))
    throw new InputError('This is not a DOCX file, which is a ZIP archive. Open it in Word and save it as DOCX.');
  // Word keeps an encrypted DOCX in the container of a DOC, in a stream whose name is in UTF-16.
  const stream = [...'EncryptedPackage'].map((letter) => letter.charCodeAt(0));
  const isEncrypted = bytes.some(
    (byte, at) => byte === stream[0] && stream.every((code, n) => bytes[at + 2 * n] === code),
  );
  throw new InputError(
    isEncrypted
      ? 'This document is protected by a password. Open it in Word, remove the password and save it again.'
      : 'This is an old Word file (DOC), or another old Office file. Open it and save it as DOCX.',
  );
}

/** Part names ignore case, and may be percent-encoded on either side. */
const keyOf = (path: string): string =>
  encodeURI(path.replaceAll('\\', '/').replace(/[\ud800-\udfff]/gu, ''))
    .replaceAll('%25', '%')
    .replace(/^\//, '')
    .toLowerCase();

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

export class WordPackage {
  readonly entries: Entry[];
  /** The main part comes first. */
  readonly parts: TextPart[];
  readonly styles?: Entry;
  /** The kinds of things in it whose text is not read. */
  readonly unread: string[];
  private readonly byName: Map<string, Entry>;
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    checkDocumentSize(bytes.length, DOCUMENT_LIMITS.fileBytes, 'The file');
    refuseOtherThanZip(bytes);
    this.entries = entriesOf(bytes);
    this.byName = new Map(this.entries.map((entry) => [keyOf(entry.name), entry]));
    const main = this.findMain();
    const related = this.relationshipsOf(main.name);
    const ofKind = (kind: string): Entry[] =>
      [
        ...new Set(
          related.filter((link) => link.kind === kind).map(({ target }) => resolve(folderOf(main.name), target)),
        ),
      ]
        .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
        .flatMap((path) => this.take(path) ?? []);
    const partOf = (entry: Entry, context?: string): TextPart => {
      const links = entry === main ? related : this.relationshipsOf(entry.name);
      return { entry, context, links: new Map(links.map(({ id, target }) => [id, target])) };
    };
    const others = Object.entries(TEXT_PARTS).flatMap(([kind, context]) =>
      ofKind(kind).map((entry) => partOf(entry, context)),
    );
    this.parts = [partOf(main), ...others];
    this.styles = ofKind('styles').at(0);
    this.unread = Object.entries(OTHER_TEXT).flatMap(([kind, name]) =>
      related.some((link) => link.kind === kind) ? [name] : [],
    );
  }

  /** Each part is given out once, and counts toward the limit before it is unpacked. */
  private take(path: string): Entry | undefined {
    const entry = this.byName.get(keyOf(path));
    this.byName.delete(keyOf(path));
    this.unpacked += entry?.size ?? 0;
    checkDocumentSize(this.unpacked, DOCUMENT_LIMITS.textBytes, 'The text of the document, unpacked,');
    return entry;
  }

  private listed(path: string, name: string): PlacedElement['attributes'][] {
    const entry = this.take(path);
    const found: PlacedElement['attributes'][] = [];
    const onUnit = ({ attributes }: PlacedElement): void => void found.push(attributes);
    if (entry) inPart(entry, ({ text }) => walkXml(text, { isUnit: (element) => element.name === name, onUnit }));
    return found;
  }

  private relationshipsOf(path: string): Relationship[] {
    const folder = folderOf(path);
    return this.listed(`${folder}_rels/${path.slice(folder.length)}.rels`, 'Relationship').map(
      // Strict and Transitional differ only before the type's last word.
      ({ Id = '', Type = '', Target = '' }) => ({
        id: Id,
        kind: Type.slice(Type.lastIndexOf('/') + 1),
        target: Target,
      }),
    );
  }

  private findMain(): Entry {
    const typed = this.listed('[Content_Types].xml', 'Override').find(({ ContentType = '' }) =>
      /(?:wordprocessingml\.(?:document|template)|ms-word\.[\w.]+)\.main\+xml$/.test(ContentType),
    )?.PartName;
    if (!typed) this.refuseOtherArchive();
    const path = this.relationshipsOf('').find(({ kind }) => kind === 'officeDocument')?.target ?? typed;
    const main = path === undefined ? undefined : (this.take(resolve('', path)) ?? this.take(typed ?? path));
    if (main) return main;
    if (path ?? this.entries.some(({ name }) => name.startsWith('word/')))
      throw damaged('its main part cannot be found');
    throw new InputError('This is a ZIP archive, not a Word document. Unpack it, and open the files in it.');
  }

  private refuseOtherArchive(): void {
    const type = this.take('mimetype');
    const names = [type ? strFromU8(unpack(type).subarray(0, 100)) : '', ...this.entries.map(({ name }) => name)].join(
      '\n',
    );
    const message = OTHER_ARCHIVES.find(([pattern]) => pattern.test(names))?.[1];
    if (message) throw new InputError(message);
  }
}
