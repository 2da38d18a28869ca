import type { Adjustments } from '../chart/chart.ts';
import { packName } from '../translator/engine-catalogue.ts';
import type { LanguagePair } from '../translator/types.ts';
import { database } from './database.ts';

/** What the translator's preferred parses have done to a pair's grammar. */
export const readAdjustments = async (pair: LanguagePair): Promise<Adjustments> =>
  (await database.adjustments.get(packName(pair)))?.rules ?? {};

/** One transaction, since another tab may be changing them too. */
export const changeAdjustments = (
  pair: LanguagePair,
  change: (rules: Adjustments) => Adjustments,
): Promise<Adjustments> =>
  database.transaction('rw', database.adjustments, async () => {
    const rules = change(await readAdjustments(pair));
    await database.adjustments.put({ pair: packName(pair), rules });
    return rules;
  });
