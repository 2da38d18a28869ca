/** Another system's translation of a whole segment. Plain data, since projects store it. */
export interface OutsideDraft {
  /** Made by `outsideName`. */
  engine: string;
  text: string;
  /** Its other translations, best first. */
  alternatives?: string[];
}

const PREFIX = 'mt:';

export const outsideName = (name: string): string => (name.startsWith(PREFIX) ? name : PREFIX + name);
export const isOutside = (engine: string): boolean => engine.startsWith(PREFIX);
export const outsideLabel = (engine: string): string => engine.slice(PREFIX.length);
