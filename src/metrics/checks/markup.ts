// Tags and placeholders, whose faults break a file or a program.
import { findPlaceholders, placeholdersIn } from '../../text/placeholders.ts';
import type { Segment, Tag } from '../../text/segment.ts';
import { tagFaults, tagKey } from '../../text/tag-order.ts';
import { type Warning, warning } from './warning.ts';

export function checkTags(source: Segment, target: Segment): Warning[] {
  const faults = tagFaults(source, target);
  if (!faults) return [];
  const about = (tags: readonly Tag[], fault: string): Warning[] => {
    const message = `${tags.length === 1 ? '1 tag is' : `${tags.length} tags are`} ${fault}.`;
    return tags.length > 0 ? [warning('tags', `${fault} ${tags.map(tagKey).join()}`, message, true)] : [];
  };
  return [
    ...about(faults.missing, 'missing'),
    ...about(faults.extra, 'repeated or not in the source'),
    ...(faults.misordered ? [warning('tags', 'order', 'Tags are in an order that the file cannot take.', true)] : []),
  ];
}

const WRITTEN_TAG = /<(\/?)([A-Za-z][\w:-]{0,30})(?:\s[^<>]{0,500}?)?(\/?)>/g;

/** Without their attributes, which may be translated. */
const writtenTags = (text: string): string[] =>
  [...text.matchAll(WRITTEN_TAG)].map(([, closing, name, empty]) => `<${closing}${name}${empty}>`);

function isNested(tags: readonly string[]): boolean {
  const open: string[] = [];
  for (const tag of tags) {
    if (tag.startsWith('</')) {
      if (open.pop() !== tag.replace('/', '')) return false;
    } else if (!tag.endsWith('/>')) open.push(tag);
  }
  return open.length === 0;
}

/** Markup in the text itself, as in a program's messages. An unclosed `<file>` is a word to translate. */
export function checkWrittenTags(source: string, target: string): Warning[] {
  const written = writtenTags(source);
  const isMarkup = (tag: string): boolean => tag.endsWith('/>') || written.includes(tag.replace(/^<\/?/, '</'));
  const wanted = written.filter(isMarkup);
  if (wanted.length === 0) return [];
  const found = writtenTags(target).filter(isMarkup);
  const missing = [...new Set(wanted)].filter((tag) => !found.includes(tag)).join(' ');
  if (missing) return [warning('tags', `markup ${missing}`, `Markup missing: ${missing}`, true)];
  const order = found.join(' ');
  return isNested(wanted) && !isNested(found)
    ? [warning('tags', `markup ${order}`, `Markup out of order: ${order}`, true)]
    : [];
}

/** A translation may number the arguments of printf, to change their order. */
const unnumbered = (placeholder: string): string => placeholder.replace(/^%\d+\$/, '%');
/** It takes the next argument, so its count and its order matter. */
const isSequential = (placeholder: string): boolean => /^%[-+#',.*\d]*[hlLzjt]{0,2}[A-Za-z@]$|^\{\}$/.test(placeholder);

function lacking(wanted: readonly string[], found: readonly string[]): string[] {
  const left = [...found];
  return wanted.filter((placeholder) => {
    const at = left.indexOf(placeholder);
    if (at >= 0 && isSequential(placeholder)) left.splice(at, 1);
    return at < 0;
  });
}

export function checkPlaceholders(source: string, target: string): Warning[] {
  const written = [source, target].map((text) => placeholdersIn(text).filter((found) => found !== '%%'));
  const sequences = written.map((list) => list.filter(isSequential));
  const renumbered = (sequences[0].length === 0) !== (sequences[1].length === 0);
  const [wanted, found] = renumbered ? written.map((list) => list.map(unnumbered)) : written;
  const about = (list: readonly string[], fault: string): Warning[] =>
    list.length > 0 ? [warning('placeholders', `${fault} ${list}`, `${fault}: ${list.join(' ')}`, true)] : [];
  const warnings = [
    ...about(lacking(wanted, found), 'Placeholder missing'),
    ...about(lacking(found, wanted), 'Placeholder not in the source'),
  ];
  if (warnings.length > 0 || renumbered || sequences[0].join() === sequences[1].join()) return warnings;
  return about(sequences[1], 'Placeholders without numbers have changed order');
}

/** The text with each placeholder replaced by one character. */
export function maskPlaceholders(text: string, mask: string): string {
  return findPlaceholders(text).reduceRight(
    (masked, { start, end }) => masked.slice(0, start) + mask + masked.slice(end),
    text,
  );
}
