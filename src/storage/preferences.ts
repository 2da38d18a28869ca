import { packName } from '../translator/engine-catalogue.ts';
import type { LanguagePair, Preference } from '../translator/types.ts';
import { database } from './database.ts';

/** Only the latest are kept, so that fitting them again stays quick. */
const MOST_PREFERENCES = 5000;

const ofPair = (pair: LanguagePair) => database.preferences.where('pair').equals(packName(pair));

/** What the translator's picks have taught, oldest first. */
export const readPreferences = async (pair: LanguagePair): Promise<Preference[]> =>
  (await ofPair(pair).toArray()).map(({ preference }) => preference);

export const countPreferences = (pair: LanguagePair): Promise<number> => ofPair(pair).count();

export async function addPreference(pair: LanguagePair, preference: Preference): Promise<void> {
  await database.preferences.add({ pair: packName(pair), preference });
  if ((await countPreferences(pair)) > MOST_PREFERENCES) await ofPair(pair).limit(1).delete();
}

export async function deletePreferences(pair: LanguagePair): Promise<void> {
  await ofPair(pair).delete();
}
