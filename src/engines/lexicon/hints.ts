import type { Analyzer, Generator } from '../language.ts';

/** The words that the dictionary would put for a key. They help to align sentence pairs. */
export const dictionaryHints =
  (analyzer: Analyzer, generator: Generator) =>
  (key: string): string[] =>
    analyzer
      .readings(key)
      .flatMap(({ entry, category, traits }) =>
        entry.senses.flatMap(({ text }) => (text ? generator.inflect(text, category, traits)[0].text.split(' ') : [])),
      );
