export { baseLanguage, languageDistance } from './language-distance.ts';
export { UNDETERMINED } from './layout.ts';
export { LIMITS } from './limits.ts';
export { previewTable, readResource } from './read.ts';
export { NoColumnsError } from './refusals.ts';
export { pairsOf, termsOf, unitsOf } from './selectors.ts';
export type * from './types.ts';
export { writeCsv, writeTbx, writeTmx } from './write.ts';
