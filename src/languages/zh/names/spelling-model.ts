import { CLUES } from './clues.ts';
import counts from './counts.json' with { type: 'json' };

// Costs are negative natural logarithms of probabilities, as for the words that names compete with.

/** `groups` maps a count to the characters that have it. */
function costs(groups: Readonly<Record<string, string>>): Map<string, number> {
  const entries = Object.entries(groups).flatMap(([count, list]) =>
    [...list].map((character): [string, number] => [character, Number(count)]),
  );
  const total = entries.reduce((sum, [, count]) => sum + count, 0);
  return new Map(entries.map(([character, count]) => [character, Math.log(total / count)]));
}

const SURNAMES = costs(counts.surnames);
const GIVEN = costs(counts.given);
const SOUNDS = costs(counts.sounds);
const DOUBLE_SURNAME = 7;
const UNSEEN_GIVEN = 11;

export function surnameCost(surname: string): number {
  if (surname.length === 1) return SURNAMES.get(surname) ?? Infinity;
  return CLUES.doubleSurnames.has(surname) || CLUES.japaneseSurnames.has(surname) ? DOUBLE_SURNAME : Infinity;
}

export const isHan = (character: string): boolean => character >= '\u3400' && character <= '\u9fff';

export const givenCost = (character: string): number =>
  CLUES.notInGivenNames.has(character) || !isHan(character) ? Infinity : (GIVEN.get(character) ?? UNSEEN_GIVEN);

/** The cost of a character as a syllable of a foreign name. */
export const soundCost = (character: string): number => SOUNDS.get(character) ?? Infinity;
