import { create } from 'zustand';

/** What is wrong with the browser's storage as a whole. */
export const useTroubles = create(() => ({
  /** Why the database cannot be opened. */
  refusal: undefined as string | undefined,
  /** An upgrade of the database is waiting for another tab. */
  blocked: false,
  settingsRefused: false,
}));
