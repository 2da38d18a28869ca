import { applyChanges, type TextChange } from '../../text/change.ts';
import { InputError } from '../../text/input-error.ts';
import { tryDecoding } from '../code-pages.ts';
import { decodeExactly, isMostlyUtf8, markedEncoding } from '../decode.ts';
import { encodeText } from '../encode.ts';
import { checkDocumentSize, DOCUMENT_LIMITS } from './limits.ts';

function decodeDeclared(bytes: Uint8Array, label: string | undefined): { text: string; encoding: string } | undefined {
  // A declaration that can be read as ASCII cannot be right about UTF-16, and a mark outranks any.
  if (!label || /^(?:utf|ucs|unicode)/i.test(label) || markedEncoding(bytes) || bytes.includes(0)) return undefined;
  let encoding: string;
  try {
    encoding = new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
  // Editors convert to UTF-8 and leave the old declaration.
  const lenient = new TextDecoder().decode(bytes);
  if (/\P{ASCII}/u.test(lenient) && isMostlyUtf8(lenient) && !lenient.includes('\ufffd')) return undefined;
  const text = tryDecoding(bytes, encoding);
  return text === undefined ? undefined : { text, encoding };
}

/** A text file exactly as it is, line ends included, so that it can be patched. */
export class TextFile {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: string;
  /** The file's first kind of line end. */
  readonly newline: string;
  private readonly marked: boolean;

  /** `declared` is the name of the encoding that the file gives, if any; see `sniff`. */
  constructor(
    bytes: Uint8Array,
    language?: string,
    private readonly declared?: string,
  ) {
    checkDocumentSize(bytes.length, DOCUMENT_LIMITS.textBytes, 'The file');
    const { text, encoding } = decodeDeclared(bytes, declared) ?? decodeExactly(bytes, language);
    this.text = text.replace(/^\ufeff/, '');
    this.encoding = encoding;
    this.newline = /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
    this.marked = markedEncoding(bytes) !== undefined;
  }

  /**
   * The file with changes, which may come in any order. If its encoding cannot hold them, or is not the one that it
   * declares, it becomes UTF-8, and `declareUtf8` is given the new text to say so.
   */
  patch(changes: readonly TextChange[], declareUtf8 = (text: string): string => text): Uint8Array {
    const ordered = changes.toSorted((a, b) => a.from - b.from || a.to - b.to);
    if (ordered.some(({ from }, at) => at > 0 && from < ordered[at - 1].to))
      throw new InputError('Two translations claim the same place in the file, so it was not written.');
    const text = applyChanges(this.text, ordered);
    const bytes = encodeText((this.marked ? '\ufeff' : '') + text, this.encoding);
    const isUnsaid = this.encoding === 'utf-8' && !this.marked && !/^utf-?8$/i.test(this.declared ?? '');
    // ASCII reads as UTF-8 whatever is declared, and its first accent needs the declaration.
    const needsSaying = isUnsaid && /\P{ASCII}/u.test(text) && (this.declared || !/\P{ASCII}/u.test(this.text));
    return bytes && !needsSaying ? bytes : new TextEncoder().encode(declareUtf8(text));
  }

  /** Counts from 1. It reads the text up to the offset, so it is for messages, not for every unit. */
  lineAt(offset: number): number {
    return this.text.slice(0, offset).split(/\r\n|\n|\r/).length;
  }
}
