import type { QueryKey } from '@tanstack/react-query';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { LanguagePair } from '../../translator/types.ts';

export interface Settings {
  /** After a pick, the untouched rest of the segment is walked again. */
  rewalk: boolean;
  effortLog: boolean;
}

/** The translator's own, for all projects in this browser. */
export const useSettings = create(
  persist((): Settings => ({ rewalk: true, effortLog: true }), { name: 'chartwalk.settings' }),
);

/** The query that counts the picks learned from. */
export const pickCountKey = (pair: LanguagePair): QueryKey => ['preferences', pair];
