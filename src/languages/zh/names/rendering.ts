// How a found name is taken apart and put together again, whatever the target language.
import type { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import type { RenderedName } from '../../../engines/names/names.ts';
import type { Token } from '../../../text/tokens.ts';
import { CLUES, clueBefore } from './clues.ts';
import { NAME_DOT } from './lattice.ts';
import type { Speller } from './speller.ts';
import type { Amount, FoundName, Piece, ProperName, Quantity } from './types.ts';
import { worded, type Wordings } from './worded.ts';

export type NameRenderer = (name: FoundName, tokens: readonly Token[]) => RenderedName[];

/** How a target language writes names. Lists have the likeliest text first. */
export interface NameStyle {
  quantity(found: Quantity): string[];
  /** A Chinese name, by its sound. */
  native(word: string): string;
  person(name: string, surnameLength: number): string[];
  /** What the table of foreign names has for a word. */
  known(word: string): string[];
  /** One word of a foreign name, given what the lexicon lists for it. */
  foreign(word: string, listed: string[]): string[];
  abbreviations: Wordings;
  placeSuffixes: Wordings;
  /** For a language in another script, whose menus end with the Latin spelling. */
  latin?: Speller;
}

const MOST_TEXTS = 6;
const CLASSES = { person: 'person', place: 'place', organisation: 'org' };

export const isOne = ({ value, upTo }: Amount): boolean => value === 1 && upTo === undefined;

const surnameLength = (name: string): number =>
  [CLUES.doubleSurnames, CLUES.japaneseSurnames].some((surnames) => surnames.has(name.slice(0, 2))) ? 2 : 1;

function grammarOf(found: Quantity): Pick<RenderedName, 'category' | 'traits'> {
  if (found.type === 'money') return { category: 'name', traits: { class: 'money' } };
  if (found.type === 'date') {
    const { hour, day, month } = found.time;
    // The smallest unit, by which a grammar chooses "on", "in" or "at".
    const kind = hour !== undefined ? 'clock' : day !== undefined ? 'day' : month !== undefined ? 'month' : 'year';
    return { category: 'name', traits: { class: 'time', kind } };
  }
  if (found.type === 'number' && found.ordinal) return { category: 'num', traits: { number: 'sg', ordinal: 'yes' } };
  return { category: 'num', traits: { number: isOne(found.amount) ? 'sg' : 'pl' } };
}

/** Translates what `findNames` finds. What the lexicon lists is left to it. */
export function nameRenderer(style: NameStyle, lexicon: Pick<Lexicon, 'readings'>): NameRenderer {
  const listed = (word: string): string[] =>
    lexicon
      .readings(word)
      .flatMap(({ category, entry }) => (category === 'name' ? entry.senses.map(({ text }) => text) : []));

  const foreign = (word: string): string[] => style.foreign(word, word.length > 1 ? listed(word) : []);

  /** Each part between the dots is spelled alone. The menu varies one part at a time. */
  function dotted({ start, text }: Piece, tokens: readonly Token[], spell = foreign): string[] {
    const parts = text.split(NAME_DOT).map((part, at, all) => {
      const position = start + all.slice(0, at).join('').length + at;
      return part === 'A' ? [tokens[position].text.replace(/^.$/, '$&.')] : spell(part);
    });
    const varied = (at: number, spelling: string): string =>
      parts.map((part, i) => (i === at ? spelling : part[0])).join(' ');
    return parts.flatMap((part, at) => part.map((spelling) => varied(at, spelling)));
  }

  function place({ text, form, parts }: Omit<ProperName, 'type'>): string[] {
    if (form === 'abbreviation') return worded(style.abbreviations, text);
    const suffix = parts?.at(-1)?.text ?? clueBefore(CLUES.placeSuffixes, text);
    const stem = text.slice(0, text.length - suffix.length);
    if (!suffix || stem.length < 2 || (form === 'foreign' && !parts))
      return form ? foreign(text) : [style.native(text)];
    const head = parts?.length === 2 ? parts[0] : undefined;
    const guesses =
      head?.form === 'foreign' ? foreign(stem) : head?.type === 'place' ? place(head) : [style.native(stem)];
    return [...listed(stem), ...guesses].slice(0, 2).flatMap((name) => worded(style.placeSuffixes, suffix, name));
  }

  function person(name: Piece, tokens: readonly Token[]): string[] {
    if (name.form === 'foreign') return dotted(name, tokens);
    return [...style.known(name.text), ...style.person(name.text, surnameLength(name.text))];
  }

  function inLatinLetters(name: Piece & Pick<ProperName, 'parts'>, tokens: readonly Token[]): string[] {
    const { latin } = style;
    if (!latin || name.form === 'abbreviation') return [];
    // Of a place with a suffix, only the name proper is spelled.
    const parts = name.type === 'place' ? (name.parts ?? []) : [];
    if (parts.length > 2) return [];
    const { text, form, type } = parts.at(0) ?? name;
    if (form === 'foreign') return dotted({ ...name, text }, tokens, (part) => latin.foreign(part)).slice(0, 1);
    return type === 'person' ? latin.person(text, surnameLength(text)).slice(0, 1) : [latin.pinyin(text)];
  }

  function rendered(
    name: Piece,
    type: keyof typeof CLASSES,
    texts: string[],
    tokens: readonly Token[],
  ): RenderedName[] {
    const { start, end, text } = name;
    if (texts.length === 0) return [];
    const best = [...new Set([...[...new Set(texts)].slice(0, MOST_TEXTS), ...inLatinLetters(name, tokens)])];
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
        ...rendered(
          part,
          'organisation',
          part.form === 'foreign' ? dotted(part, tokens) : [style.native(part.text)],
          tokens,
        ),
      );
    }
    return found;
  }

  function proper(name: ProperName, tokens: readonly Token[]): RenderedName[] {
    const { text, tag, type } = name;
    const isListed = text.length > 1 && (tag ? lexicon.readings(text) : listed(text)).length > 0;
    if (isListed) return type === 'person' ? rendered(name, type, style.known(text), tokens) : [];
    if (type === 'organisation') return unknownParts(name, tokens);
    return rendered(name, type, type === 'person' ? person(name, tokens) : place(name), tokens);
  }

  return (name, tokens) =>
    'tag' in name
      ? proper(name, tokens)
      : [{ start: name.start, end: name.end, lemma: name.text, texts: style.quantity(name), ...grammarOf(name) }];
}
