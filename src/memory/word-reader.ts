import { isCapitalized } from '../text/casing.ts';
import { keyOf, tokenEnd, tokenStart, type Token } from '../text/tokens.ts';
import { Numbering } from './vocabulary.ts';

/**
 * Cuts text as `tokenize` does, and may then cut words further: "del" into "de" and "el". It joins none, and
 * only for a word with a capital may the neighbours decide against a cut.
 */
export type Tokenizer = (text: string) => Token[];

/** What is worked out once for each way to write a token. */
export interface Spelling {
  /** Counts from 0. */
  id: number;
  text: string;
  key: string;
  /** The number of its key, or 0 until it is used: a word that is always cut gets none. */
  word: number;
  capitalized: boolean;
  /** Present if the tokenizer cuts it further. */
  parts?: Token[];
}

export interface ReadToken extends Token {
  spelling: Spelling;
}

const EMPTY = -1;
const SLOT = 4;

/** Tokenizes a whole corpus. Spellings are looked up where they stand, so a known one makes no new string. */
export class WordReader {
  readonly words = new Numbering();
  private readonly spellings: Spelling[] = [];
  /** Open addressing, at most half full. A slot is a spelling and two hashes, which together stand for its text. */
  private slots = new Int32Array(SLOT * 1024).fill(EMPTY);

  constructor(private readonly tokenizer?: Tokenizer) {}

  read(text: string): ReadToken[] {
    const tokens: ReadToken[] = [];
    for (let start = tokenStart(text, 0); start < text.length;) {
      const end = tokenEnd(text, start);
      const spelling = this.find(text, start, end);
      if (!spelling.parts) tokens.push({ text: spelling.text, start, end, key: spelling.key, spelling });
      else if (spelling.capitalized && tokens.length > 0)
        return this.tokenizer!(text).map((token) => this.place(token, 0));
      else for (const part of spelling.parts) tokens.push(this.place(part, start));
      start = tokenStart(text, end);
    }
    return tokens;
  }

  /** The number of a token's key, which for a part of a word need not be that of its spelling. */
  wordOf({ key, spelling }: ReadToken): number {
    if (key !== spelling.key) return this.words.id(key);
    // A lone soft hyphen has an empty key, which would pass for a boundary.
    return (spelling.word ||= this.words.id(key || spelling.text));
  }

  private place({ text, start, end, key }: Token, offset: number): ReadToken {
    return { text, start: start + offset, end: end + offset, key, spelling: this.find(text, 0, text.length) };
  }

  private find(text: string, start: number, end: number): Spelling {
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
      if (slots[slot + 1] === hash && slots[slot + 2] === check) return this.spellings[slots[slot]];
    }
    // Joined anew, since a slice would keep alive the whole piece of the file that it came from.
    return this.add(text.slice(start, end).split('').join(''), hash, check);
  }

  private add(text: string, hash: number, check: number): Spelling {
    const parts = this.tokenizer?.(text);
    const spelling: Spelling = {
      id: this.spellings.length,
      text,
      key: keyOf(text),
      word: 0,
      capitalized: isCapitalized(text),
      parts: parts && parts.length > 1 ? parts : undefined,
    };
    if (2 * SLOT * this.spellings.push(spelling) > this.slots.length) {
      const old = this.slots;
      this.slots = new Int32Array(2 * old.length).fill(EMPTY);
      for (let slot = 0; slot < old.length; slot += SLOT)
        if (old[slot] !== EMPTY) this.insert(old[slot], old[slot + 1], old[slot + 2]);
    }
    this.insert(spelling.id, hash, check);
    return spelling;
  }

  private insert(id: number, hash: number, check: number): void {
    const { slots } = this;
    const mask = slots.length - SLOT;
    let slot = hash & mask;
    while (slots[slot] !== EMPTY) slot = (slot + SLOT) & mask;
    slots[slot] = id;
    slots[slot + 1] = hash;
    slots[slot + 2] = check;
  }
}
