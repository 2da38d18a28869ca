import type { Chart, Span } from '../../chart/chart.ts';
import type { Lexeme, Reading } from '../../chart/lexeme.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { madeUpLexeme } from '../lexicon/made-up.ts';
import type { LexicalResources } from '../lexicon/resources.ts';
import type { PartialParser } from './partial-parser.ts';

const NAME = 'compounds';
const NOUN_PHRASE = '*';
const GERUND = '*ing';
const LEAST_PROBABILITY = 0.05;

/** What the recognizer asks of the source language. */
export interface UnitSyntax {
  /** It has the rules `noun-phrase` and `gerund-phrase`. */
  parser: PartialParser;
  tags(chart: Chart): readonly string[];
  /** The words of a unit that a key may stand for, besides itself: "one's" for "her". */
  standsFor(key: string): readonly string[];
  /** From 0 to 1: how far the tags of its fixed parts allow a reading. */
  allows(chart: Chart, reading: Reading, parts: readonly Span[]): number;
}

interface Match {
  reading: Reading;
  /** The runs of fixed words. */
  parts: readonly Span[];
  hasGerund: boolean;
}

/** A unit in two parts is a verb that awaits a particle. The grammar joins them. */
function lexemesOf({ reading, parts, hasGerund }: Match, probability: number): Lexeme[] {
  const [first, second] = parts;
  const { lemma } = reading.entry;
  const traits = { ...reading.traits, ...(second && { awaits: lemma }), ...(hasGerund && { gerund: 'yes' }) };
  const head = { ...reading, ...first, traits, engine: NAME, probability };
  return second
    ? [head, { ...madeUpLexeme(second, NAME, lemma, 'part', [''], { completes: lemma }), probability }]
    : [head];
}

/**
 * Compound units: idioms, phrasal verbs and frozen compounds. The lexicon's sorted forms are walked as a trie, a word
 * at a time; at a variable part, the walk goes on from each place where the partial parser can end the phrase.
 */
export function compounds({ lexicon, transfer }: LexicalResources, syntax: UnitSyntax): Recognizer {
  function matches(chart: Chart, { start, end: limit }: Span, tags: readonly string[]): Match[] {
    const found: Match[] = [];
    const accept = (form: string, parts: readonly Span[], hasGerund = false): void => {
      for (const reading of lexicon.readings(form))
        if (reading.category !== 'name') found.push({ reading, parts, hasGerund });
    };
    function walk(before: string, earlier: readonly Span[], from: number, at: number): void {
      if (at >= limit) return;
      const { key } = chart.tokens[at];
      // An asterisk in the text is no variable.
      for (const word of key === NOUN_PHRASE ? [] : [key, ...syntax.standsFor(key)]) {
        const [form, end] = [before + word, at + 1];
        const parts = [...earlier, { start: from, end }];
        if (before && lexicon.has(form)) accept(form, parts);
        if (!lexicon.begins(`${form} `)) continue;
        walk(`${form} `, earlier, from, end);
        if (!lexicon.begins(`${form} ${NOUN_PHRASE}`)) continue;
        if (syntax.parser.ends('gerund-phrase', tags, end, limit).length > 0) accept(`${form} ${GERUND}`, parts, true);
        const ends = syntax.parser.ends('noun-phrase', tags, end, limit);
        if (ends.length > 0 && end - start > 1) accept(`${form} ${NOUN_PHRASE}`, parts);
        if (earlier.length === 0) for (const next of ends) walk(`${form} ${NOUN_PHRASE} `, parts, next, next);
      }
    }
    walk('', [], start, start);
    return found;
  }

  return {
    name: NAME,
    recognize(chart, span) {
      const tags = syntax.tags(chart);
      const lexemes: Lexeme[] = [];
      for (let start = span.start; start < span.end; start++) {
        for (const match of matches(chart, { start, end: span.end }, tags)) {
          const probability = syntax.allows(chart, match.reading, match.parts);
          if (probability >= LEAST_PROBABILITY) lexemes.push(...lexemesOf(match, probability));
        }
      }
      return lexemes.map((lexeme) => transfer.edge(chart, lexeme));
    },
  };
}
