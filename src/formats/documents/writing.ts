import { InputError } from '../../text/input-error.ts';
import { plainSegment, type Segment } from '../../text/segment.ts';
import { repairTags } from '../../text/tag-order.ts';
import { isSameSegment, type Inline, inlinesOf, joinSegments, segmentOf, standsAsWord } from '../../text/tags.ts';
import { writeText, writeTsv } from '../document.ts';
import { NOT_XML } from '../resources/write.ts';
import type { Languages } from '../text-document.ts';
import { asPlainText } from './plain.ts';
import { READERS } from './reading.ts';
import { rejoin, rowsOf, type SourceRow } from './rows.ts';
import type { DocumentFormat, DocumentUnit, Translation } from './types.ts';

export interface TranslatedRow extends SourceRow {
  /** Without one, the row keeps what the file has. */
  target?: Segment;
  confirmed: boolean;
}

const UNSPACED_END = /[\u3000-\u9fff\uff00-\uffef][”’"]*$/;

/** Chinese and Japanese put no space between sentences, and other languages do. */
function fitGap(gap: Segment, before: Segment, after: Segment): Segment {
  if (UNSPACED_END.test(before.text) && gap.text === ' ' && gap.tags.length === 0) return plainSegment('');
  const needsSpace =
    gap.text === '' && /\S$/.test(before.text) && /^\S/.test(after.text) && !UNSPACED_END.test(before.text);
  if (!needsSpace) return gap;
  const inlines = inlinesOf(gap);
  const closed = gap.tags.findIndex(({ kind }) => kind === 'open');
  return segmentOf(inlines.toSpliced(closed < 0 ? inlines.length : closed, 0, ' '));
}

/** Whatever the editor holds, the writers get no control character and no broken tag. */
export function soundTarget(source: Segment, target: Segment): Segment {
  const clean = segmentOf(
    inlinesOf(target).map((inline) => (typeof inline === 'string' ? inline.replace(NOT_XML, '') : inline)),
  );
  const words = new Set(source.tags.filter((tag) => standsAsWord(source, tag)).map(({ id }) => id));
  const inlines = inlinesOf({ text: clean.text, tags: repairTags(source, clean) });
  const touches = (inline: Inline | undefined, edge: RegExp): string =>
    typeof inline === 'string' && edge.test(inline) ? ' ' : '';
  // A chip looks set off on the screen, though the code that it stands for would run into the next word.
  return segmentOf(
    inlines.flatMap((inline, at) =>
      typeof inline !== 'string' && words.has(inline.id)
        ? [touches(inlines[at - 1], /[\p{Lu}\p{Ll}]$/u), inline, touches(inlines[at + 1], /^[\p{Lu}\p{Ll}]/u)]
        : [inline],
    ),
  );
}

function joinTargets(rows: readonly TranslatedRow[]): Segment {
  const targets = rows.map(({ source, target }) => (target ? soundTarget(source, target) : source));
  return joinSegments(
    rows.flatMap(({ place: { before = plainSegment(''), after }, target }, at) => [
      at > 0 && (target || rows[at - 1].target) ? fitGap(before, targets[at - 1], targets[at]) : before,
      targets[at],
      after ?? plainSegment(''),
    ]),
  );
}

function byUnit(rows: readonly TranslatedRow[]): Map<number, TranslatedRow[]> {
  const units = new Map<number, TranslatedRow[]>();
  for (const row of rows) {
    const known = units.get(row.place.unit);
    if (known) known.push(row);
    else units.set(row.place.unit, [row]);
  }
  return units;
}

/** Undefined where the file already says the same. */
function translationOf(unit: DocumentUnit | undefined, rows: readonly TranslatedRow[]): Translation | undefined {
  if (!unit || !isSameSegment(unit.source, rejoin(rows)))
    throw new InputError(
      `The original no longer reads as it did, at “${rows[0].source.text.slice(0, 40)}”. Export XLIFF or TMX instead.`,
    );
  if (unit.brief?.locked || !rows.some(({ target }) => target)) return undefined;
  const confirmed = rows.every((row) => row.confirmed);
  if (unit.given) {
    const { given } = rowsOf(unit, rows[0].place, '')[0];
    if (rows.length === 1 && given!.confirmed === confirmed && isSameSegment(given!.segment, rows[0].target!))
      return undefined;
  } else if (!unit.paragraph && rows.every(({ target }) => !target?.text.trim() && !target?.tags.length))
    return undefined;
  const segment = joinTargets(rows);
  return unit.paragraph && isSameSegment(segment, unit.source) ? undefined : { segment, confirmed };
}

const textOf = ({ source, target }: TranslatedRow): string => (target ?? source).text;

/** Sources and targets side by side, a line for each row. */
export const writeTable = (rows: readonly TranslatedRow[], languages: Languages): string =>
  writeTsv({ format: 'tsv', rows: [...rows], gaps: [] }, rows.map(textOf), languages);

export const writePlainText = (rows: readonly TranslatedRow[], isPlain: (file: number) => boolean): string =>
  writeText(asPlainText(rows, isPlain), rows.map(textOf));

/** One file with its rows' translations patched in. With none, it is the original. */
export function writeJobFile(
  format: DocumentFormat,
  original: Uint8Array | undefined,
  rows: readonly TranslatedRow[],
  languages: Languages,
): Uint8Array {
  if (format === 'txt') return new TextEncoder().encode(writePlainText(rows, () => true));
  if (format === 'tsv') {
    // A row of the table that was split in the editor is one row again.
    const whole = [...byUnit(rows).values()].map((parts): TranslatedRow => {
      const inner = parts.map((row, at) => ({
        ...row,
        place: { ...row.place, after: undefined, ...(at === 0 && { before: undefined }) },
      }));
      return parts.length === 1 ? parts[0] : { ...parts[0], source: rejoin(inner), target: joinTargets(inner) };
    });
    return new TextEncoder().encode(writeTable(whole, languages));
  }
  if (!original) throw new InputError('The original file is no longer stored. Export XLIFF or TMX instead.');
  const file = READERS[format](original, languages);
  const translations = new Array<Translation | undefined>(file.units.length).fill(undefined);
  for (const [unit, own] of byUnit(rows)) translations[unit] = translationOf(file.units[unit], own);
  return translations.some(Boolean) ? file.write(translations) : original;
}
