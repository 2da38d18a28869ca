// Decodes a file that is too large to hold, by the same signs as decode.ts.
import { InputError } from '../text/input-error.ts';
import { binaryFileError, sniff } from './binary.ts';
import { likelyCodePages, tryDecoding } from './code-pages.ts';
import { damagedTextError, decodeUtf32, isMostlyUtf8, markedEncoding, unmarkedUtf16 } from './decode.ts';

const XML_DECLARATION = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/;

export function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** What an XML declaration that can be read as ASCII says. One that says UTF-16 was outlived by a conversion. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = XML_DECLARATION.exec(sniff(bytes))?.[1];
  if (label === undefined || /^(?:utf-?(?:16|32)|ucs|unicode)/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InputError(`Line 1 declares the encoding "${label}", which is not known. Save the file as UTF-8.`);
  }
}

/** The encoding that the first bytes prove. */
function wideOrMarkedEncoding(block: Uint8Array): string | undefined {
  const marked = markedEncoding(block);
  // A single NUL is a flaw in narrow text.
  if (marked || block.subarray(0, 4096).filter((byte) => byte === 0).length < 2) return marked;
  // One of two neighbouring cuts does not split a surrogate pair.
  const end = Math.min(4096, block.length & ~1);
  const wide = unmarkedUtf16(block.subarray(0, end)) ?? unmarkedUtf16(block.subarray(0, end - 2));
  if (!wide) throw binaryFileError();
  return wide.encoding;
}

/** Every block but the last must have a length that four divides. */
export class BlockDecoder {
  /** Undefined while all has been ASCII: the first accent may come after many megabytes. */
  private chosen: string | undefined;
  private declared: string | undefined;
  private decoder: TextDecoder | undefined;
  private started = false;
  private line = 1;

  /** The text's languages, if known, help to choose a legacy code page. */
  constructor(private readonly languages: readonly (string | undefined)[] = []) {}

  get encoding(): string {
    return this.chosen ?? this.declared ?? 'utf-8';
  }

  decode(block: Uint8Array, last: boolean): string {
    if (!this.started) {
      this.started = true;
      this.chosen = wideOrMarkedEncoding(block);
      if (!this.chosen) this.declared = declaredEncoding(block);
    }
    this.chosen ??= this.choose(block, last);
    const text = this.read(block, this.chosen ?? 'utf-8');
    const nul = text.indexOf('\0');
    if (nul >= 0) {
      const line = this.line + countLineBreaks(text.slice(0, nul));
      throw new InputError(`Line ${line} has a NUL byte: the file is damaged, or is a binary file and not text.`);
    }
    this.line += countLineBreaks(text);
    if (last) this.finish();
    return text;
  }

  private choose(block: Uint8Array, last: boolean): string | undefined {
    const text = new TextDecoder().decode(block, { stream: !last });
    if (!/\P{ASCII}/u.test(text) && text.length === block.length) return undefined;
    if (this.declared === 'utf-8' || isMostlyUtf8(text)) {
      return text.includes('\ufffd') ? (this.declared ?? 'utf-8') : 'utf-8';
    }
    if (this.declared) return this.declared;
    // No code page uses a byte below "0" within a character.
    const start = block.findIndex((byte) => byte >= 0x80);
    const sample = block.subarray(
      Math.max(0, start - 1024),
      last ? undefined : block.findLastIndex((byte) => byte < 0x30),
    );
    return likelyCodePages(sample, ...this.languages).find((page) => tryDecoding(sample, page) !== undefined);
  }

  private read(block: Uint8Array, encoding: string): string {
    if (encoding === 'ibm850') return tryDecoding(block, encoding)!;
    if (encoding.startsWith('utf-32')) {
      const text = decodeUtf32(block, encoding.endsWith('le'));
      if (text === undefined) throw damagedTextError('', encoding, this.line);
      return text;
    }
    if (this.decoder?.encoding !== encoding) this.decoder = new TextDecoder(encoding, { fatal: true });
    try {
      return this.decoder.decode(block, { stream: true });
    } catch {
      // The block may begin within a sound character.
      const lenient = new TextDecoder(encoding).decode(block).replace(/^\ufffd+/, '');
      throw damagedTextError(lenient, encoding, this.line);
    }
  }

  private finish(): void {
    try {
      this.decoder?.decode();
    } catch {
      throw new InputError(`The file is cut short: it ends within a character, on line ${this.line}. Copy it again.`);
    }
  }
}
