import { chunkTag } from '../../../languages/en/analysis/chunk-tags.ts';
import { OUTSIDE_CHUNK, type TaggedChunk } from '../../../parsing/chunker.ts';
import { readColumns } from '../../files.ts';
import { OPEN } from '../../open-data.ts';

interface Tree {
  label: string;
  children: Tree[];
  word?: string;
}

interface Leaf {
  word: string;
  tag: string;
  /** Neighbours with the same owner are one chunk. */
  owner: Tree;
}

export interface WordChunk extends TaggedChunk {
  words: string[];
}

const TYPES = new Set(['NP', 'VP', 'PP', 'SBAR', 'ADJP', 'ADVP', 'PRT']);
const ALIASES: Record<string, string | undefined> = { QP: 'NP', NML: 'NP', NX: 'NP' };
const MODIFIERS = new Set(['ADJP', 'ADVP', 'QP', 'NML', 'NX']);
const NEVER_AT_EDGE = /^(?:[,.:]|''|``|CC|HYPH|SYM|-[LR]RB-)$/;

function readTree(text: string): Tree {
  const open: Tree[] = [{ label: '', children: [] }];
  for (const [item, label, word] of text.matchAll(/\(([^\s()]+)(?: ([^\s()]+))?|\)/g)) {
    if (item === ')') open.pop();
    else {
      const tree = { label: word ? label : label.replace(/^WH|-.*/g, ''), children: [], word };
      open.at(-1)!.children.push(tree);
      open.push(tree);
    }
  }
  return open[0];
}

const opensWithVerbPhrase = ({ label, children }: Tree): boolean =>
  label === 'VP' || (label === 'S' && opensWithVerbPhrase(children[0]));

/** Whether a phrase is part of its parent's chunk: a modifier before the head, or the next verb of a group. */
function isAbsorbed({ label, children }: Tree, at: number): boolean {
  const [child, later] = [children[at], children.slice(at + 1)];
  if (label === 'S') return at === 0 && child.label === 'VP';
  if (label === 'VP')
    return opensWithVerbPhrase(child) || (child.label === 'ADVP' && at > 0 && later.some(opensWithVerbPhrase));
  if (label !== 'NP' && !MODIFIERS.has(label)) return false;
  const hasHead = later.some(({ word, label: tag }) => word && !NEVER_AT_EDGE.test(tag));
  return child.label === 'QP' || (MODIFIERS.has(child.label) && (hasHead || label === 'NML'));
}

const leavesOf = (tree: Tree, owner: Tree): Leaf[] =>
  tree.children.flatMap((child, at) =>
    child.word
      ? { word: child.word, tag: child.label, owner }
      : leavesOf(child, isAbsorbed(tree, at) && owner.label !== 'S' ? owner : child),
  );

/** GUM cuts "well-known" in three, which our tokenizer does not. */
function joinHyphenated(leaves: readonly Leaf[]): Leaf[] {
  const joined: Leaf[] = [];
  for (let at = 0; at < leaves.length; at++) {
    const [before, after] = [joined.at(-1), leaves.at(at + 1)];
    if (leaves[at].tag !== 'HYPH' || !after || before?.owner !== after.owner) joined.push({ ...leaves[at] });
    else {
      before.word += `-${after.word}`;
      before.tag = after.tag.startsWith('NN') || after.owner.label === 'VP' ? after.tag : 'JJ';
      at++;
    }
  }
  return joined;
}

/** The chunks of a bracketed tree, as CoNLL-2000 has them: never nested, and a possessive 's opens a new one. */
export function treeChunks(text: string): WordChunk[] {
  const root = readTree(text);
  const leaves = joinHyphenated(leavesOf(root, root));
  leaves.forEach((leaf, at) => {
    if (leaf.tag === 'POS') leaf.owner = leaves.at(at + 1)?.owner ?? root;
  });
  const isInside = (at: number, step: number): boolean =>
    leaves[at + step]?.owner === leaves[at].owner &&
    (!NEVER_AT_EDGE.test(leaves[at + step].tag) || isInside(at + step, step));
  const owners = leaves.map(({ tag, owner }, at) =>
    NEVER_AT_EDGE.test(tag) && !(isInside(at, -1) && isInside(at, 1)) ? root : owner,
  );
  const chunks: WordChunk[] = [];
  leaves.forEach(({ word, tag }, at) => {
    const { label } = owners[at];
    const type = ALIASES[label] ?? (TYPES.has(label) ? label : OUTSIDE_CHUNK);
    if (owners[at] !== owners[at - 1]) chunks.push({ type, tags: [], words: [] });
    chunks.at(-1)!.tags.push(chunkTag(word, tag));
    chunks.at(-1)!.words.push(word);
  });
  return chunks;
}

export const englishChunks = (): WordChunk[][] =>
  readColumns(`${OPEN}/gum-trees.en.tsv`, ['tree']).map(([tree]) => treeChunks(tree));
