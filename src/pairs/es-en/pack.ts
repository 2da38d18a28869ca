// What the compiler of `es-en.pack` and the pair that opens it must agree on.
import { dictionaryHints } from '../../engines/lexicon/hints.ts';
import type { LexiconArrays } from '../../engines/lexicon/lexicon.ts';
import { english } from '../../languages/en/english.ts';
import { Spanish } from '../../languages/es/spanish.ts';
import type { BuildOptions, ExampleBaseArrays } from '../../memory/index.ts';
import type { DataFile } from '../../text/data-file.ts';

export interface SpanishEnglishPack {
  lexicon: LexiconArrays;
  examples: ExampleBaseArrays;
  patterns: DataFile;
  cognates: DataFile;
  tags: DataFile;
  grammar: DataFile[];
  reordering: DataFile[];
  weights: Record<'default' | 'agreement' | 'memory' | 'pangloss', DataFile>;
}

export const spanishMemoryOptions = (analyzer: Spanish): BuildOptions => ({
  tokenizeSource: (text) => analyzer.tokenize(text),
  hints: dictionaryHints(analyzer, english),
});
