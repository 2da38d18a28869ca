import type { Chart, Span } from '../../../chart/chart.ts';
import type { Lexeme, Reading, Traits } from '../../../chart/lexeme.ts';
import type { Recognizer } from '../../../chart/pipeline.ts';
import { spanOf } from '../../../chart/runs.ts';
import { madeUpLexeme } from '../../../engines/lexicon/made-up.ts';
import type { LexicalResources } from '../../../engines/lexicon/resources.ts';
import { isCapitalized, isInitial, isUpperCase } from '../../../text/casing.ts';
import { isVerbatim, isWord, type Token } from '../../../text/tokens.ts';
import { usualReading } from './penn-readings.ts';
import { likeliest, type PennTagger } from './penn-tagger.ts';
import data from './quantities.json' with { type: 'json' };
import { quantityAt, type Quantity } from './quantities.ts';
import { pennPosteriors } from './tag-selector.ts';
import { wordEnd } from './tokens.ts';

/** How a target language writes what no lexicon lists. Each gives a menu, best first. */
export interface NameRenderer {
  /** A word by its sound. */
  transliterate(word: string): string[];
  quantity(quantity: Quantity): string[];
  /** A word that the lexicon lacks, so that it can inflect as its category does. */
  guess(word: string, category: string): string[];
  /** A punctuation mark, where the target has marks of its own. */
  mark?(tokens: readonly Token[], at: number): string[];
  /** The parts of a person's name as one, where spaces do not join them. */
  fullName?(parts: readonly string[]): string;
  /** A name with its original beside it, where the target's writers give both. */
  glossed?(name: string, original: string): string;
}

/** A name that is listed has readings. */
type Name = Span & { type: 'name'; readings: readonly Reading[] };

const NAME = 'names';
const LINKS = new Set(data.nameLinks.split(' '));
const TITLES = new Set(data.titles.split(' '));
const LONGEST_NAME = 8;
const OPEN_CLASSES = ['noun', 'verb', 'adj', 'adv'];
const QUANTITIES: Record<Quantity['type'], [type: string, category: string, traits: Traits]> = {
  number: ['number', 'num', {}],
  ordinal: ['number', 'adj', { ordinal: 'yes' }],
  age: ['number', 'adj', {}],
  percentage: ['percentage', 'name', { class: 'measure' }],
  money: ['money', 'name', { class: 'money' }],
  date: ['date', 'name', { class: 'time' }],
  decade: ['date', 'name', { class: 'time' }],
  century: ['date', 'name', { class: 'time' }],
  time: ['date', 'name', { class: 'time' }],
};

const isName = ({ category }: Reading): boolean => category === 'name';
const staysAsWritten = (text: string): boolean =>
  isVerbatim(text) ||
  isUpperCase(text) ||
  /^[b-df-hj-np-tv-xz]+$/i.test(text) ||
  !/^[\p{sc=Latin}\p{M}'’-]{2,}$/u.test(text);

/** The longest listed name that starts here. */
function listedAt({ tokens }: Chart, { lexicon }: LexicalResources, start: number): Name | undefined {
  if (!/\p{Lu}/u.test(tokens[start].text)) return undefined;
  let found: Name | undefined;
  for (let end = start + 1, form = tokens[start].key; lexicon.begins(form); form += ` ${tokens[end++].key}`) {
    // "Us" and "Who" are not the acronyms.
    const readings = lexicon
      .readings(form)
      .filter(
        (reading) =>
          isName(reading) && (!isUpperCase(reading.entry.lemma) || isUpperCase(tokens[start].text) || end > start + 1),
      );
    // The stop of a closing abbreviation is the sentence's too.
    const last = end === tokens.length && form.endsWith(' .') ? end - 1 : end;
    if (readings.length > 0) found = { type: 'name', start, end: last, readings };
    if (end === tokens.length) break;
  }
  return found;
}

/** Quantities and names from left to right. Each word of an unlisted name is one of them. */
function scan(chart: Chart, resources: LexicalResources, tagger: PennTagger): (Quantity | Name)[] {
  const { tokens } = chart;
  const tags = pennPosteriors(chart, tagger).map(likeliest);
  const isUnknown = (at: number): boolean =>
    at in tokens && isCapitalized(tokens[at].text) && resources.analyzer.readings(tokens[at].key).length === 0;
  function unlistedAt(start: number): Name | undefined {
    const { text, key } = tokens[start];
    const isProper = tags[start].startsWith('NNP');
    const isLink = LINKS.has(key) && isUnknown(start + 1) && isCapitalized(tokens[start - 1]?.text ?? '');
    const isGuess = isUnknown(start) && (isProper || !isInitial(tokens, start) || isUpperCase(text));
    const isAcronym =
      isProper && isUpperCase(text) && ![start - 1, start + 1].some((at) => isUpperCase(tokens[at]?.text ?? ''));
    const end = wordEnd(tokens, start);
    const isInitials = isCapitalized(text) && text.length === 1 && (end > start + 1 || isProper);
    if (end > start + 1) {
      // "U.S." and "Dr." may be listed without their stops.
      const readings = resources.lexicon.readings(chart.source({ start, end }).replaceAll('.', '').toLowerCase());
      const fitting = readings.filter((reading) =>
        text.length > 1 ? ['noun', 'name'].includes(reading.category) : isName(reading) && end > start + 2,
      );
      if (fitting.length > 0) return { type: 'name', start, end, readings: fitting };
      if (
        resources.lexicon.has(
          tokens
            .slice(start, end)
            .map((token) => token.key)
            .join(' '),
        )
      )
        return undefined;
    }
    return isLink || isGuess || isAcronym || isInitials ? { type: 'name', start, end, readings: [] } : undefined;
  }
  const found: (Quantity | Name)[] = [];
  for (let start = 0; start < tokens.length;) {
    const item = quantityAt(tokens, start, tags) ?? listedAt(chart, resources, start) ?? unlistedAt(start);
    if (item) found.push(item);
    start = item?.end ?? start + 1;
  }
  return found;
}

const classOf = (name: Name): string | undefined => name.readings[0]?.traits.class;

/** The runs of names that may be one person's: "Ana de Souza". */
function runs(items: readonly (Quantity | Name)[]): Name[][] {
  const found: Name[][] = [];
  for (const item of items) {
    if (item.type !== 'name' || !item.readings.every(isName) || (classOf(item) ?? 'person') !== 'person') continue;
    const last = found.at(-1);
    if (last?.at(-1)?.end === item.start && last.length < LONGEST_NAME) last.push(item);
    else found.push([item]);
  }
  return found;
}

/** For `analyze`. An unlisted name counts as a person's, and an acronym as an organisation's. */
export function findNames(chart: Chart, resources: LexicalResources, tagger: PennTagger): (Span & { type: string })[] {
  const items = scan(chart, resources, tagger);
  const typed = items.flatMap((item) => {
    const type =
      item.type === 'name' ? { place: 'place', org: 'organisation' }[classOf(item) ?? ''] : QUANTITIES[item.type][0];
    return type ? { start: item.start, end: item.end, type } : [];
  });
  const people = runs(items)
    .map(spanOf)
    .map((span) => ({ ...span, type: isUpperCase(chart.source(span)) ? 'organisation' : 'person' }));
  return [...typed, ...people].sort((a, b) => a.start - b.start);
}

/** Names, quantities, marks and unknown words. With the dictionary's, every token then has a lexeme. */
export function englishNames(resources: LexicalResources, tagger: PennTagger, renderer: NameRenderer): Recognizer {
  const { lexicon, analyzer, transfer } = resources;
  const madeUp = (chart: Chart, span: Span, category: string, texts: readonly string[], traits: Traits): Lexeme =>
    madeUpLexeme(span, NAME, chart.source(span).toLowerCase(), category, texts, traits);
  const spellings = (text: string): string[] =>
    staysAsWritten(text) ? [text] : [...renderer.transliterate(text), text];
  const textsOf = (chart: Chart, name: Name): string[] =>
    name.readings[0]?.entry.senses.map(({ text }) => text) ?? spellings(chart.source(name));

  function lexemesOf(chart: Chart, item: Quantity | Name): Lexeme[] {
    const { start, end } = item;
    if (item.type === 'name') {
      if (item.readings.length === 0) return [madeUp(chart, item, 'name', textsOf(chart, item), { guess: 'name' })];
      return item.readings.map((reading) => ({ ...reading, start, end, engine: NAME, probability: 1 }));
    }
    const [, category, traits] = QUANTITIES[item.type];
    const isListed =
      end === start + 1 && lexicon.readings(chart.tokens[start].key).some((reading) => reading.category === category);
    return isListed ? [] : [madeUp(chart, item, category, renderer.quantity(item), { ...traits, guess: item.type })];
  }

  function joined(chart: Chart, run: readonly Name[]): Lexeme {
    const parts = run.map((name) => textsOf(chart, name));
    const variants = parts.flatMap((texts, at) =>
      texts.slice(1, -1).map((text) => parts.map(([first], i) => (i === at ? text : first))),
    );
    const texts = [parts.map(([first]) => first), ...variants].map(
      (words) => renderer.fullName?.(words) ?? words.join(' '),
    );
    const original = chart.source(spanOf(run));
    // A reader cannot get back from the sound to the spelling, so a full name comes with its original.
    const glossed = renderer.glossed && texts[0] !== original ? [renderer.glossed(texts[0], original)] : [];
    return madeUp(chart, spanOf(run), 'name', [...glossed, ...texts, original], {
      guess: 'name',
      class: 'person',
    });
  }

  /** For a token that is no name or quantity by itself. */
  function fallback(chart: Chart, start: number): Lexeme[] {
    const { text, key } = chart.tokens[start];
    const span = { start, end: start + 1 };
    const tags = pennPosteriors(chart, tagger)[start];
    if (analyzer.readings(key).some((reading) => !isName(reading))) {
      // A common word may be a name after all. It comes first only as a surname: "Mr Green", "Tom Green".
      const mayBeName = likeliest(tags).startsWith('NNP') && isCapitalized(text);
      const before = chart.tokens[start - (chart.tokens[start - 1]?.text === '.' ? 2 : 1)];
      const isPerson = (reading: Reading): boolean => isName(reading) && reading.traits.class === 'person';
      const isSurname =
        before && isCapitalized(before.text) && (TITLES.has(before.key) || lexicon.readings(before.key).some(isPerson));
      return mayBeName
        ? [{ ...madeUp(chart, span, 'name', spellings(text), { guess: 'word' }), probability: isSurname ? 1 : 0.08 }]
        : [];
    }
    if (!isWord(text))
      return [madeUp(chart, span, 'punct', renderer.mark?.(chart.tokens, start) ?? [text], { guess: 'mark' })];
    if (/^\d[\d.,:–-]*$/.test(text) || likeliest(tags) === 'CD')
      return [madeUp(chart, span, 'num', [text], { guess: 'number' })];
    if (staysAsWritten(text)) return [madeUp(chart, span, 'name', [text], { guess: 'code' })];
    const listed = analyzer.readings(key).map((reading) => ({ ...reading, ...span, engine: NAME, probability: 1 }));
    if (listed.length > 0) return listed;
    const guesses = [...tags]
      .flatMap(([tag, share]) => (share > 0.1 && usualReading(tag)) || [])
      .filter(({ category }) => OPEN_CLASSES.includes(category));
    return (guesses.length > 0 ? guesses : [{ category: 'noun', traits: {} }]).map(({ category, traits }) =>
      madeUp(chart, span, category, renderer.guess(text, category), { ...traits, guess: 'unknown' }),
    );
  }

  return {
    name: NAME,
    recognize(chart, span) {
      const items = scan(chart, resources, tagger);
      const lexemes = items.flatMap((item) => lexemesOf(chart, item));
      for (const run of runs(items)) if (run.length > 1) lexemes.push(joined(chart, run));
      const named = new Set(lexemes.filter(({ start, end }) => end === start + 1).map(({ start }) => start));
      for (let start = span.start; start < span.end; start++)
        if (!named.has(start)) lexemes.push(...fallback(chart, start));
      return lexemes
        .filter(({ start, end }) => start >= span.start && end <= span.end)
        .map((lexeme) => transfer.edge(chart, lexeme));
    },
  };
}
