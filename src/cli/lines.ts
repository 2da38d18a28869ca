import { looksBinary, rejectKnownBinary } from '../formats/binary.ts';
import { tryDecoding } from '../formats/code-pages.ts';
import { cleanText, decodeText } from '../formats/decode.ts';

const NEWLINE = 0x0a;

const splitLines = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

/** The text of whole lines, if they are plainly UTF-8. */
function asUtf8(bytes: Uint8Array): string | undefined {
  const text = tryDecoding(bytes, 'utf-8');
  // Other programs do not count Unicode's separators as line ends, and expect one answer for the line.
  return text === undefined || looksBinary(text) ? undefined : cleanText(text.replace(/[\x85\u2028\u2029]/g, ' '));
}

/** The lines that arrive together, as they arrive while they are UTF-8. Another encoding can only be told from the whole, so it waits for the end. */
export async function* readLineGroups(input: AsyncIterable<Uint8Array>, language: string): AsyncGenerator<string[]> {
  let pending: Uint8Array[] = [];
  let streaming = true;
  let atStart = true;
  for await (const chunk of input) {
    if (atStart) rejectKnownBinary(chunk);
    atStart = false;
    const end: number = streaming ? chunk.lastIndexOf(NEWLINE) + 1 : 0;
    const text = end > 0 ? asUtf8(Buffer.concat([...pending, chunk.subarray(0, end)])) : undefined;
    if (text === undefined) {
      streaming &&= end === 0;
      pending.push(chunk);
    } else {
      pending = [chunk.subarray(end)];
      yield splitLines(text);
    }
  }
  const rest = Buffer.concat(pending);
  yield splitLines(asUtf8(rest) ?? decodeText(rest, language).text);
}

export async function* readLines(input: AsyncIterable<Uint8Array>, language: string): AsyncGenerator<string> {
  for await (const lines of readLineGroups(input, language)) yield* lines;
}
