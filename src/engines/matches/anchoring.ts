import type { Lexeme } from '../../chart/lexeme.ts';
import { isWord, keyOf, tokenize } from '../../text/tokens.ts';
import type { AlignedWord } from './aligned-text.ts';

/** Two forms of a word share this many letters, and all but the last `ENDING` of the longer one. */
const STEM = 4;
const ENDING = 3;
/** In letters, of which a Hangul syllable has two or three. Shorter senses are mostly function words, met by chance. */
const SHORTEST_SENSE = 3;

function areAlike(a: string, b: string): boolean {
  const shared = Math.max(STEM, a.length - ENDING, b.length - ENDING);
  return a === b || (a.length >= shared && a.slice(0, shared) === b.slice(0, shared));
}

/** The positions of the words of the first sense that the target has exactly once. */
function findSense({ entry }: Lexeme, keys: readonly string[]): number[] {
  for (const { text } of entry.senses) {
    if (text.normalize('NFD').length < SHORTEST_SENSE && !/\d/.test(text)) continue;
    const sense = tokenize(text).map(({ key }) => key);
    const starts = keys.flatMap((_, at) => (sense.every((key, i) => areAlike(key, keys[at + i] ?? '')) ? at : []));
    if (starts.length === 1) return sense.map((_, i) => starts[0] + i);
  }
  return [];
}

/**
 * Mends an alignment with the lexicon. A small memory is aligned poorly, and an aligner sees tokens, not words.
 * So a word is tied to its sense where the target has it, and a link to one of its tokens counts for them all.
 */
export function anchor(words: readonly AlignedWord[], lexemes: readonly Lexeme[]): AlignedWord[] {
  const keys = words.map(({ text }) => keyOf(text));
  const tokensOf = ({ start, end }: Lexeme): number[] => Array.from({ length: end - start }, (_, i) => start + i);
  const senses = new Map(lexemes.map((lexeme) => [lexeme, findSense(lexeme, keys)]));
  return words.map((word, at) => {
    if (!isWord(word.text)) return word;
    const claiming = lexemes.filter((lexeme) => senses.get(lexeme)!.includes(at));
    if (claiming.length === 1) return { ...word, sources: tokensOf(claiming[0]) };
    const sources = word.sources.flatMap((source) => {
      const lexeme = lexemes.find(({ start, end }) => start <= source && source < end);
      if (!lexeme) return source;
      // A word that has found its sense keeps only the links beside it.
      const sense = senses.get(lexeme)!;
      return sense.length === 0 || sense.some((own) => Math.abs(own - at) <= 1) ? tokensOf(lexeme) : [];
    });
    return { ...word, sources: [...new Set(sources)] };
  });
}
