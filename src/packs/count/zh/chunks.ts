import type { Chinese } from '../../../languages/zh/chinese.ts';
import { OUTSIDE_CHUNK, type TaggedChunk } from '../../../parsing/chunker.ts';
import { readData } from '../../files.ts';
import { OPEN } from '../../open-data.ts';
import { treebankRows } from '../../treebank.ts';
import { readChineseTreebank } from './treebank.ts';

export interface DependentWord {
  tag: string;
  /** A position in the sentence; -1 for the root. */
  head: number;
  relation: string;
}

/** By Universal Dependencies' relations, what a noun or a verb takes into its chunk. */
const IN_NOUN_CHUNK = /^(?:compound|nummod|clf|det|amod|nmod|flat|appos|case|mark:rel|advmod)/;
const IN_VERB_CHUNK = /^(?:advmod|aux|mark$|mark:prt|mark:adv|compound)/;
const NOMINAL = new Set(['noun', 'name', 'pron', 'num', 'clf', 'loc']);
const VERBAL = new Set(['verb', 'aux', 'adj']);
const NEVER_INSIDE = new Set(['punct', 'conj', 'coord']);

/**
 * Flat chunks. A head takes its neighbours while they are its own modifiers, the highest head first.
 * A noun chunk with a preposition or a localiser is prepositional.
 */
function deriveChunks(words: readonly DependentWord[]): TaggedChunk[] {
  const depth = (at: number): number => (at < 0 ? 0 : 1 + depth(words[at].head));
  const owners = words.map((_, at) => at);
  const types = words.map(() => '');
  for (const head of [...owners].sort((a, b) => depth(a) - depth(b))) {
    const { tag } = words[head];
    if (types[head] || !(NOMINAL.has(tag) || VERBAL.has(tag))) continue;
    const isNominal = NOMINAL.has(tag);
    const belongs = (at: number): boolean =>
      at === head ||
      (at >= 0 && (isNominal ? IN_NOUN_CHUNK : IN_VERB_CHUNK).test(words[at].relation) && belongs(words[at].head));
    const takes = (at: number): boolean => at in words && !types[at] && !NEVER_INSIDE.has(words[at].tag) && belongs(at);
    let [start, end] = [head, head + 1];
    // A preposition opens its chunk.
    while (words[start].tag !== 'prep' && takes(start - 1)) start--;
    while (takes(end)) end++;
    const isMarked = end - start > 1 && (words[start].tag === 'prep' || words[end - 1].tag === 'loc');
    types.fill(isNominal ? (isMarked ? 'PP' : 'NP') : 'VP', start, end);
    owners.fill(head, start, end);
  }
  const chunks: TaggedChunk[] = [];
  words.forEach(({ tag }, at) => {
    if (owners[at] === owners[at - 1]) chunks.at(-1)!.tags.push(tag);
    else chunks.push({ type: types[at] || OUTSIDE_CHUNK, tags: [tag] });
  });
  return chunks;
}

/** The chunks of each sentence of the open treebanks. */
export const chineseChunks = (chinese: Chinese): TaggedChunk[][] =>
  ['zh_gsdsimp-ud-dev', 'zh_pud-ud-test'].flatMap((name) => {
    const file = readData(`${OPEN}/${name}.conllu`);
    const rows = treebankRows(file);
    return readChineseTreebank(file, chinese).map(({ words }, sentence) =>
      deriveChunks(
        words.map(([, tag], at) => {
          const [head, relation] = rows[sentence][at].slice(6);
          return { tag, head: Number(head) - 1, relation };
        }),
      ),
    );
  });
