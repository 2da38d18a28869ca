import { Chart } from '../../../chart/chart.ts';
import type { MicroEngine } from '../../../chart/pipeline.ts';
import { compounds } from '../../../engines/compounds/compounds.ts';
import { dictionary } from '../../../engines/dictionary/dictionary.ts';
import type { LexicalResources } from '../../../engines/lexicon/resources.ts';
import type { TextRange } from '../../../text/change.ts';
import type { DataFile } from '../../../text/data-file.ts';
import { textRange } from '../../../engines/tagger/tagged-words.ts';
import { Chunker } from '../../../parsing/chunker.ts';
import { chunkTag } from './chunk-tags.ts';
import { englishNames, findNames, type NameRenderer } from './names.ts';
import { likeliest, PennTagger } from './penn-tagger.ts';
import { pennSelector } from './tag-selector.ts';
import { tokenizeEnglish, wordSpans } from './tokens.ts';
import { englishUnits } from './units.ts';

export interface EnglishAnalysisPack {
  tags: DataFile;
  chunks: DataFile;
  variableParts: DataFile;
}

export interface EnglishAnalysis {
  /** `dictionary`, `names`, `tagger` and `compounds`. */
  steps: MicroEngine[];
  /** Counted over `chunkTag`s. */
  chunker: Chunker;
  /** With `tokenized`, the spaces in the text part the words. */
  analyze(
    text: string,
    tokenized: boolean,
  ): {
    tokens: (TextRange & { text: string; tag: string })[];
    names: (TextRange & { type: string })[];
    chunks: (TextRange & { type: string })[];
  };
}

/** All that a pair needs to read English, given its lexicon and its way to write names and numbers. */
export function englishAnalysis(
  pack: EnglishAnalysisPack,
  resources: LexicalResources,
  renderer: NameRenderer,
): EnglishAnalysis {
  const tagger = new PennTagger(pack.tags, resources.analyzer);
  const chunker = new Chunker(pack.chunks);
  return {
    chunker,
    steps: [
      dictionary(resources),
      englishNames(resources, tagger, renderer),
      pennSelector(tagger),
      compounds(resources, englishUnits(tagger, pack.variableParts)),
    ],
    analyze(text, tokenized) {
      const chart = new Chart(text, tokenizeEnglish(text));
      const ranges = tokenized
        ? Array.from(text.matchAll(/\S+/g), ({ 0: word, index }) => ({ start: index, end: index + word.length }))
        : wordSpans(chart.tokens).map((word) => textRange(chart, word));
      const words = ranges.map(({ start, end }) => text.slice(start, end));
      const tags = tagger.posteriors(words).map(likeliest);
      return {
        tokens: tags.map((tag, at) => ({ text: words[at], ...ranges[at], tag })),
        chunks: chunker
          .chunk(tags.map((tag, at) => chunkTag(words[at], tag)))
          .map(({ start, end, type }) => ({ start: ranges[start].start, end: ranges[end - 1].end, type })),
        names: findNames(chart, resources, tagger).map((name) => ({ ...textRange(chart, name), type: name.type })),
      };
    },
  };
}
