import { parseTraits, type Reading } from '../../../chart/lexeme.ts';
import table from './penn-tags.json' with { type: 'json' };

/** For each Penn tag, the readings that it stands for, best first, each with how well it fits. */
const READINGS = new Map(
  Object.entries(table).map(([tag, fits]) => [
    tag,
    Object.entries(fits).map(([pattern, fit]) => {
      const [category, ...traits] = pattern.split(' ');
      return { category, traits: parseTraits(traits.join(' ')), fit };
    }),
  ]),
);

/** From 0 to 1. A reading without a trait agrees with any value of it. */
export function fitOf(tag: string, { category, traits }: Pick<Reading, 'category' | 'traits'>): number {
  for (const wanted of READINGS.get(tag) ?? []) {
    if (wanted.category !== category) continue;
    if (Object.keys(wanted.traits).every((name) => (traits[name] ?? wanted.traits[name]) === wanted.traits[name]))
      return wanted.fit;
  }
  return 0;
}

/** The reading that a tag usually stands for. */
export const usualReading = (tag: string): Pick<Reading, 'category' | 'traits'> | undefined => READINGS.get(tag)?.[0];
