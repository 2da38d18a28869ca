import { checkSize, LIMITS } from './limits.ts';

/** Enough to tell a file's format, encoding and columns from its first block. */
export const BLOCK_BYTES = 262_144;

export interface Block {
  bytes: Uint8Array;
  last: boolean;
}

/** Blocks of one size, so that what is read never depends on how the bytes arrived. There is at least one. */
export async function* blocksOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Block> {
  let bytes = new Uint8Array(BLOCK_BYTES);
  let [filled, total] = [0, 0];
  for await (const chunk of chunks) {
    checkSize((total += chunk.length), LIMITS.fileBytes, 'The file');
    for (let at = 0; at < chunk.length;) {
      if (filled === BLOCK_BYTES) {
        yield { bytes, last: false };
        [bytes, filled] = [new Uint8Array(BLOCK_BYTES), 0];
      }
      const part = chunk.subarray(at, at + BLOCK_BYTES - filled);
      bytes.set(part, filled);
      filled += part.length;
      at += part.length;
    }
  }
  yield { bytes: bytes.subarray(0, filled), last: true };
}
