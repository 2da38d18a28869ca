import type { Chart, Span } from '../../chart/chart.ts';
import type { Lexeme, Reading } from '../../chart/lexeme.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { Cache } from '../../text/cache.ts';
import { isCapitalized, isInitial, isUpperCase } from '../../text/casing.ts';
import { isVerbatim, isWord } from '../../text/tokens.ts';
import { madeUpLexeme } from '../lexicon/made-up.ts';
import type { LexicalResources } from '../lexicon/resources.ts';
import type { Patterns } from './patterns.ts';

const NAME = 'gazetteer';

/** Listed names, unlisted ones kept as they are, numbers, dates, money, web addresses and marks. */
export function gazetteer({ lexicon, analyzer, transfer }: LexicalResources, patterns: Patterns): Recognizer {
  const memberships = new Cache<Map<string, string>>();

  function listedNames(chart: Chart, keys: readonly string[], start: number, limit: number): Lexeme[] {
    const single = lexicon.readings(keys[start]).map((reading): [Reading, number] => [reading, start + 1]);
    const all = single.concat(lexicon.phrases(keys[start], keys, start + 1, limit));
    return all
      .filter((found) => found[0].category === 'name')
      .flatMap(([reading, end]) => {
        const written = chart.source({ start, end });
        // The stop of a closing abbreviation is the sentence's too.
        if (end === chart.size && written.endsWith('.')) return [];
        if (
          !/\p{Lu}/u.test(written) ||
          (isUpperCase(reading.entry.lemma) && !isUpperCase(written) && written.length < 4)
        )
          return [];
        const isCommonWord =
          end === start + 1 && analyzer.readings(keys[start]).some(({ category }) => category !== 'name');
        return {
          ...reading,
          start,
          end,
          engine: NAME,
          probability: isCommonWord && isInitial(chart.tokens, start) ? 0.2 : 1,
        };
      });
  }

  function keptAsWritten({ tokens }: Chart, start: number): Lexeme[] {
    const { text, key } = tokens[start];
    const keep = (category: string, guess: string, probability = 1): Lexeme[] => [
      { ...madeUpLexeme({ start, end: start + 1 }, NAME, key, category, [text], { guess }), probability },
    ];
    const readings = analyzer.readings(key);
    if (!isWord(text)) return readings.length > 0 ? [] : keep('punct', 'mark');
    if (isVerbatim(text) || (/\d/.test(text) && /\p{L}/u.test(text))) return keep('name', 'code');
    if (/^\d/.test(text)) return keep('num', 'figure');
    // A letter among stops is part of an abbreviation, not the word that it spells.
    const isLetter = (i: number): boolean => tokens[i]?.text.length === 1 && tokens[i + 1]?.text === '.';
    if (isLetter(start) && (isLetter(start + 2) || isLetter(start - 2))) return keep('name', 'code');
    if (!/\p{Lu}/u.test(text)) return [];
    const opensName =
      start + 1 < tokens.length && isCapitalized(tokens[start + 1].text) && !isInitial(tokens, start + 1);
    if (isInitial(tokens, start) && !opensName && !isUpperCase(text)) return [];
    if (readings.length === 0) return keep('name', 'name');
    if (isUpperCase(text)) {
      // Alone among small letters it is an acronym; beside other capitals, a word of a heading.
      const inHeading = [start - 1, start + 1].some((i) => i in tokens && isUpperCase(tokens[i].text));
      return inHeading ? [] : keep('name', 'acronym');
    }
    const isContentWord = readings.every(({ category }) => ['noun', 'adj', 'verb'].includes(category));
    if (isInitial(tokens, start) && !isContentWord) return [];
    // A common word with a capital is likelier a name beside a word that can be nothing else.
    const besideName = [start - 1, start + 1].some(
      (i) => i in tokens && isCapitalized(tokens[i].text) && analyzer.readings(tokens[i].key).length === 0,
    );
    return besideName ? keep('name', 'word beside a name', 0.9) : keep('name', 'word', 0.1);
  }

  return {
    name: NAME,
    recognize(chart, span: Span) {
      const keys = chart.tokens.map((token) => token.key);
      const members = keys.map((key) => memberships.get(key, () => patterns.memberships(key)));
      const lexemes: Lexeme[] = [];
      for (let start = span.start; start < span.end; start++) {
        const found = listedNames(chart, keys, start, span.end);
        for (const { pattern, end, texts } of patterns.match(keys, members, start, span.end)) {
          const traits = { ...pattern.traits, fixed: 'yes', guess: pattern.elements.join(' ') };
          found.push(madeUpLexeme({ start, end }, NAME, keys[start], pattern.category, texts, traits));
        }
        lexemes.push(...found, ...(found.some(({ end }) => end === start + 1) ? [] : keptAsWritten(chart, start)));
      }
      return lexemes.map((lexeme) => transfer.edge(chart, lexeme));
    },
  };
}
