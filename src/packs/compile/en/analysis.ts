import type { EnglishAnalysisPack } from '../../../languages/en/analysis/analysis.ts';
import { readData } from '../../files.ts';

export const ENGLISH_TAGS = 'src/languages/en/analysis/tag-counts.tsv';
export const ENGLISH_CHUNKS = 'src/languages/en/analysis/chunk-counts.tsv';

export const compileEnglishAnalysis = (): EnglishAnalysisPack => ({
  tags: readData(ENGLISH_TAGS),
  chunks: readData(ENGLISH_CHUNKS),
  variableParts: readData('src/languages/en/analysis/variable-parts.txt'),
});

export default compileEnglishAnalysis;
