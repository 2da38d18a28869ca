import { CLUES, clueAfter, clueBefore } from './clues.ts';
import { listedKind } from './listed.ts';
import { givenCost, isHan, soundCost, surnameCost } from './spelling-model.ts';
import type { Piece, Vocabulary } from './types.ts';

const LOG_TOTAL = Math.log(60e6);
const UNKNOWN_CHARACTER = 17;
const WELL_KNOWN_PLACE = 1000;
const USUAL_WORD = 4;
const LONGEST_WORD = 8;
const LONGEST_FOREIGN = 9;
/** The cost of there being a name at all, for a given name of one character and of two. */
const CHINESE_NAME = [7.3, 5.3];
const FOREIGN_NAME = 7;
const SHORT_FOREIGN_NAME = 9;
const AFTER_TITLE = 3.5;
const BEFORE_CUE = 2;
const AT_BOUNDARY = 1;
const BESIDE_DOT = 5;
const BOUNDARY = /[、,。:;()“” ]/;
export const NAME_DOT = /[·•・‧]/;

/** How much what precedes speaks for a person's name. */
function cueBefore(text: string, start: number): number {
  if (start === 0 || BOUNDARY.test(text[start - 1])) return AT_BOUNDARY;
  if (NAME_DOT.test(text[start - 1])) return BESIDE_DOT;
  if (clueBefore(CLUES.titles, text, start)) return AFTER_TITLE;
  return clueBefore(CLUES.beforePeople, text, start) ? BEFORE_CUE : 0;
}

function cueAfter(text: string, end: number): number {
  if (end === text.length || BOUNDARY.test(text[end])) return AT_BOUNDARY;
  if (NAME_DOT.test(text[end])) return BESIDE_DOT;
  return clueAfter(CLUES.afterPeople, text, end) || clueAfter(CLUES.titles, text, end) ? BEFORE_CUE : 0;
}

type Offer = (end: number, cost: number, kind: Pick<Piece, 'type' | 'form'>, tag?: string) => void;

function offerWords(vocabulary: Vocabulary, text: string, start: number, offer: Offer): void {
  offer(start + 1, UNKNOWN_CHARACTER, {});
  const mayBeLong = soundCost(text[start + 1]) + soundCost(text[start + 2]) < Infinity;
  let opensWithPlace = false;
  const limit = Math.min(text.length, start + LONGEST_WORD);
  for (let end = start + 1; end <= limit && isHan(text[end - 1]); end++) {
    if (end - start > USUAL_WORD && !mayBeLong && !'国区堂省州县'.includes(text[end - 1])) continue;
    const word = text.slice(start, end);
    const entry = vocabulary.word(word);
    const kind = entry && listedKind(word, entry.tag, entry.count);
    if (!kind) continue;
    // The list has phrases that would hide a place: 美国纽约, 日本首相, 中国人.
    const isPair = kind.type === 'place' && word.length === 4 && vocabulary.word(word.slice(2))?.tag === 'ns';
    if (opensWithPlace && (!kind.type || (isPair && !clueBefore(CLUES.placeSuffixes, word)))) continue;
    opensWithPlace ||= kind.type === 'place' && entry.count >= WELL_KNOWN_PLACE;
    const cues = kind.type === 'person' ? cueBefore(text, start) + cueAfter(text, end) : 0;
    offer(end, LOG_TOTAL - Math.log(entry.count || 1) - cues / 2, kind, entry.tag);
  }
}

function offerChineseNames(text: string, start: number, offer: Offer): void {
  for (let given = start + 1; given <= start + 2 && given < text.length; given++) {
    const surname = text.slice(start, given);
    let cost = surnameCost(surname);
    if (cost === Infinity) continue;
    cost -= cueBefore(text, start);
    const form = CLUES.japaneseSurnames.has(surname) ? 'japanese' : 'chinese';
    const longest = form === 'japanese' ? 3 : 2;
    for (let end = given + 1; end <= given + longest && end <= text.length; end++) {
      cost += givenCost(text[end - 1]);
      if (cost === Infinity || CLUES.surnameTitles.has(text.slice(given, end))) break;
      offer(end, cost + CHINESE_NAME[end === given + 1 ? 0 : 1] - cueAfter(text, end), { type: 'person', form });
    }
  }
}

function offerForeignNames(text: string, start: number, offer: Offer): void {
  let cost = soundCost(text[start]);
  for (let end = start + 2; end <= Math.min(text.length, start + LONGEST_FOREIGN); end++) {
    cost += soundCost(text[end - 1]);
    if (cost === Infinity) return;
    const prior = end === start + 2 ? SHORT_FOREIGN_NAME : FOREIGN_NAME;
    offer(end, cost + prior - cueBefore(text, start) - cueAfter(text, end), { type: 'person', form: 'foreign' });
  }
}

/**
 * The likeliest split into words and people's names, by Viterbi over word counts and the characters of names.
 * `text` has one character for each token.
 */
export function likeliestPieces(vocabulary: Vocabulary, text: string): Piece[] {
  const costs = new Float64Array(text.length + 1).fill(Infinity, 1);
  const last: Piece[] = [];
  for (let start = 0; start < text.length; start++) {
    const offer: Offer = (end, cost, { type, form }, tag = '') => {
      if (costs[start] + cost >= costs[end]) return;
      costs[end] = costs[start] + cost;
      last[end] = { start, end, text: text.slice(start, end), tag, type, form };
    };
    offerWords(vocabulary, text, start, offer);
    offerChineseNames(text, start, offer);
    offerForeignNames(text, start, offer);
  }
  const pieces: Piece[] = [];
  for (let end = text.length; end > 0; end = last[end].start) pieces.push(last[end]);
  return pieces.reverse();
}
