import { piecesOf } from '../../search/decoder.ts';
import type { Fitting, Rates } from '../../search/fitting.ts';
import { NO_MODEL } from '../../search/language-model.ts';
import { Menus } from '../../search/menus.ts';
import type { Liaison } from '../../search/writing.ts';
import type { Run } from '../run.ts';
import type { Pick, Preference } from '../types.ts';
import { locate } from './pins.ts';

/** A pick says much about its own word, and little about the levels that all words share. */
export const PICK_RATES: Rates = { plain: 0.001, cue: 2 };
/** A pick should win clearly enough to win in another context too. */
const MARGIN = 1;
const MOST_STEPS = 30;

/** Repeats a preference until the picked text would win. */
export function fitPreference(fitting: Fitting, { difference, shortfall }: Preference): void {
  const lead = (): number => difference.reduce((sum, [name, value]) => sum + value * fitting.weights.get(name), 0);
  const wanted = lead() + shortfall + MARGIN;
  for (let step = 0; step < MOST_STEPS && lead() < wanted; step++) fitting.prefer(difference);
}

/** What a pick teaches. The paper's system has fixed levels, so it learns nothing. */
export function preferenceOf(
  { chart, decoder, derivation }: Run,
  pick: Pick,
  liaison?: Liaison,
): Preference | undefined {
  if (decoder.model === NO_MODEL) return undefined;
  const pieces = piecesOf(derivation);
  const menus = new Menus(chart, pieces, decoder, liaison);
  const found = locate(chart, pieces, menus, pick, liaison);
  if (!found?.candidate || found.candidate.text === pieces[found.index].option.text) return undefined;
  return {
    difference: [...menus.difference(found.index, found.candidate)],
    shortfall: Math.max(0, -found.candidate.score),
  };
}
