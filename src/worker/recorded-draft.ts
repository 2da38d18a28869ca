import { readText } from '../formats/decode.ts';
import { checkDocumentSize, DOCUMENT_LIMITS } from '../formats/documents/limits.ts';
import { InputError } from '../text/input-error.ts';

/** A line for each segment. An empty one means that the engine gave none. */
export async function readRecordedDraft(file: File, language: string, segments: number): Promise<string[]> {
  checkDocumentSize(file.size, DOCUMENT_LIMITS.textBytes, 'The file');
  const text = readText(new Uint8Array(await file.arrayBuffer()), language);
  const lines = text
    .replace(/(?:\r\n?|\n)$/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  while (lines.length > segments && lines.at(-1) === '') lines.pop();
  if (lines.length !== segments) {
    throw new InputError(
      `A recorded draft needs a line for each segment. Lines in “${file.name}”: ${lines.length}. Segments: ${segments}.`,
    );
  }
  return lines;
}
