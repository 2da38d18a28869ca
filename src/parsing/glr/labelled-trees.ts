// Labelled trees, and the parses that agree with them.
import type { Span } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import { dataLines, type DataFile } from '../../text/data-file.ts';
import { fills, type Constituent } from '../unification.ts';
import type { Judge } from './attribute-pruning.ts';
import { GlrParser } from './glr-parser.ts';

export interface Bracket extends Span {
  label: string;
}

/** Positions count characters. Only some of its phrases need have brackets. */
export interface LabelledTree {
  words: (Span & { text: string; tag: string })[];
  brackets: Bracket[];
}

/** One tree a line: `(S 我/pron (VP 看/verb 书/noun ) )`. */
export const readTrees = (file: DataFile): LabelledTree[] =>
  dataLines(file).map((line) => {
    const tree: LabelledTree = { words: [], brackets: [] };
    const open: Omit<Bracket, 'end'>[] = [];
    let at = 0;
    for (const item of line.text.split(' ')) {
      if (item.startsWith('(')) open.push({ label: item.slice(1), start: at });
      else if (item === ')') tree.brackets.push({ ...(open.pop() ?? line.fail('a bracket closes nothing')), end: at });
      else {
        const [, text, tag] = /^(.+)\/(\w+)$/.exec(item) ?? line.fail(`expected word/tag, not "${item}"`);
        tree.words.push({ text, tag, start: at, end: (at += text.length) });
      }
    }
    return open.length === 0 ? tree : line.fail('a bracket is not closed');
  });

const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Allows the trees that have every bracket as a phrase. `labels` lists the categories that a label stands for. */
export const agreesWith =
  ({ brackets }: LabelledTree, labels: Readonly<Record<string, readonly string[]>>): Judge =>
  (_, daughters) => {
    const phrase = { start: daughters[0].start, end: daughters.at(-1)!.end };
    const isKept = (bracket: Bracket): boolean => {
      if (holds(bracket, phrase) || bracket.end <= phrase.start || phrase.end <= bracket.start) return true;
      const holder = daughters.find((daughter) => holds(daughter, bracket));
      return holder !== undefined && (!holds(bracket, holder) || labels[bracket.label].includes(holder.category));
    };
    return Number(brackets.every(isKept));
  };

/** Every tree over all the words that the judge allows, the likeliest root first. */
export function allParses({ grammar, table }: GlrParser, words: readonly Lexeme[], judge: Judge): Constituent[] {
  const limits = { budget: Infinity, longest: Infinity, analyses: Infinity, rivals: Infinity };
  const { end } = words.at(-1)!;
  return new GlrParser(grammar, table, limits, judge)
    .parse(words, new Set([0, end]))
    .phrases.filter((phrase) => phrase.end - phrase.start === end && fills(grammar.complete[0], phrase))
    .sort((a, b) => b.likelihood - a.likelihood);
}
