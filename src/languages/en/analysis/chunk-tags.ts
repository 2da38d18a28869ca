import { keyOf } from '../../../text/tokens.ts';
import table from './chunk-tags.json' with { type: 'json' };

const REFINED = new Map(
  Object.entries(table).flatMap(([tag, groups]) =>
    Object.entries(groups).flatMap(([group, words]) =>
      words.split(' ').map((word) => [`${tag} ${word}`, `${tag}+${group}`] as const),
    ),
  ),
);

/** What the chunker sees of a word: its Penn tag, refined for the few words that chunk unlike the rest of their tag. */
export const chunkTag = (word: string, tag: string): string => REFINED.get(`${tag} ${keyOf(word)}`) ?? tag;
