import type { Alternative } from '../chart/draft.ts';
import { joinWords } from '../text/spacing.ts';
import { isWord } from '../text/tokens.ts';
import { joinBound, type BoundForms } from './bound-forms.ts';
import { boundAfter } from './bound-pieces.ts';
import type { Piece } from './decoder.ts';
import type { Menus } from './menus.ts';
import type { Liaison } from './writing.ts';

/** What is known of the target language's words. */
export interface Wording {
  liaison?: Liaison;
  /** The listed forms of which a word may be an inflection. */
  baseForms?: (key: string) => readonly string[];
  articles?: readonly string[];
  prepositions?: readonly string[];
}

/** The engine of menu items that no edge offers. */
export const VARIANT = 'variants';

// All in the units of the search's scores, relative to the present text.
/** What falls this far behind is never picked. */
const USELESS = -14;
const INFLECTION = -3;
const INSERTION = -2;
const OMISSION = -4;
/** What a nat of the language model counts for an item that only the model judges. */
const FIT = 0.5;
/** Another tense of another sense is two changes at once, and seldom wanted. */
const DOUBLE_CHANGE = -2;
const MOST_SMALL_WORDS = 3;
const MOST_INFLECTIONS = 2;
/** An added word may make the text this many nats less likely. */
const WORST_FIT = 5;
const REPLACEMENT = -3;
const LEADING_SENSES = 2;
const RARER_FORM = 0.1;
/** So many of a bound form's own translations leave room in its menu for all the usual forms. */
const MOST_BESIDE_USUAL = 5;

interface Item extends Alternative {
  score: number;
}

const best = (items: Item[], count: number): Item[] => items.sort((a, b) => b.score - a.score).slice(0, count);

/** Other forms of the phrase's last word that the language model knows. */
function inflections(menus: Menus, index: number, text: string, baseForms: Wording['baseForms']): Item[] {
  const word = /\p{Ll}{2,}$|\p{sc=Hangul}+$/u.exec(text)?.[0];
  if (!word || !baseForms || !/(?:^|\s)$/.test(text.slice(0, -word.length))) return [];
  const bases = baseForms(word);
  const stems = new Set(bases.map((base) => (base.length > 3 ? base.slice(0, -1) : base)));
  const forms = new Set([...stems].flatMap((stem) => menus.completions(index, stem)));
  const items = [...forms]
    .filter(
      (form) =>
        form !== word &&
        (word.length > 2 || !/\p{Ll}/u.test(word)) &&
        baseForms(form).some((base) => bases.includes(base)),
    )
    .map((form) => text.slice(0, -word.length) + form)
    .map((other) => ({ text: other, engine: VARIANT, score: INFLECTION + FIT * menus.fit(index, other) }));
  return best(items, MOST_INFLECTIONS);
}

/** The phrase with an article or a preposition before it, or with another in place of the one that it starts with. */
function smallWords(
  menus: Menus,
  index: number,
  text: string,
  { articles = [], prepositions = [], liaison }: Wording,
): Item[] {
  const [first, ...rest] = text.split(' ');
  const isOne = (group: readonly string[]): boolean => group.includes(liaison?.(first, 'the') ?? first);
  const item = (words: string[], bonus: number): Item => {
    const other = [liaison?.(words[0], words[1] ?? '') ?? words[0], ...words.slice(1)].join(' ');
    return { text: other, engine: VARIANT, score: bonus + FIT * menus.fit(index, other) };
  };
  const group = [articles, prepositions].find(isOne) ?? [];
  const replaced = group.filter((word) => !isOne([word])).map((word) => item([word, ...rest], REPLACEMENT));
  const addable =
    group === prepositions || !/^\p{L}/u.test(text)
      ? []
      : group === articles
        ? prepositions
        : [...articles, ...prepositions];
  const added = addable
    .map((word) => item([word, text], INSERTION))
    .filter(({ score }) => score > INSERTION - FIT * WORST_FIT);
  return [...best(replaced, MOST_SMALL_WORDS), ...best(added, MOST_SMALL_WORDS)];
}

/** A bound form's menu: the other translations, then the usual forms however unlikely the model finds them. */
function boundItems(menus: Menus, index: number, present: string, bound: BoundForms): Alternative[] {
  const own = menus.candidates(index).filter(({ text, score }) => text !== '' && score > USELESS);
  const variant = (text: string, rank: number): Item => ({
    text,
    engine: VARIANT,
    score: REPLACEMENT - RARER_FORM * rank + FIT * menus.fit(index, text),
  });
  const usual = bound.rivals(present).map(variant);
  const omission = { text: '', engine: VARIANT, score: REPLACEMENT + FIT * Math.min(0, menus.fit(index, '')) };
  const room = usual.length > 0 ? MOST_BESIDE_USUAL : Infinity;
  return best([...best(own, room), ...usual, omission], Infinity);
}

/** What a piece's menu offers, best first. It may repeat a text. */
export function menuItems(menus: Menus, pieces: readonly Piece[], index: number, wording: Wording): Alternative[] {
  const { liaison, baseForms } = wording;
  const { option } = pieces[index];
  const bound = liaison?.bound;
  if (bound?.isMarked(option.text)) return boundItems(menus, index, option.text, bound);
  const isStem = boundAfter(pieces, index, bound).length > 0;
  const items: Item[] = [];
  for (const { text, engine, score, choices } of menus.candidates(index)) {
    // Written out, such a form could not be told from a free word.
    if (bound?.isMarked(text) && (isStem || bound.isAlsoWord(text.slice(1)))) continue;
    // An article or a subject that a rival brings along is offered only where the words before leave room for it.
    const brings = choices.length > 1 && choices.some((choice) => choice.slot.supplied && choice.option.text !== '');
    if (brings && menus.fit(index, text) < -WORST_FIT) continue;
    const [sense, form] = choices[0].option.keys;
    const isDouble = choices.length === 1 && sense !== option.keys[0] && form !== option.keys[1];
    items.push({ text, engine, score: score + (isDouble ? DOUBLE_CHANGE : 0) });
  }
  const senses = best(
    items.filter(({ text, score }) => text !== '' && text !== option.text && score > USELESS),
    Infinity,
  );
  // A word that was left out has no phrase, so its neighbour's menu brings it back.
  if (pieces[index - 1]?.option.text === '') {
    for (const { text, engine, score } of menus
      .candidates(index - 1)
      .filter((word) => isWord(word.text) && !bound?.isMarked(word.text))
      .slice(0, 2)) {
      items.push({ text: joinWords([liaison?.(text, option.text) ?? text, option.text]), engine, score });
    }
  }
  // A bound form that was left out comes back through its stem's menu.
  if (bound && !isStem && pieces[index + 1]?.option.text === '') {
    for (const { text, engine, score } of menus.candidates(index + 1).filter((form) => bound.isMarked(form.text)))
      items.push({ text: joinBound([option.text, text], bound), engine, score });
  }
  // A verb group has its tenses among the candidates already.
  const isSmall = [wording.articles, wording.prepositions].some((group) => group?.includes(option.text));
  if (!isSmall && !isStem && (!option.keys[1] || !option.text.includes(' ')))
    items.push(...inflections(menus, index, option.text, baseForms));
  items.push(...smallWords(menus, index, option.text, wording));
  const useful = items.filter(({ score }) => score > USELESS);
  // The reader of a content word's menu looks for another translation first, however likely a variant is.
  const first = isSmall
    ? []
    : senses.filter(({ text }, at) => senses.findIndex((other) => other.text === text) === at).slice(0, LEADING_SENSES);
  return first.concat(
    best(
      [...useful, { text: '', engine: VARIANT, score: OMISSION + FIT * Math.min(0, menus.fit(index, '')) }],
      Infinity,
    ),
  );
}
