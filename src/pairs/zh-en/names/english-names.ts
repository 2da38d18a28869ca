import type { Traits } from '../../../chart/lexeme.ts';
import type { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import type { RenderedName } from '../../../engines/names/names.ts';
import type { Chinese } from '../../../languages/zh/chinese.ts';
import { CLUES, clueBefore } from '../../../languages/zh/names/clues.ts';
import { NAME_DOT } from '../../../languages/zh/names/lattice.ts';
import type { FoundName, Piece, ProperName, Quantity } from '../../../languages/zh/names/types.ts';
import type { Token } from '../../../text/tokens.ts';
import { dates } from './dates.ts';
import { amounts, fractions, ordinals } from './numbers.ts';
import { knownSpellings, Speller } from './spelling.ts';
import { worded, WORDING } from './wording.ts';

type Translation = Pick<RenderedName, 'category' | 'texts' | 'traits'>;

const MOST_TEXTS = 6;
const CLASSES = { person: 'person', place: 'place', organisation: 'org' };

function quantity(found: Quantity): Translation {
  if (found.type === 'date') {
    const { kind, texts } = dates(found.time);
    return { category: 'name', texts, traits: { class: 'time', kind } };
  }
  const { amount } = found;
  const isOne = amount.value === 1 && amount.upTo === undefined;
  const num = (texts: string[], traits: Traits = {}): Translation => ({
    category: 'num',
    texts,
    traits: { number: isOne ? 'sg' : 'pl', ...traits },
  });
  if (found.type === 'money') {
    const dress = (figure: string): string[] =>
      worded(WORDING.currencies, found.currency, figure).map((text) =>
        figure === '1' ? text.replace(/s$/, '') : text,
      );
    return { category: 'name', texts: amounts(amount, dress), traits: { class: 'money' } };
  }
  if (found.type === 'percentage') {
    const points = (figure: string): string[] => [`${figure} percentage point${isOne ? '' : 's'}`];
    return num(amounts(amount, found.points ? points : (figure) => [`${figure}%`, `${figure} percent`]));
  }
  if (found.ordinal) return num(ordinals(amount.value), { number: 'sg', ordinal: 'yes' });
  return num(found.denominator ? fractions(amount.value, found.denominator) : amounts(amount));
}

/** Puts what `findNames` finds into English. What the lexicon lists is left to it. */
export function englishNames(
  chinese: Pick<Chinese, 'pinyin'>,
  lexicon: Pick<Lexicon, 'readings'>,
): (name: FoundName, tokens: readonly Token[]) => RenderedName[] {
  const speller = new Speller(chinese);
  const listed = (word: string): string[] =>
    lexicon
      .readings(word)
      .flatMap(({ category, entry }) => (category === 'name' ? entry.senses.map(({ text }) => text) : []));

  function foreign(word: string): string[] {
    const known = [...knownSpellings(word), ...(word.length > 1 ? listed(word) : [])];
    return [...(known.length > 0 ? known : [speller.romanised(word)]), speller.pinyin(word)];
  }

  /** Each part between the dots is spelled alone. The menu varies one part at a time. */
  function dotted({ start, text }: Piece, tokens: readonly Token[]): string[] {
    const parts = text.split(NAME_DOT).map((part, at, all) => {
      const position = start + all.slice(0, at).join('').length + at;
      return part === 'A' ? [tokens[position].text.replace(/^.$/, '$&.')] : foreign(part);
    });
    const varied = (at: number, spelling: string): string =>
      parts.map((part, i) => (i === at ? spelling : part[0])).join(' ');
    return parts.flatMap((part, at) => part.map((spelling) => varied(at, spelling)));
  }

  function place({ text, form, parts }: Omit<ProperName, 'type'>): string[] {
    if (form === 'abbreviation') return worded(WORDING.abbreviations, text);
    const suffix = parts?.at(-1)?.text ?? clueBefore(CLUES.placeSuffixes, text);
    const stem = text.slice(0, text.length - suffix.length);
    if (!suffix || stem.length < 2 || (form === 'foreign' && !parts))
      return form ? foreign(text) : [speller.pinyin(text)];
    const head = parts?.length === 2 ? parts[0] : undefined;
    const guesses =
      head?.form === 'foreign' ? foreign(stem) : head?.type === 'place' ? place(head) : [speller.pinyin(stem)];
    return [...listed(stem), ...guesses].slice(0, 2).flatMap((name) => worded(WORDING.placeSuffixes, suffix, name));
  }

  function person(name: Piece, tokens: readonly Token[]): string[] {
    if (name.form === 'foreign') return dotted(name, tokens);
    const opening = name.text.slice(0, 2);
    const isDouble = CLUES.doubleSurnames.has(opening) || CLUES.japaneseSurnames.has(opening);
    return [...knownSpellings(name.text), ...speller.person(name.text, isDouble ? 2 : 1)];
  }

  function rendered({ start, end, text }: Piece, type: keyof typeof CLASSES, texts: string[]): RenderedName[] {
    if (texts.length === 0) return [];
    const best = [...new Set(texts)].slice(0, MOST_TEXTS);
    return [{ start, end, lemma: text, category: 'name', texts: best, traits: { class: CLASSES[type] } }];
  }

  /** The parts of an organisation's name that no lexicon could know: a brand, or a small place. */
  function unknownParts({ parts = [] }: ProperName, tokens: readonly Token[]): RenderedName[] {
    const isLoose = (part?: Piece): boolean => part !== undefined && !part.type && /^[^A0驻第]$/.test(part.text);
    const found: RenderedName[] = [];
    for (let at = 0; at < parts.length - 1; at++) {
      let part = parts[at];
      if (part.type === 'place' || part.type === 'organisation') {
        found.push(...proper({ ...part, type: part.type }, tokens));
        continue;
      }
      while (isLoose(parts[at]) && isLoose(parts[at + 1]) && at + 2 < parts.length) {
        const next = parts[++at];
        part = { ...part, end: next.end, text: part.text + next.text };
      }
      const isBrand = part !== parts[at] || part.type === 'person' || part.tag === 'nz';
      if (!isBrand || lexicon.readings(part.text).length > 0) continue;
      found.push(
        ...rendered(part, 'organisation', part.form === 'foreign' ? dotted(part, tokens) : [speller.pinyin(part.text)]),
      );
    }
    return found;
  }

  function proper(name: ProperName, tokens: readonly Token[]): RenderedName[] {
    const { text, tag, type } = name;
    const isListed = text.length > 1 && (tag ? lexicon.readings(text) : listed(text)).length > 0;
    if (isListed) return type === 'person' ? rendered(name, type, knownSpellings(text)) : [];
    if (type === 'organisation') return unknownParts(name, tokens);
    return rendered(name, type, type === 'person' ? person(name, tokens) : place(name));
  }

  return (name, tokens) =>
    'tag' in name ? proper(name, tokens) : [{ start: name.start, end: name.end, lemma: name.text, ...quantity(name) }];
}
