// The trees of a segment: one for the sentence, else one for each clause, else the fewest likeliest phrases.
import type { Span } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import { chartWalk } from '../../chart/walk.ts';
import type { GlrParser } from '../../parsing/glr/glr-parser.ts';
import { fills, ofLexeme, type Constituent } from '../../parsing/unification.ts';

/** In nats: what it costs to leave two clauses, or two phrases, unjoined. */
const BREAK = { clauses: 12, phrases: 4 };
/** The marks between clauses, by their `kind`. */
const PARTING = new Set(['comma', 'stop', 'question', 'colon']);
const ENCLOSING = new Set(['quote', 'quote-end', 'aside', 'aside-end']);
/** A longer segment is parsed in pieces of whole clauses, so that each gets the parser's budget. */
const LONGEST_PIECE = 120;

const within = ({ start, end }: Span, lexemes: readonly Lexeme[]): Lexeme[] =>
  lexemes.filter((lexeme) => start <= lexeme.start && lexeme.end <= end);

/** What lies between the parting marks, without a quotation mark or bracket at its edge whose partner is elsewhere. */
export function clausesOf(span: Span, lexemes: readonly Lexeme[]): Span[] {
  const marks: (string | undefined)[] = [];
  for (const { category, traits, start, end } of lexemes)
    if (category === 'punct') for (let at = start; at < end; at++) marks[at] = traits.kind;
  const clauses: Span[] = [];
  for (let at = span.start; at < span.end; at++) {
    if (PARTING.has(marks[at] ?? '')) continue;
    if (clauses.at(-1)?.end === at) clauses.at(-1)!.end++;
    else clauses.push({ start: at, end: at + 1 });
  }
  return clauses.flatMap(({ start, end }) => {
    const isLone = (at: number): boolean => {
      const kind = marks[at] ?? '';
      const [others, partner] = kind.endsWith('-end')
        ? [marks.slice(start, at), kind.slice(0, -'-end'.length)]
        : [marks.slice(at, end), `${kind}-end`];
      return ENCLOSING.has(kind) && !others.includes(partner);
    };
    while (start < end && isLone(start)) start++;
    while (start < end && isLone(end - 1)) end--;
    return start < end ? { start, end } : [];
  });
}

/** Tokens that none of the trees covers are passed over, at the cost of two breaks. */
function likeliestCover({ start, end }: Span, trees: readonly Constituent[], cost: number): Constituent[] {
  const steps = [
    ...trees.map((tree) => ({ start: tree.start, end: tree.end, tree, score: Math.log(tree.likelihood) - cost })),
    ...Array.from({ length: end - start }, (_, i) => ({
      start: start + i,
      end: start + i + 1,
      tree: undefined,
      score: -2 * cost,
    })),
  ].map((step) => ({ ...step, start: step.start - start, end: step.end - start }));
  const walk = chartWalk(end - start, steps, (step) => step.score / (step.end - step.start));
  return walk!.edges.flatMap(({ tree }) => tree ?? []);
}

function piecesOf(clauses: readonly Span[]): Span[][] {
  const pieces: Span[][] = [];
  for (const clause of clauses) {
    const last = pieces.at(-1);
    if (last && clause.end - last[0].start <= LONGEST_PIECE) last.push(clause);
    else pieces.push([clause]);
  }
  return pieces;
}

export interface Cover {
  /** Each spans one or more whole clauses. */
  parsed: Constituent[];
  /** Of the clauses that have no parse. */
  fragments: Constituent[];
  /** Those of `parsed`, and their rivals. */
  roots: Constituent[];
}

/** The grammar's first two `complete` categories are those of a clause and of several. The others are fragments. */
export function coverOf(parser: GlrParser, span: Span, lexemes: readonly Lexeme[]): Cover {
  const { complete } = parser.grammar;
  const cover: Cover = { parsed: [], fragments: [], roots: [] };
  for (const clauses of piecesOf(clausesOf(span, lexemes))) {
    const piece = { start: clauses[0].start, end: clauses.at(-1)!.end };
    const borders = new Set(clauses.flatMap(({ start, end }) => [start, end]));
    const roots = parser
      .parse(within(piece, lexemes), borders)
      .phrases.filter((phrase) => borders.has(phrase.start) && borders.has(phrase.end))
      .filter((phrase) => complete.slice(0, 2).some((kind) => fills(kind, phrase)));
    const parsed = likeliestCover(piece, roots, BREAK.clauses);
    cover.roots.push(...roots);
    cover.parsed.push(...parsed);
    for (const clause of clauses.filter(
      ({ start }) => !parsed.some((tree) => tree.start <= start && start < tree.end),
    )) {
      const words = within(clause, lexemes);
      const { phrases } = parser.parse(words, new Set(words.flatMap(({ start, end }) => [start, end])));
      const usable = phrases.filter((phrase) => complete.slice(2).some((kind) => fills(kind, phrase)));
      const alone = words.map((word) => ofLexeme(word, word.probability));
      cover.fragments.push(...likeliestCover(clause, [...usable, ...alone], BREAK.phrases));
    }
  }
  return cover;
}
