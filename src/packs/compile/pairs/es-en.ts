import dictionary from 'dictionary-es';
import nspell from 'nspell';
import { Lexicon, type LexiconArrays } from '../../../engines/lexicon/lexicon.ts';
import { spanishForms } from '../../../languages/es/inflection.ts';
import { Spanish } from '../../../languages/es/spanish.ts';
import { buildExampleBase } from '../../../memory/index.ts';
import { spanishMemoryOptions, type SpanishEnglishPack } from '../../../pairs/es-en/pack.ts';
import type { DataFile } from '../../../text/data-file.ts';
import { readData } from '../../files.ts';
import { readExamples } from '../examples.ts';
import { compileLexicon } from '../lexicon-compiler.ts';
import { MEMORY_WEIGHTS, PairFiles } from '../pair-files.ts';

const own = new PairFiles('es-en');
export const SENSE_COUNTS = own.path('sense-counts.tsv');
export const SPANISH_TAGS = 'src/languages/es/tag-counts.tsv';

export function compileSpanishLexicon(senseCounts?: DataFile): LexiconArrays {
  // Only the conjugation flags: expanding attached pronouns too would take several times as long.
  const speller = nspell(
    Buffer.from(dictionary.aff),
    dictionary.dic.toString().replace(/\/.*/g, (flags) => flags.replace(/[^/REIXa-w]/gu, '')),
  );
  const files = [
    own.read('function-words.txt'),
    ...own.readAll('dictionary'),
    ...own.readAll('glossary'),
    own.read('names.txt'),
  ];
  return compileLexicon(files, (entry) => spanishForms(entry, (word) => speller.correct(word)), senseCounts);
}

export function compileSpanishEnglish(lexicon = compileSpanishLexicon(readData(SENSE_COUNTS))): SpanishEnglishPack {
  return {
    lexicon,
    examples: buildExampleBase(
      readExamples(own.path('examples')),
      spanishMemoryOptions(new Spanish(new Lexicon(lexicon))),
    ),
    patterns: own.read('patterns.txt'),
    cognates: own.read('cognates.txt'),
    tags: readData(SPANISH_TAGS),
    grammar: own.grammar(),
    reordering: own.grammar(['reordering']),
    weights: {
      default: own.read('weights/default.tsv'),
      agreement: own.read('weights/agreement.tsv'),
      memory: readData(MEMORY_WEIGHTS),
      pangloss: own.read('weights/pangloss.tsv'),
    },
  };
}

export default compileSpanishEnglish;
