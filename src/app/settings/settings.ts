import type { QueryKey } from '@tanstack/react-query';
import type { LanguagePair } from '../../translator/types.ts';
import { remembered } from '../saving/remembered.ts';

export interface Settings {
  /** After a pick, the untouched rest of the segment is walked again. */
  rewalk: boolean;
  effortLog: boolean;
}

/** The translator's own, for all projects in this browser. */
export const useSettings = remembered<Settings>('chartwalk.settings', { rewalk: true, effortLog: true });

/** The query that counts the picks learned from. */
export const pickCountKey = (pair: LanguagePair): QueryKey => ['preferences', pair];
