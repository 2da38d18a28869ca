import { Cache } from '../../text/cache.ts';
import { tokenize } from '../../text/tokens.ts';
import { agrees, CHAINS, fold, listed } from './allomorphs.ts';
import data from './particles.json' with { type: 'json' };

const LONGEST_CHAIN = Math.max(...[...CHAINS.keys()].map(({ length }) => length));
const CLOSE_TO_NOUNS = new Set(listed(data.closeToNouns));
const SHORT_NOUNS = new Set(listed(data.shortNouns));
const WHOLE_WORDS = new Set(listed(data.wholeWords));
const endingIn = (endings: string): RegExp => new RegExp(`(?:${listed(endings).join('|')})$`);
const NOUN_ENDING = endingIn(data.nounEndings);
const NOUN_LIKE_VERB = endingIn(data.nounsLikeVerbs);
const VERB_STEMS = new Map(Object.entries(data.verbStems).map(([form, stems]) => [form, endingIn(stems)]));

/** The bound forms that a written run consists of, if it is nothing else. */
export const chainOf = (written: string): readonly string[] | undefined => CHAINS.get(fold(written));

function isSeam(stem: string, written: string): boolean {
  const first = chainOf(written)?.[0];
  if (!first) return false;
  if (!/[가-힣]$/.test(stem)) return true;
  // A bare 다 is far more often the end of a verb.
  if (written === '다' || !agrees(stem, written)) return false;
  if (!CLOSE_TO_NOUNS.has(first)) return true;
  const joined = stem + (written.startsWith(first) ? first : fold(written) === first ? written : written[0]);
  if (WHOLE_WORDS.has(joined) || NOUN_ENDING.test(joined)) return false;
  // No noun or verb ends in 를, and hardly any in 으로.
  if (/^(?:를|으로)/.test(written)) return true;
  if (stem.length === 1) return SHORT_NOUNS.has(stem);
  return !VERB_STEMS.get(first)?.test(stem) || NOUN_LIKE_VERB.test(stem);
}

const stemLengths = new Cache<number>();

/** Where a word's bound forms begin; its length if it has none. */
export function stemLength(word: string): number {
  if (!/[가-힣]$/.test(word)) return word.length;
  return stemLengths.get(word, () => {
    if (WHOLE_WORDS.has(word)) return word.length;
    for (let at = Math.max(1, word.length - LONGEST_CHAIN); at < word.length; at++)
      if (isSeam(word.slice(0, at), word.slice(at))) return at;
    return word.length;
  });
}

const marked = (written: string): string[] => (chainOf(written) ?? [fold(written)]).map((form) => `-${form}`);

/** Text as a model of Korean sees it: 학교에서는 is 학교, -에서 and -은. Verbs keep their endings. */
export function koreanPieces(text: string): string[] {
  const tokens = tokenize(text);
  const isHyphen = (at: number): boolean =>
    tokens[at]?.text === '-' && /^\s?-[가-힣]/.test(text.slice(Math.max(0, tokens[at].start - 1), tokens[at].end + 1));
  return tokens.flatMap(({ key, start }, at) => {
    if (isHyphen(at)) return [];
    // After a closing mark, as in (DNA)를, a particle is a token by itself.
    if (isHyphen(at - 1) || (/[)\]}”’"'»」』》%]/.test(text[start - 1] ?? '') && chainOf(key))) return marked(key);
    const length = stemLength(key);
    return length < key.length ? [key.slice(0, length), ...marked(key.slice(length))] : key;
  });
}
