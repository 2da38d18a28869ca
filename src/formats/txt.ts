import { plainSegment } from '../text/segment.ts';
import { splitSentences, type SentenceSpan } from '../text/sentences.ts';
import type { TextDocument } from './text-document.ts';

const BLOCK = /^.*\S.*(?:\n.*\S.*)*/gm;
const LIST_ITEM = /^(?:[-*•⁃◦▪–]\s|—|\(?(?:\d{1,3}|[a-z])[.)]\s)/;
const STOP = /[.!?…。！？]/;
// Lines that were wrapped by a program have a width between these, and fall short of it by about a word.
const NARROWEST = 30;
const WIDEST = 135;
const FULL = 0.85;

const endsWithStop = (line: string): boolean =>
  STOP.test(
    line
      .slice(-4)
      .replace(/["'”’»)]+$/, '')
      .slice(-1),
  );

/** A clear sign of wrapping: the line breaks off in mid-sentence. */
const runsOn = (line: string, next: string): boolean =>
  line.includes(' ') && !endsWithStop(line) && !LIST_ITEM.test(next) && /^[("«“¿¡]?\p{Ll}/u.test(next);

/** The stretches that no sentence crosses: single lines, or several where the text is hard-wrapped. */
function findParagraphs(text: string): SentenceSpan[] {
  const blocks = Array.from(text.matchAll(BLOCK), ({ 0: block, index }) => {
    const lines = block.split('\n');
    const trimmed = lines.map((line) => line.trim());
    // Lines with no stop among them are a list, whatever their case.
    const isProse = STOP.test(block);
    const continued = trimmed.map((line, i) => isProse && runsOn(line, trimmed[i + 1] ?? ''));
    return { index, lines, trimmed, continued };
  });
  const isWrapped = blocks.some(({ continued }) => continued.includes(true));

  const paragraphs: SentenceSpan[] = [];
  for (const { index, lines, trimmed, continued } of blocks) {
    const width = trimmed.reduce((widest, line) => Math.max(widest, line.length), 0);
    const hasMargin = isWrapped && width >= NARROWEST && width <= WIDEST;
    let [start, end] = [index, index - 1];
    trimmed.forEach((line, i) => {
      end += lines[i].length + 1;
      const next = trimmed.at(i + 1);
      const isFull = next && !LIST_ITEM.test(next) && line.length + 1 + next.split(' ', 1)[0].length > FULL * width;
      if (continued[i] || (hasMargin && isFull)) return;
      paragraphs.push({ start, end });
      start = end + 1;
    });
  }
  return paragraphs;
}

/** A word that was broken after a hyphen is put together again, with the hyphen. */
const unwrap = (sentence: string): string =>
  sentence
    .split('\n')
    .map((line) => line.trim())
    .join('\n')
    .replace(/(?<=\p{L}-)\n/gu, '')
    .replaceAll('\n', ' ');

/** A row for each sentence of a clean text. */
export function readTxt(text: string, language: string): TextDocument {
  const result: TextDocument = { format: 'txt', rows: [], gaps: [] };
  let position = 0;
  for (const paragraph of findParagraphs(text)) {
    for (const { start, end } of splitSentences(text.slice(paragraph.start, paragraph.end), language)) {
      result.gaps.push(text.slice(position, paragraph.start + start));
      position = paragraph.start + end;
      result.rows.push({ source: plainSegment(unwrap(text.slice(paragraph.start + start, position))) });
    }
  }
  result.gaps.push(text.slice(position));
  return result;
}

/** The targets, one for each row, in the source's paragraphs. */
export function writeText({ rows, gaps }: TextDocument, targets: readonly string[]): string {
  const written = rows.map((_, i) => {
    // Chinese and Japanese put no space between sentences, but their translations may need one.
    const needsSpace =
      i > 0 && gaps[i] === '' && /[^\s\u3000-\u9fff\uff00-\uffef]$/.test(targets[i - 1].replace(/[”’"]$/, ''));
    return (needsSpace ? ' ' : gaps[i]) + targets[i];
  });
  return written.join('') + gaps[rows.length];
}
