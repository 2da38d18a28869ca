import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export interface Settings {
  /** After a pick, the untouched rest of the segment is walked again. */
  rewalk: boolean;
  effortLog: boolean;
}

/** The translator's own, for all projects in this browser. */
export const useSettings = create(
  persist((): Settings => ({ rewalk: true, effortLog: true }), { name: 'chartwalk.settings' }),
);
