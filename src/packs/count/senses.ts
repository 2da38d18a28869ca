import type { Entry, Traits } from '../../chart/lexeme.ts';
import type { Generator } from '../../engines/language.ts';
import type { Pair } from '../../pairs/pair.ts';
import { tokenize } from '../../text/tokens.ts';
import { fillChart } from '../../translator/run.ts';
import { senseName } from '../compile/lexicon-compiler.ts';

/** Function words are in nearly every sentence, so that finding one there proves nothing. */
const COUNTED = new Set(['noun', 'verb', 'adj', 'adv', 'intj']);
const SHAPES: Traits[] = [
  {},
  { number: 'pl' },
  { form: 'gerund' },
  { form: 'participle' },
  { tense: 'present' },
  { tense: 'preterite' },
  { grade: 'comparative' },
];

export interface WeightedText {
  pairs: readonly string[][];
  weight: number;
}

/** How often each sense stands in the translation of a sentence that has its word, as lines for a file. */
export function countSenses(pair: Pair, generator: Generator, texts: readonly WeightedText[]): string[] {
  const spaced = (text: string): string =>
    ` ${tokenize(text)
      .map(({ key }) => key)
      .join(' ')} `;
  const forms = new Map<Entry, string[][]>();
  const formsOf = (entry: Entry): string[][] => {
    if (!forms.has(entry)) {
      const inflect = (text: string): string[] =>
        SHAPES.map((traits) => spaced(generator.inflect(text, entry.category, traits)[0].text));
      forms.set(
        entry,
        entry.senses.map(({ text }) => (text ? [...new Set(inflect(text))] : [])),
      );
    }
    return forms.get(entry)!;
  };
  const counts = new Map<string, number>();
  for (const { pairs, weight } of texts) {
    const spread = new Map<string, number>();
    for (const [, target] of pairs) {
      for (const word of new Set(spaced(target).trim().split(' ')))
        spread.set(` ${word} `, (spread.get(` ${word} `) ?? 0) + 1 / pairs.length);
    }
    for (const [source, target] of pairs) {
      const translation = spaced(target);
      const { edges } = fillChart(pair, pair.systems.default, source, [
        'dictionary',
        'glossary',
        'gazetteer',
        'cognates',
        'names',
      ]);
      const lexemes = edges.flatMap(({ lexeme }) =>
        lexeme && COUNTED.has(lexeme.category) && !lexeme.traits.guess && !lexeme.traits.derived ? lexeme : [],
      );
      const hits = lexemes.map((lexeme) =>
        formsOf(lexeme.entry).map((shapes) => shapes.find((shape) => translation.includes(shape))),
      );
      // Source words that could each have given a target word share it.
      const claims = new Map<string, number>();
      const claim = (i: number, rank: number): number => lexemes[i].probability / (rank + 1);
      hits.forEach((found, i) =>
        found.forEach((shape, rank) => shape && claims.set(shape, (claims.get(shape) ?? 0) + claim(i, rank))),
      );
      hits.forEach((found, i) => {
        const { entry, probability } = lexemes[i];
        // "give up" explains "give", and a word is translated once.
        const shares = found.map((shape, rank) =>
          shape && !found.some((other) => other && other !== shape && other.includes(shape))
            ? claim(i, rank) / claims.get(shape)!
            : 0,
        );
        const total = Math.max(
          1,
          shares.reduce((a, b) => a + b),
        );
        shares.forEach((share, rank) => {
          const name = senseName(entry, entry.senses[rank].text);
          // "be" is in many a translation by chance, so what chance would give is taken off.
          const chance = formsOf(entry)[rank].reduce((sum, shape) => sum + (spread.get(shape) ?? 0), 0) / (rank + 1);
          counts.set(
            name,
            (counts.get(name) ?? 0) + weight * probability * (share / total - Math.min(chance, 0.5) * Number(rank > 0)),
          );
        });
      });
    }
  }
  return [...counts].flatMap(([name, count]) => (count >= 0.5 ? `${name}\t${Math.round(count)}` : [])).sort();
}
