// The packed forest that both parsers build.
import type { Traits } from '../chart/lexeme.ts';
import type { Grammar } from './grammar.ts';
import { ofAnalysis, type Analysis, type Constituent } from './unification.ts';

function sameTraits(a: Traits, b: Traits): boolean {
  if (a === b) return true;
  for (const name in a) if (a[name] !== b[name]) return false;
  for (const name in b) if (a[name] !== b[name]) return false;
  return true;
}

/** Adds an analysis to the constituents of its span. One that no later rule could tell from it keeps the best `most`. */
export function pack(grammar: Grammar, analysis: Analysis, sameSpan: Constituent[], most: number): void {
  const phrase = ofAnalysis(grammar, analysis);
  const twin = sameSpan.find(
    (other) =>
      other.head === phrase.head &&
      other.category === phrase.category &&
      other.analyses.length > 0 &&
      (other.confidence === 0) === (phrase.confidence === 0) &&
      sameTraits(other.traits, phrase.traits),
  );
  if (!twin) return void sameSpan.push(phrase);
  twin.analyses = [...twin.analyses, analysis].sort((a, b) => b.likelihood - a.likelihood).slice(0, most);
  twin.confidence = twin.analyses[0].confidence;
  twin.likelihood = twin.analyses[0].likelihood;
}

/** How many trees a constituent packs. */
export function countTrees(phrase: Constituent, known = new Map<Constituent, number>()): number {
  if (phrase.analyses.length === 0) return 1;
  if (!known.has(phrase)) {
    const ways = ({ daughters }: Analysis): number => daughters.reduce((n, each) => n * countTrees(each, known), 1);
    known.set(
      phrase,
      phrase.analyses.reduce((sum, analysis) => sum + ways(analysis), 0),
    );
  }
  return known.get(phrase)!;
}

/** The words of a constituent's best tree. */
export const leavesOf = (phrase: Constituent): Constituent[] =>
  phrase.analyses[0]?.daughters.flatMap(leavesOf) ?? [phrase];
