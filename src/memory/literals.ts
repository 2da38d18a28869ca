import { StringTable } from '../text/string-table.ts';
import { isWord } from '../text/tokens.ts';
import { unitCount, unitText, unitWords, type CorpusArrays } from './corpus.ts';
import { headOf } from './stems.ts';
import type { Task } from './task.ts';
import { frequencies } from './vocabulary.ts';

const LEAST_SHARE = 0.7;
const SLICE = 5000;

/**
 * Marks the source words that translators copy: numbers, names, code. One can stand for another, so
 * "the os module" is an example for "the sys module".
 */
export function* findLiterals({ source, target, spellings }: CorpusArrays): Task<Uint8Array> {
  const [sourceWords, targetWords] = [new StringTable(source.vocabulary), new StringTable(target.vocabulary)];
  const original = Uint32Array.from({ length: targetWords.size }, (_, word) =>
    Math.max(0, sourceWords.indexOf(headOf(targetWords.at(word)))),
  );
  const forms = new StringTable(spellings.forms);
  const heads = Array.from({ length: forms.size }, (_, form) => headOf(forms.at(form).trimStart()));
  const copies = new Uint32Array(sourceWords.size);
  const lastSeen = new Int32Array(sourceWords.size).fill(-1);
  for (let unit = 0; unit < unitCount(source); unit++) {
    if (unit % SLICE === 0) yield unit / unitCount(source);
    const text = unitText(source, unit);
    for (let at = target.starts[unit]; at < target.starts[unit + 1] - 1; at++) {
      const word = original[target.tokens[at]];
      // The capitals must be the same too: German "System" is translated as "system", not copied.
      if (word > 0 && text.includes(heads[spellings.ids[at]])) lastSeen[word] = unit;
    }
    for (const word of unitWords(source, unit)) if (lastSeen[word] === unit) copies[word]++;
  }
  return Uint8Array.from(frequencies(source.tokens, sourceWords.size), (count, word) =>
    Number(copies[word] >= LEAST_SHARE * count && isWord(sourceWords.at(word))),
  );
}

/** The tokens with one number, just past the vocabulary, in place of every literal. */
export function maskLiterals(tokens: Uint32Array, literals: Uint8Array): Uint32Array {
  const masked = tokens.slice();
  for (let i = 0; i < masked.length; i++) if (literals[masked[i]]) masked[i] = literals.length;
  return masked;
}
