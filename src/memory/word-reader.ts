import { isCapitalized } from '../text/casing.ts';
import { keyOf, tokenEnd, tokenStart, type Token } from '../text/tokens.ts';
import { Numbering } from './vocabulary.ts';

/**
 * Cuts text as `tokenize` does, and may then cut words further: "del" into "de" and "el". It joins none, and
 * only for a word with a capital may the neighbours decide against a cut.
 */
export type Tokenizer = (text: string) => Token[];

/** What is worked out once for each way to write a token. */
interface Spelling {
  text: string;
  key: string;
  /** Present if the tokenizer cuts it further. */
  parts?: Token[];
}

const EMPTY = -1;
const SLOT = 4;

/**
 * Tokenizes a whole corpus. Spellings are looked up where they stand, so a known one makes no new string or object.
 * The tokens of the latest text are the first `count` items of the four lists.
 */
export class WordReader {
  readonly vocabulary = new Numbering();
  count = 0;
  words = new Uint32Array(0);
  /** They count from 0. */
  spellingIds = new Uint32Array(0);
  starts = new Uint32Array(0);
  ends = new Uint32Array(0);
  /** By spelling. */
  readonly capitalized: boolean[] = [];
  private readonly spellings: Spelling[] = [];
  /**
   * Open addressing, at most half full. A slot is a spelling, two hashes that together stand for its text, and
   * its word. That is 0 until it is used: a word that is always cut gets none.
   */
  private slots = new Int32Array(SLOT * 1024).fill(EMPTY);

  constructor(private readonly tokenizer?: Tokenizer) {}

  read(text: string): void {
    if (text.length > this.words.length)
      for (const list of ['words', 'spellingIds', 'starts', 'ends'] as const)
        this[list] = new Uint32Array(2 * text.length);
    this.count = 0;
    for (let start = tokenStart(text, 0); start < text.length;) {
      const end = tokenEnd(text, start);
      const slot = this.find(text, start, end);
      const id = this.slots[slot];
      const word = this.slots[slot + 3];
      if (word > 0) this.push(id, word, start, end);
      else if (!this.spellings[id].parts)
        this.push(id, (this.slots[slot + 3] = this.wordOf(this.spellings[id])), start, end);
      else if (this.capitalized[id] && this.count > 0) {
        this.count = 0;
        return this.pushAll(this.tokenizer!(text), 0);
      } else this.pushAll(this.spellings[id].parts, start);
      start = tokenStart(text, end);
    }
  }

  /** A token of the latest text. */
  token(index: number): Token {
    const { text, key } = this.spellings[this.spellingIds[index]];
    return { text, key, start: this.starts[index], end: this.ends[index] };
  }

  /** Whether the latest text has a token that is written so. */
  has(text: string): boolean {
    for (let i = 0; i < this.count; i++)
      if (this.ends[i] - this.starts[i] === text.length && this.spellings[this.spellingIds[i]].text === text)
        return true;
    return false;
  }

  private wordOf({ key, text }: Spelling): number {
    // A lone soft hyphen has an empty key, which would pass for a boundary.
    return this.vocabulary.id(key || text);
  }

  private push(spelling: number, word: number, start: number, end: number): void {
    const at = this.count++;
    this.spellingIds[at] = spelling;
    this.words[at] = word;
    this.starts[at] = start;
    this.ends[at] = end;
  }

  /** The key of a part of a word need not be that of its spelling. */
  private pushAll(tokens: readonly Token[], offset: number): void {
    for (const token of tokens) {
      const slot = this.find(token.text, 0, token.text.length);
      this.push(this.slots[slot], this.wordOf(token), token.start + offset, token.end + offset);
    }
  }

  /** Gives the slot, which holds until the next call. */
  private find(text: string, start: number, end: number): number {
    let hash = 0;
    let check = end - start;
    for (let i = start; i < end; i++) {
      const code = text.charCodeAt(i);
      hash = Math.imul(hash ^ code, 0x9e3779b1) ^ (hash >>> 15);
      check = Math.imul(check + code, 0x85ebca6b) ^ (check >>> 13);
    }
    const { slots } = this;
    const mask = slots.length - SLOT;
    for (let slot = hash & mask; slots[slot] !== EMPTY; slot = (slot + SLOT) & mask) {
      if (slots[slot + 1] === hash && slots[slot + 2] === check) return slot;
    }
    // Joined anew, since a slice would keep alive the whole piece of the file that it came from.
    return this.add(text.slice(start, end).split('').join(''), hash, check);
  }

  private add(text: string, hash: number, check: number): number {
    const parts = this.tokenizer?.(text);
    this.capitalized.push(isCapitalized(text));
    const count = this.spellings.push({ text, key: keyOf(text), parts: parts && parts.length > 1 ? parts : undefined });
    if (2 * SLOT * count > this.slots.length) {
      const old = this.slots;
      this.slots = new Int32Array(2 * old.length).fill(EMPTY);
      for (let slot = 0; slot < old.length; slot += SLOT)
        if (old[slot] !== EMPTY) this.insert(old[slot], old[slot + 1], old[slot + 2], old[slot + 3]);
    }
    return this.insert(count - 1, hash, check, 0);
  }

  private insert(id: number, hash: number, check: number, word: number): number {
    const { slots } = this;
    const mask = slots.length - SLOT;
    let slot = hash & mask;
    while (slots[slot] !== EMPTY) slot = (slot + SLOT) & mask;
    slots[slot] = id;
    slots[slot + 1] = hash;
    slots[slot + 2] = check;
    slots[slot + 3] = word;
    return slot;
  }
}
