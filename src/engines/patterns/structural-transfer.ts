import type { Lexeme } from '../../chart/lexeme.ts';
import type { Rule } from '../../parsing/grammar.ts';
import { fills, type Constituent } from '../../parsing/unification.ts';
import type { Pattern, SourceElement } from './pattern.ts';

const matches = (element: SourceElement, phrase: Constituent): boolean =>
  element.word === undefined
    ? fills(element, phrase)
    : element.word.split('|').includes(phrase.head.entry.lemma) &&
      (element.categories.length === 0 || phrase.analyses.length === 0);

/** The shallowest complete cut through the `pending` subtrees that is the source of a pattern. */
function cut(source: readonly SourceElement[], pending: readonly Constituent[]): Constituent[] | undefined {
  if (pending.length > source.length) return undefined;
  if (pending.length === 0) return source.length === 0 ? [] : undefined;
  const [first, ...rest] = pending;
  const after = matches(source[0], first) ? cut(source.slice(1), rest) : undefined;
  if (after) return [first, ...after];
  return first.analyses.length > 0 ? cut(source, [...first.analyses[0].daughters, ...rest]) : undefined;
}

/** The pattern's words come first, and the lexicon's stay for the menu. */
function withSenses(lexeme: Lexeme, texts: readonly string[], pattern: Pattern): Lexeme {
  const { senses } = lexeme.entry;
  const count = 1 + senses.reduce((sum, sense) => sum + sense.count, 0);
  const own = texts.map((text, rank) => ({ text, count: rank === 0 ? 10 * count : count }));
  const entry = { ...lexeme.entry, senses: [...own, ...senses.filter(({ text }) => !texts.includes(text))] };
  return { ...lexeme, entry, decidedBy: pattern.text };
}

type Reword = (lexeme: Lexeme) => Lexeme;

/** Rewrites trees so that each pattern that fires becomes one node, which generation treats as a rule's. */
export class StructuralTransfer {
  /** The highest PScore first, and among equals the earliest written. */
  private readonly ranked: Pattern[];
  private readonly byWord = new Map<string, number[]>();
  readonly fired = new WeakMap<Rule, Pattern>();

  constructor(patterns: readonly Pattern[]) {
    this.ranked = patterns.toSorted((a, b) => b.score - a.score);
    this.ranked.forEach(({ source }, rank) => {
      for (const word of source.findLast((element) => element.word)?.word?.split('|') ?? [''])
        if (!this.byWord.get(word)?.push(rank)) this.byWord.set(word, [rank]);
    });
  }

  /** The winning pattern for a node, and the cut that it matched. */
  match(phrase: Constituent, lemmas: readonly string[]): [Pattern, Constituent[]] | undefined {
    const ranks = ['', ...lemmas].flatMap((lemma) => this.byWord.get(lemma) ?? []).sort((a, b) => a - b);
    for (const rank of ranks) {
      const pattern = this.ranked[rank];
      const found = fills(pattern.root, phrase) && cut(pattern.source, phrase.analyses[0].daughters);
      if (found) return [pattern, found];
    }
    return undefined;
  }

  /** `lemmas` are those of the tree's words. `reword` is what a pattern above asks of the head word. */
  rewrite(phrase: Constituent, lemmas: readonly string[], reword?: Reword): Constituent {
    const analysis = phrase.analyses.at(0);
    if (!analysis) return reword ? { ...phrase, head: reword(phrase.head) } : phrase;
    const [pattern, parts = analysis.daughters] = this.match(phrase, lemmas) ?? [];
    const sourceHead = parts.findIndex(({ head }) => head === phrase.head);
    const daughters = parts.map((part, at) => {
      const senses = pattern?.senses.get(at);
      const own: Reword | undefined = senses && ((lexeme) => withSenses(lexeme, senses, pattern!));
      return this.rewrite(part, lemmas, (at === sourceHead ? reword : undefined) ?? own);
    });
    let { rule } = analysis;
    if (pattern) {
      const head = pattern.head ?? sourceHead;
      const roles = pattern.source.map((element, at) => ({ ...element, role: String(at) }));
      rule = { ...rule, name: pattern.text.split(' => ')[0], daughters: roles, head, operator: head };
      rule.templates = [...pattern.targets];
      this.fired.set(rule, pattern);
    }
    return { ...phrase, head: daughters[rule.head].head, analyses: [{ ...analysis, rule, daughters }] };
  }
}

/** The words of a rewritten tree that its usual translation says, in the target's order. */
export function targetOrder(phrase: Constituent): Lexeme[] {
  const analysis = phrase.analyses.at(0);
  if (!analysis) return [phrase.head];
  return analysis.rule.templates[0].elements.flatMap((element) =>
    element.kind === 'daughter' ? targetOrder(analysis.daughters[element.daughter]) : [],
  );
}
