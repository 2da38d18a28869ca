import { InputError } from '../text/input-error.ts';
import { cleanText } from './decode.ts';
import type { TextDocument } from './text-document.ts';
import { readTxt } from './txt.ts';

const EXCERPT = 50;

const quote = (text: string): string => `“${text.length > EXCERPT ? `${text.slice(0, EXCERPT)}…` : text}”`;
const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The rows' texts, grouped between gaps that hold `separator`. */
function paragraphs({ rows, gaps }: TextDocument, separator: RegExp): string[][] {
  const groups: string[][] = [];
  rows.forEach(({ source }, i) => {
    if (i === 0 || separator.test(gaps[i])) groups.push([]);
    groups.at(-1)!.push(source.text);
  });
  return groups;
}

/** A paragraph of one row takes its whole reference; any other needs a sentence for each row. */
function alignParagraphs(sources: string[][], references: string[][]): string[] {
  const at = sources.findIndex((rows, i) => rows.length > 1 && rows.length !== references[i].length);
  if (at < 0) return references.flatMap((sentences, i) => (sources[i].length === 1 ? sentences.join(' ') : sentences));
  throw new InputError(
    `The reference does not line up with the source in paragraph ${at + 1}, ${quote(sources[at][0])}: ` +
      `the source has ${plural(sources[at].length, 'sentence')} there and the reference ${references[at].length}. ` +
      'Give the reference one line for each segment.',
  );
}

/** Where lengths stop agreeing when paired from the start, and begin to agree when paired from the end. */
function firstMisaligned(sources: string[], references: string[]): number {
  const mismatch = (source: string, reference: string): number =>
    Math.abs(Math.log((source.length + 1) / (reference.length + 1)));
  const paired = Math.min(sources.length, references.length);
  let [best, lowest, total] = [0, 0, 0];
  for (let i = 0; i < paired; i++) {
    total += mismatch(sources[i], references[i]) - mismatch(sources.at(i - paired)!, references.at(i - paired)!);
    if (total <= lowest) [best, lowest] = [i + 1, total];
  }
  return Math.min(best, sources.length - 1);
}

function align(source: TextDocument, text: string, language: string): string[] {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const reference = readTxt(text, language);
  if (lines.length === 0) throw new InputError('The reference is empty.');
  if (source.rows.length === 0) throw new InputError('There is no source text to set the reference against.');
  const sentences = reference.rows.map((row) => row.source.text);
  // The lines of a wrapped reference may be as many as the rows by chance.
  const isWrapped = sentences.length === source.rows.length && lines.some((line) => /^\p{Ll}/u.test(line));
  if (lines.length === source.rows.length && !isWrapped) return lines;

  // Paragraphs lie between line breaks or, in wrapped text, between blank lines.
  for (const separator of [/\n/, /\n\s*\n/]) {
    const [sources, references] = [paragraphs(source, separator), paragraphs(reference, separator)];
    if (sources.length === references.length && sources.length > 1) return alignParagraphs(sources, references);
  }
  if (sentences.length === source.rows.length) return sentences;

  const sources = source.rows.map((row) => row.source.text);
  const at = firstMisaligned(sources, sentences);
  throw new InputError(
    `The reference does not line up with the source: the source has ${plural(sources.length, 'segment')}, ` +
      `the reference ${plural(sentences.length, 'sentence')} on ${plural(lines.length, 'line')}. ` +
      `They seem to part at segment ${at + 1}, ${quote(sources[at])}. Give the reference one line for each segment.`,
  );
}

/** The same rows, each with its reference: a line of the text, or else a sentence. */
export function attachReferences(source: TextDocument, referenceText: string, to: string): TextDocument {
  const references = align(source, cleanText(referenceText), to);
  return { ...source, rows: source.rows.map((row, i) => ({ ...row, reference: references[i] })) };
}
