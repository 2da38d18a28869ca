// The dynamic programme behind keystroke cost. A row holds, for each prefix of the reference,
// the cheapest way to reach it from the part of the draft read so far.

export const DELETE_CHARACTER = 1;
export const INSERT_CHARACTER = 2;
export const DELETE_WORD = 3;
/** Plus one for each of its characters. */
export const INSERT_WORD = 3;

export interface EditStep {
  kind: 'keep' | 'delete-character' | 'insert-character' | 'delete-word' | 'insert-word';
  text: string;
  cost: number;
}

/** A text as the measure sees it. */
export interface Spelling {
  codePoints: number[];
  /** At the position just after a word and the space that it owns: where the word starts. Elsewhere -1. */
  wordStarts: number[];
}

export type Row = Int32Array;

const SPACE = 0x20;
const UNSPACED = /[\p{sc=Han}\u3000-\u30ff\p{sc=Hiragana}\p{sc=Katakana}\u0e00-\u0e7f\uff00-\uffef]/u;
const FIRST_UNSPACED = 0xe00;

const inWord = (codePoint: number): boolean =>
  codePoint < FIRST_UNSPACED ? codePoint !== SPACE : !UNSPACED.test(String.fromCodePoint(codePoint));

/** Spells a text as it stands, such as one piece of a longer text. */
export function spellPiece(text: string): Spelling {
  const codePoints: number[] = [];
  const wordStarts = [-1];
  let wordStart = -1;
  for (const character of text) {
    const codePoint = character.codePointAt(0)!;
    const at = codePoints.push(codePoint) - 1;
    wordStarts.push(-1);
    if (inWord(codePoint)) {
      if (wordStart < 0) wordStart = at;
    } else if (wordStart >= 0) {
      wordStarts[codePoint === SPACE ? at + 1 : at] = wordStart;
      wordStart = -1;
    }
  }
  if (wordStart >= 0) wordStarts[codePoints.length] = wordStart;
  return { codePoints, wordStarts };
}

/** NFC, single spaces, and a space after a final word. */
export function normalise(text: string): string {
  const squeezed = text.normalize('NFC').trim().replace(/\s+/g, ' ');
  const last = Array.from(squeezed.slice(-2)).at(-1);
  return last && inWord(last.codePointAt(0)!) ? `${squeezed} ` : squeezed;
}

const wordInsertion = ({ codePoints, wordStarts }: Spelling, end: number): number =>
  INSERT_WORD + end - wordStarts[end] - (codePoints[end - 1] === SPACE ? 1 : 0);

/** Without a branch: the processor cannot predict which of two costs is lower. */
const lower = (a: number, b: number): number => (b + ((a - b) & ((a - b) >> 31))) | 0;

export class EditTable {
  /** The row of an empty draft. */
  readonly firstRow: Row;
  private readonly reference: Spelling;
  private readonly wordCosts: number[];
  /** Working space for `advance`, which is called for every alternative of every menu. */
  private readonly wordRow: Row;

  constructor(reference: string) {
    this.reference = spellPiece(normalise(reference));
    const { wordStarts } = this.reference;
    this.wordCosts = wordStarts.map((start, end) => (start < 0 ? 0 : wordInsertion(this.reference, end)));
    this.wordRow = new Int32Array(wordStarts.length);
    const row = (this.firstRow = new Int32Array(wordStarts.length));
    for (let j = 1; j < row.length; j++) {
      row[j] = row[j - 1] + INSERT_CHARACTER;
      if (wordStarts[j] >= 0) row[j] = Math.min(row[j], row[wordStarts[j]] + this.wordCosts[j]);
    }
  }

  /** The row after one more piece of the draft. Keeps two rows, however long the piece. */
  advance(start: Row, piece: Spelling): Row {
    const row = start.slice();
    const { wordRow } = this;
    wordRow.set(start);
    for (let i = 1; i <= piece.codePoints.length; i++) {
      const codePoint = piece.codePoints[i - 1];
      const endsWord = piece.wordStarts[i] >= 0;
      this.read(row, codePoint, endsWord ? wordRow : undefined);
      if (endsWord || !inWord(codePoint)) wordRow.set(row);
    }
    return row;
  }

  /** The cheapest steps through a piece that end at position `end` of the reference, and where in it they begin. */
  trace(start: Row, piece: Spelling, end: number): { steps: EditStep[]; begin: number } {
    const rows = [start];
    piece.codePoints.forEach((codePoint, i) => {
      const wordStart = piece.wordStarts[i + 1];
      rows.push(rows[i].slice());
      this.read(rows[i + 1], codePoint, wordStart < 0 ? undefined : rows[wordStart]);
    });

    const steps: EditStep[] = [];
    let [i, j] = [piece.codePoints.length, end];
    const step = (kind: EditStep['kind'], fromI: number, fromJ: number, cost: number): boolean => {
      if (fromI < 0 || fromJ < 0 || rows[fromI][fromJ] + cost !== rows[i][j]) return false;
      const codePoints = fromI < i ? piece.codePoints.slice(fromI, i) : this.reference.codePoints.slice(fromJ, j);
      steps.push({ kind, text: codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join(''), cost });
      [i, j] = [fromI, fromJ];
      return true;
    };
    // Whole words win ties, as they make the script easier to read.
    while (i > 0 || (j > 0 && start === this.firstRow)) {
      if (step('insert-word', i, this.reference.wordStarts[j], this.wordCosts[j])) continue;
      if (step('delete-word', piece.wordStarts[i], j, DELETE_WORD)) continue;
      if (piece.codePoints[i - 1] === this.reference.codePoints[j - 1] && step('keep', i - 1, j - 1, 0)) continue;
      if (!step('insert-character', i, j - 1, INSERT_CHARACTER)) step('delete-character', i - 1, j, DELETE_CHARACTER);
    }
    return { steps: steps.reverse(), begin: j };
  }

  /** Turns `row` into the next one. `wordRow` is the row before the word that this character ends, if it ends one. */
  private read(row: Row, codePoint: number, wordRow: Row | undefined): void {
    const { codePoints, wordStarts } = this.reference;
    const { wordCosts } = this;
    let diagonal = row[0];
    let best = (row[0] += DELETE_CHARACTER);
    for (let j = 1; j < row.length; j++) {
      const above = row[j];
      best = lower(best + INSERT_CHARACTER, above + DELETE_CHARACTER);
      if (codePoints[j - 1] === codePoint) best = lower(best, diagonal);
      if (wordStarts[j] >= 0) best = lower(best, row[wordStarts[j]] + wordCosts[j]);
      row[j] = best;
      diagonal = above;
    }
    if (wordRow) for (let j = 0; j < row.length; j++) row[j] = lower(row[j], wordRow[j] + DELETE_WORD);
  }
}
