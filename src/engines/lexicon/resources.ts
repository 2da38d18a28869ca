import type { Analyzer } from '../language.ts';
import type { Lexicon } from './lexicon.ts';
import type { Transfer } from './transfer.ts';

/** What the databases of the lexical transfer engine share. */
export interface LexicalResources {
  lexicon: Lexicon;
  analyzer: Analyzer;
  transfer: Transfer;
}
