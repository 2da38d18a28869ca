// Names of several words: dotted foreign names, places with a suffix, organisations.
import { CLUES, clueAfter, clueBefore } from './clues.ts';
import { NAME_DOT } from './lattice.ts';
import { isHan, soundCost, surnameCost } from './spelling-model.ts';
import type { NameType, Piece, ProperName } from './types.ts';

const MOST_WORDS = 7;
const LONGEST_SETTLEMENT = 3;
/** Tags of the words that may stand inside an organisation's name. */
const INNER_TAG = /^(?:n.*|v|vn|a|an|b|j|l|i|s|f|g|zg|ng|)$/;

/** Replaces the last `count` pieces by one name. */
function join(pieces: Piece[], count: number, type: NameType, form?: Piece['form']): void {
  const parts = pieces.splice(-count);
  const text = parts.map((part) => part.text).join('');
  const name: ProperName = { start: parts[0].start, end: parts[count - 1].end, text, tag: '', type, form, parts };
  pieces.push(name);
}

/** Copies the pieces, and lets `reduce` join the end of the copy after each. */
function reduced(pieces: readonly Piece[], reduce: (stack: Piece[], top: Piece) => void): Piece[] {
  const stack: Piece[] = [];
  for (const piece of pieces) {
    stack.push(piece);
    reduce(stack, piece);
  }
  return stack;
}

const soundsForeign = ({ text, type }: Piece): boolean =>
  type === 'person' || text === 'A' || [...text].every((character) => soundCost(character) < Infinity);

function joinPerson(stack: Piece[], top: Piece, text: string): void {
  const [first, previous] = [stack.at(-3), stack.at(-2)];
  if (first && previous && NAME_DOT.test(previous.text) && soundsForeign(first) && soundsForeign(top)) {
    join(stack, 3, 'person', 'foreign');
  } else if (previous?.type === 'person' && previous.form === 'foreign' && top.form === 'foreign') {
    join(stack, 2, 'person', 'foreign');
  } else if (!top.type && top.text.length === 1 && surnameCost(top.text) < 5.5) {
    // A surname alone before a title: 王先生.
    if (clueAfter(CLUES.surnameTitles, text, top.end)) Object.assign(top, { type: 'person', form: 'chinese' });
  } else if (!top.type && CLUES.japaneseSurnames.has(top.text) && clueAfter(CLUES.titles, text, top.end)) {
    Object.assign(top, { type: 'person', form: 'japanese' });
  }
}

function joinPlace(stack: Piece[], top: Piece, text: string): void {
  const previous = stack.at(-2);
  if (!previous) return;
  if (top.form === 'foreign' && !top.tag && !NAME_DOT.test(top.text)) {
    const isSpeaker = clueAfter(CLUES.titles, text, top.end);
    const isInPlace = previous.type === 'place' && !clueAfter(CLUES.afterPeople, text, top.end);
    if (!isSpeaker && (CLUES.beforePlaces.has(previous.text) || isInPlace)) top.type = 'place';
  }
  if (!CLUES.placeSuffixes.has(top.text)) return;
  const isSettlement = CLUES.settlementSuffixes.has(top.text);
  if (previous.type === 'place' || previous.form === 'foreign' || (previous.type === 'person' && isSettlement)) {
    join(stack, 2, 'place');
  } else if (isSettlement) {
    // An unlisted village is a few loose characters, or any short word after the place that it lies in.
    for (let count = 1; count < stack.length; count++) {
      const piece = stack[stack.length - 1 - count];
      const length = top.start - piece.start;
      if (length > LONGEST_SETTLEMENT || !isInner(piece) || piece.type) return;
      const isAfterPlace = stack.at(-2 - count)?.type === 'place';
      if (length > 1 && (isAfterPlace || count === length)) return join(stack, count + 1, 'place');
    }
  }
}

function isInner({ text, tag, type }: Piece): boolean {
  if (type) return true;
  if (CLUES.notInOrganisations.has(text) || clueBefore(CLUES.titles, text)) return false;
  return text === 'A' || text.startsWith('第') || text === '驻' || (isHan(text[0]) && INNER_TAG.test(tag));
}

const isBrand = ({ text, tag, type }: Piece): boolean => (type ? type !== 'place' : tag === 'nz' || text === 'A');

/** An unlisted brand falls apart into loose characters: 研祥集团. Counts the words from there to the suffix. */
function brandedWords(stack: readonly Piece[]): number {
  const isLoose = (count: number): boolean =>
    stack.at(-count)?.text.length === 1 && isInner(stack[stack.length - count]);
  if (isLoose(2) && isLoose(3)) return 3;
  return isLoose(3) && isLoose(4) && isInner(stack[stack.length - 2]) ? 4 : 0;
}

function joinOrganisation(stack: Piece[], top: Piece): void {
  const suffix = clueBefore(CLUES.organisationSuffixes, top.text);
  if (!suffix || CLUES.notOrganisations.has(top.text) || top.type === 'person' || top.type === 'place') return;
  if (suffix.length === 1 && top.text.length > 1 && !/^[njl]/.test(top.tag)) return;
  const isFirm = /公司|集团|银行|大学|队|厂/.test(suffix);
  let words = 0;
  for (let count = 2; count <= Math.min(MOST_WORDS, stack.length); count++) {
    const piece = stack[stack.length - count];
    if (!isInner(piece) || (piece.type === 'person' && !isFirm)) break;
    // Once it has its proper name, only a larger place or body goes before.
    const opens = piece.type !== undefined || CLUES.organisationOpeners.has(piece.text);
    if (opens || (isFirm && isBrand(piece))) words = count;
    else if (words > 0 && piece.tag === 'v' && piece.text !== '驻') break;
  }
  if (words === 0 && /公司|集团|银行/.test(suffix)) words = brandedWords(stack);
  // 中国公司 and 国际组织 are kinds of body, not names.
  const isGeneric = words === 2 && CLUES.genericBodies.has(top.text) && !isBrand(stack[stack.length - 2]);
  if (words > 0 && !isGeneric) join(stack, words, 'organisation');
}

/** Splits 中美 and 访华 into a place for each country. */
function markCountries(pieces: readonly Piece[], text: string): Piece[] {
  const isCountry = (at: number): boolean => CLUES.countryCharacters.has(text[at]);
  const marked = new Set<number>();
  for (const { start, end, type, tag } of pieces) {
    let last = start;
    while (isCountry(last)) last++;
    const isPair =
      end - start === 2 && text[start] === '中' && /[美日俄英法德韩朝印非欧越泰澳加巴柬]/.test(text[start + 1]);
    const isLoose = end - start === 1 || tag === 'j' || tag === 'nz' || type !== undefined;
    if (CLUES.places.has(text.slice(start, end)) || (type && end - start > 2) || /^[南北]/.test(text[start])) continue;
    if (last - start > 1 && last >= end && (isPair || (isLoose && clueAfter(CLUES.afterCountries, text, last)))) {
      for (let at = start; at < last; at++) marked.add(at);
    } else if (end - start <= 2 && CLUES.loneCountries.has(text[end - 1]) && type !== 'person') {
      const isGoal = CLUES.beforeCountry.has(text[end - 2]) && (end - start === 1 || text[end - 1] !== '日');
      if (isGoal || (end - start === 1 && text[start] !== '日' && clueAfter(CLUES.afterCountry, text, end))) {
        marked.add(end - 1);
      }
    } else if (end - start === 2 && /^[中美俄日英法德韩朝以巴伊]方$/.test(text.slice(start, end))) marked.add(start);
  }
  return pieces.flatMap((piece) => {
    if (piece.text.length > 3 || !(marked.has(piece.start) || marked.has(piece.end - 1))) return piece;
    return [...piece.text].map((character, i): Piece => {
      const part = { start: piece.start + i, end: piece.start + i + 1, text: character, tag: '' };
      return marked.has(part.start) ? { ...part, type: 'place', form: 'abbreviation' } : part;
    });
  });
}

export function joinCompounds(pieces: readonly Piece[], text: string): Piece[] {
  const people = reduced(markCountries(pieces, text), (stack, top) => joinPerson(stack, top, text));
  const places = reduced(people, (stack, top) => joinPlace(stack, top, text));
  return reduced(places, joinOrganisation);
}
