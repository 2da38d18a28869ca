// A simulated translator, who writes the reference from left to right and takes every offer that is right.
import { isUnspaced } from '../text/tokens.ts';

export type Completer = (prefix: string) => { word: string; suggestion: string };

export interface Keypress {
  kind: 'suggestion' | 'word' | 'character';
  text: string;
}

/** The keys that write a reference. An offer may end with a space, so the reference counts as followed by one. */
export function typingScript(reference: string, complete: Completer): Keypress[] {
  const text = reference.normalize('NFC').trim().replace(/\s+/g, ' ');
  const followed = `${text} `;
  const script: Keypress[] = [];
  for (let at = 0; at < text.length; at += script.at(-1)!.text.length) {
    const { word, suggestion } = complete(text.slice(0, at));
    if (suggestion && followed.startsWith(suggestion, at)) script.push({ kind: 'suggestion', text: suggestion });
    else if (word && followed.startsWith(word, at)) script.push({ kind: 'word', text: word });
    else script.push({ kind: 'character', text: String.fromCodePoint(text.codePointAt(at)!) });
  }
  return script;
}

/** Keys, characters, words, and the words whose first letter did not have to be typed. Sum them over segments. */
export function typeAheadStatistics(reference: string, complete: Completer): number[] {
  const script = typingScript(reference, complete);
  let [words, foreseen, previous] = [0, 0, ' '];
  for (const { kind, text } of script) {
    for (const character of text) {
      const startsWord = character !== ' ' && (previous === ' ' || isUnspaced(character));
      words += Number(startsWord);
      foreseen += Number(startsWord && kind !== 'character');
      previous = character;
    }
  }
  return [
    script.length,
    [
      ...script
        .map(({ text }) => text)
        .join('')
        .trimEnd(),
    ].length,
    words,
    foreseen,
  ];
}

export const typeAheadScores = ([keys, characters, words, foreseen]: readonly number[]): {
  typeAhead: number;
  nextWord: number;
} => ({
  typeAhead: characters ? 100 * (1 - keys / characters) : 0,
  nextWord: words ? (100 * foreseen) / words : 0,
});
