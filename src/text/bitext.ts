import type { Segment } from './segment.ts';

/** A translation unit in one direction. */
export interface MemoryUnit {
  source: Segment;
  target: Segment;
  /** The source text of the segment that stood before it, if known. */
  previous?: string;
}

export interface Term {
  source: string;
  target: string;
  /** The target must not be used. */
  forbidden?: boolean;
  note?: string;
}
