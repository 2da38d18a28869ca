import type { Recognizer } from '../../chart/pipeline.ts';
import type { Transfer } from '../../engines/lexicon/transfer.ts';
import { readCascade } from '../../engines/structures/notation.ts';
import { structures, type StructureOptions } from '../../engines/structures/structures.ts';
import type { EnglishAnalysis } from '../../languages/en/analysis/analysis.ts';
import { englishChunkSyntax } from '../../languages/en/analysis/chunk-syntax.ts';
import type { DataFile } from '../../text/data-file.ts';

/** The chunk-based engine, from `structures.frames` and `structures.rules`. */
export const chineseStructures = (
  files: readonly DataFile[],
  { chunker }: EnglishAnalysis,
  transfer: Transfer,
  options?: StructureOptions,
): Recognizer => structures(englishChunkSyntax(chunker), readCascade(files), transfer, options);
