// Gzipped JSON lines, written and read a line at a time. Gzip's checksum and length show any damage.
import { InputError } from '../../text/input-error.ts';

export const damaged = (how: string): InputError =>
  new InputError(`The backup is damaged: ${how}. Nothing was changed. Try another copy of it.`);

const foreign = (advice: string): InputError => new InputError(`This is not a Chartwalk backup. ${advice}`);

// JSON would turn NaN and the infinities, which scores can be, into null.
const keepNumbers = (_: string, value: unknown): unknown =>
  typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value;
const reviveNumbers = (_: string, value: { $number?: string } | null): unknown =>
  typeof value?.$number === 'string' ? Number(value.$number) : value;

/** A Blob, which the browser keeps outside the tab's memory. */
export const lineOf = (value: unknown): Blob => new Blob([JSON.stringify(value, keepNumbers), '\n']);

export function packLines(lines: AsyncIterator<Blob>): Promise<Blob> {
  const text = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await lines.next();
      if (next.done) controller.close();
      else controller.enqueue(new Uint8Array(await next.value.arrayBuffer()));
    },
  });
  return new Response(text.pipeThrough(new CompressionStream('gzip'))).blob();
}

const CHOOSE = 'Choose a file that “Back up” saved: its name ends in .chartwalk.';

async function checkPacking(file: Blob, opening: string): Promise<void> {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 2 * opening.length).arrayBuffer()));
  if (start.startsWith('\x1f\x8b')) return;
  if (start === '') throw new InputError('The file is empty. It may not have finished downloading or copying.');
  if (start.includes(opening))
    throw new InputError('This backup has been unpacked, so it cannot be checked. Choose the file as it was saved.');
  if (start.startsWith('\x1f')) throw damaged('it is cut off, or its bytes have changed');
  throw foreign(start.startsWith('PK') ? 'If this ZIP archive holds one, unpack it first.' : CHOOSE);
}

/** Small, since a browser unpacks the whole of a slice at once. */
const SLICE_BYTES = 1 << 16;

async function* unpack(file: Blob, report: (share: number) => void): AsyncGenerator<string> {
  let at = 0;
  let unreadable = false;
  const slices = new ReadableStream<BufferSource>({
    async pull(controller) {
      if (at >= file.size) return controller.close();
      report(at / file.size);
      unreadable = true;
      controller.enqueue(new Uint8Array(await file.slice(at, (at += SLICE_BYTES)).arrayBuffer()));
      unreadable = false;
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream('gzip')).getReader();
  const decoder = new TextDecoder();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read())
      yield decoder.decode(next.value, { stream: true });
  } catch (error) {
    if (unreadable && error instanceof DOMException)
      throw new InputError('The file cannot be read. It may have been moved or changed. Choose it again.');
    throw damaged('it is cut off, or its bytes have changed');
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

function parse(line: string, number: number): unknown {
  try {
    return JSON.parse(line, line.includes('"$number"') ? reviveNumbers : undefined);
  } catch {
    throw damaged(`line ${number} cannot be read`);
  }
}

/** The values of a file whose text starts with `opening`. Damage may come to light only after the last one. */
export async function* readLines(
  file: Blob,
  opening: string,
  report: (share: number) => void,
): AsyncGenerator<unknown> {
  await checkPacking(file, opening);
  let pending = '';
  let number = 0;
  for await (const text of unpack(file, report)) {
    if (number === 0 && !opening.startsWith((pending + text).slice(0, opening.length))) throw foreign(CHOOSE);
    const [first, ...others] = text.split('\n');
    pending += first;
    for (const next of others) {
      number++;
      if (pending.trim()) yield parse(pending, number);
      pending = next;
    }
  }
  if (pending.trim()) yield parse(pending, number + 1);
  else if (number === 0) throw foreign(CHOOSE);
}
