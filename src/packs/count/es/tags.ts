import type { TaggedSentence } from '../../../parsing/tagger.ts';
import { dataLines, type DataFile } from '../../../text/data-file.ts';
import { keyOf } from '../../../text/tokens.ts';
import { treebankRows } from '../../treebank.ts';

const FORMS: Record<string, string | undefined> = { Inf: 'infinitive', Ger: 'gerund', Part: 'participle' };
const VERBS = ['verb', 'aux', 'copula'];

/** The sentences of a CoNLL-U file, with its tags mapped to a lexicon's. */
export function readSpanishTreebank(file: DataFile, mapping: DataFile): TaggedSentence[] {
  const rules = dataLines(mapping).map((line) => line.text.split(' '));
  const tagOf = ([, form, lemma, upos, , features]: string[]): string => {
    const description = `${keyOf(form)} ${lemma} ${features}`;
    const rule = rules.find(([name, , ...test]) => name === upos && new RegExp(test.join(' ')).test(description));
    const tag = rule?.[1] ?? upos.toLowerCase();
    return VERBS.includes(tag) ? `${tag}:${FORMS[/VerbForm=(\w+)/.exec(features)?.[1] ?? ''] ?? 'finite'}` : tag;
  };
  return treebankRows(file).map((rows) => rows.map((cells) => [keyOf(cells[1]), tagOf(cells)] as const));
}
