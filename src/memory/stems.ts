import { StringTable, type StringArrays } from '../text/string-table.ts';
import { Numbering } from './vocabulary.ts';

/** In decomposed letters, so that a syllable block counts as the letters that it holds. */
const STEM_LENGTH = 5;
const BORROWED_HEAD = /^[\p{Lu}\p{Ll}\p{N}_.,'-]+(?=\p{Lo})/u;

/** A word without the ending that a caseless script has put on a name or a number: "Python" of "Python은". */
export const headOf = (word: string): string => BORROWED_HEAD.exec(word)?.[0] ?? word;

/** Pools the forms of a word by cutting them short. Numbers, identifiers and addresses stay whole. */
export function stemOf(key: string): string {
  const head = headOf(key);
  if (/[\d_/@]/.test(head)) return head.replace(/[.,]/g, '');
  const letters = head.normalize('NFD').replace(/(?<=.)[\u0300-\u036f]/g, '');
  // In a short word an accent often makes another word: "el" and "él".
  return letters.length < 4 ? head : letters.slice(0, STEM_LENGTH);
}

export interface StemArrays {
  /** Sorted. */
  stems: StringArrays;
  /** The stem of each word of the vocabulary. */
  ofWord: Uint32Array;
}

export function stemVocabulary(vocabulary: StringArrays): StemArrays {
  const words = new StringTable(vocabulary);
  const stems = new Numbering();
  const ids = Uint32Array.from({ length: words.size }, (_, word) => stems.id(stemOf(words.at(word)) || words.at(word)));
  const { strings, renumbered } = stems.sorted();
  return { stems: strings, ofWord: ids.map((id) => renumbered[id]) };
}
