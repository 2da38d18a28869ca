import { Weights } from '../chart/weights.ts';
import { NO_MODEL } from '../search/language-model.ts';
import { tokenize } from '../text/tokens.ts';
import type { Pair } from './pair.ts';
import weights from './without-pack.json' with { type: 'json' };

/** Any two languages. It has no engine of its own, and drafts from the translator's memories and terms. */
export const pairWithoutPack = (): Pair => ({
  tokenize,
  knows: () => false,
  memoryOptions: {},
  systems: { default: { steps: [], weights: new Weights(Object.entries(weights)), model: NO_MODEL } },
});
