import dictionary from 'dictionary-es';
import nspell from 'nspell';
import { Lexicon, type LexiconArrays } from '../../../engines/lexicon/lexicon.ts';
import { spanishForms } from '../../../languages/es/inflection.ts';
import { Spanish } from '../../../languages/es/spanish.ts';
import { buildExampleBase } from '../../../memory/index.ts';
import { spanishMemoryOptions, type SpanishEnglishPack } from '../../../pairs/es-en/pair.ts';
import type { DataFile } from '../../../text/data-file.ts';
import { readExamples } from '../examples.ts';
import { listFolder, readData } from '../../files.ts';
import { compileLexicon } from '../lexicon-compiler.ts';

export const PAIR_FOLDER = 'src/pairs/es-en';
export const SENSE_COUNTS = `${PAIR_FOLDER}/sense-counts.tsv`;
export const SPANISH_TAGS = 'src/languages/es/tag-counts.tsv';

const own = (name: string): DataFile => readData(`${PAIR_FOLDER}/${name}`);

export function compileSpanishLexicon(senseCounts?: DataFile): LexiconArrays {
  // Only the conjugation flags: expanding attached pronouns too would take several times as long.
  const speller = nspell(
    Buffer.from(dictionary.aff),
    dictionary.dic.toString().replace(/\/.*/g, (flags) => flags.replace(/[^/REIXa-w]/gu, '')),
  );
  const files = [
    own('function-words.txt'),
    ...[...listFolder(`${PAIR_FOLDER}/dictionary`), ...listFolder(`${PAIR_FOLDER}/glossary`)].map(readData),
    own('names.txt'),
  ];
  return compileLexicon(files, (entry) => spanishForms(entry, (word) => speller.correct(word)), senseCounts);
}

export function compileSpanishEnglish(lexicon = compileSpanishLexicon(readData(SENSE_COUNTS))): SpanishEnglishPack {
  return {
    lexicon,
    examples: buildExampleBase(
      readExamples(`${PAIR_FOLDER}/examples`),
      spanishMemoryOptions(new Spanish(new Lexicon(lexicon))),
    ),
    patterns: own('patterns.txt'),
    cognates: own('cognates.txt'),
    tags: readData(SPANISH_TAGS),
    grammar: ['traits', 'noun-phrases', 'clauses'].map((name) => own(`${name}.grammar`)),
    reordering: ['traits', 'reordering'].map((name) => own(`${name}.grammar`)),
    weights: {
      default: own('weights/default.tsv'),
      agreement: own('weights/agreement.tsv'),
      memory: readData('src/pairs/memory-weights.tsv'),
      pangloss: own('weights/pangloss.tsv'),
    },
  };
}
