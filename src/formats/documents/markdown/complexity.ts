// The parser's time grows with the square of the nesting and of the marks in a paragraph, so both are checked first.
import { InputError } from '../../../text/input-error.ts';
import { tooDeep } from '../html/scanner.ts';
import { DOCUMENT_LIMITS } from '../limits.ts';

const MAX_MARKS = 1000;
const CONTAINER = /[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t]|\[\^[^\]\s]{1,99}\]:)/gy;
const MARK = /\*+|(?<![\p{L}\p{N}_])_+|_+(?![\p{L}\p{N}])|~+|`+|[[\]]|<[!?]/gu;

export function checkComplexity(text: string): void {
  let [marks, fence, inTable] = [0, '', false];
  // Many paragraphs just under the limit would add up.
  let allowance = MAX_MARKS ** 2 + 20 * text.length;
  text.split(/\r\n|\n|\r/).forEach((line, at) => {
    const containers = line.match(CONTAINER) ?? [];
    const content = line.slice(containers.join('').length).trim();
    if (fence) {
      if (content.startsWith(fence)) fence = '';
      return;
    }
    fence = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1] ?? '';
    const indent = content ? line.length - line.trimStart().length : 0;
    if (containers.length + indent / 4 > DOCUMENT_LIMITS.nesting) throw tooDeep(at + 1);
    inTable =
      content !== '' && (inTable || (/^[-:| ]+$/.test(content) && content.includes('|') && content.includes('-')));
    if (
      !content ||
      inTable ||
      /^(?:#{1,6} |\[[^\]]+\]: )/.test(content) ||
      containers.some((mark) => !mark.endsWith('>'))
    )
      marks = 0;
    for (const [mark] of content.matchAll(MARK)) {
      marks += Math.ceil(mark.length / 2);
      allowance -= marks;
    }
    if (marks > MAX_MARKS)
      throw new InputError(
        `Line ${at + 1} is in a paragraph with more than the limit of ${MAX_MARKS} marks such as * and [. Divide it with blank lines.`,
      );
    if (allowance < 0)
      throw new InputError(
        `By line ${at + 1}, marks such as * and [ are too dense to read. Divide the paragraphs with blank lines.`,
      );
  });
}
