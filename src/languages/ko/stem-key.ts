import type { Lexeme } from '../../chart/lexeme.ts';
import { stemLength } from './pieces.ts';

const SYLLABLES = 2;

/** Under which a word is counted. Most stems have two syllables, so 발표, 발표했다 and 발표를 meet without analysis. */
const wordKey = (word: string): string => word.slice(0, Math.min(SYLLABLES, stemLength(word)));

/** The same for a sense of the lexicon, by its last word. */
export const senseKey = (sense: string): string => wordKey(sense.replace(/^.* /, '').replace(/(?<=.)다$/, ''));

export const wordKeys = (text: string): string[] => (text.match(/[가-힣]+/g) ?? []).map(wordKey);

const VERBAL_NOUN = /^([가-힣]{2,}?)[하합했할한해함되됩됐될된]/;

/** The sense that a written word is a form of: a listed one, a noun without its particles, or a verbal noun with 하다. */
export function senseOfWritten(written: string, { category, entry }: Lexeme): string | undefined {
  if (!/^[가-힣][가-힣 ]*$/.test(written)) return undefined;
  const stem = written.slice(0, written.lastIndexOf(' ') + 1 + stemLength(written.replace(/^.* /, '')));
  const listed = entry.senses.find(({ text }) =>
    category === 'noun' ? text === stem : senseKey(text) === wordKey(written),
  );
  if (listed) return listed.text;
  if (category === 'noun')
    return stem.length > 1 && !/(?:[다는은할한된될고며면]|[하되][여어지])$/.test(stem) ? stem : undefined;
  const noun = category === 'verb' && stem === written ? VERBAL_NOUN.exec(written)?.[1] : undefined;
  return noun ? `${noun}하다` : undefined;
}
