import type { Span } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import type { Chunk } from '../../parsing/chunker.ts';
import type { Cascade, Item, Rule } from './notation.ts';

/** A word as the source language hands it over. */
export interface TaggedWord {
  lexeme: Lexeme;
  tag: string;
  /** What rules may ask for besides its tag and its classes. */
  features: readonly string[];
}

/** A word, a chunk or what a rule has made of some. The span is in tokens. */
export interface Phrase extends Span {
  /** A word's is its tag. */
  type: string;
  /** Those of its head, as rules have changed them. */
  features: ReadonlySet<string>;
  head: Lexeme;
  /** What each item of the rule matched. A chunk has one list and no rule; a word has none. */
  matched: Phrase[][];
  rule?: Rule;
}

/** What a context finds beyond either end of the phrases. */
const EDGE = { type: '#', features: new Set<string>() };

function fits({ alternatives }: Item, { type, features }: Pick<Phrase, 'type' | 'features'>): boolean {
  for (const all of alternatives) {
    let met = 0;
    while (met < all.length && (type === all[met].name || features.has(all[met].name)) === all[met].holds) met++;
    if (met === all.length) return true;
  }
  return false;
}

/** How many phrases each item takes, reading from `at` in the direction of `step`. Items take as many as they can. */
function match(
  items: readonly Item[],
  phrases: readonly Phrase[],
  at: number,
  step: number,
  after?: readonly Item[],
  next = 0,
): number[] | undefined {
  if (next === items.length)
    return !after || (at <= phrases.length && match(after, phrases, at, step)) ? [] : undefined;
  const item = items[next];
  const reach = Math.min(item.repeats ? Infinity : 1, step > 0 ? phrases.length + 1 - at : at + 2);
  let most = 0;
  while (most < reach && fits(item, phrases[at + most * step] ?? EDGE)) most++;
  for (let taken = most; taken >= (item.isOptional ? 0 : 1); taken--) {
    const rest = match(items, phrases, at + taken * step, step, after, next + 1);
    if (rest) return [taken, ...rest];
  }
  return undefined;
}

/** Rules that only rename a phrase could otherwise go round for ever. */
function isRenamedBy(rule: Rule, phrase: Phrase): boolean {
  const parts = phrase.matched.flat();
  return parts.length === 1 && (phrase.rule === rule || isRenamedBy(rule, parts[0]));
}

function apply(rule: Rule, phrases: Phrase[], at: number): boolean {
  if (!rule.items[0].isOptional && !fits(rule.items[0], phrases[at])) return false;
  const counts = match(rule.items, phrases, at, 1, rule.after);
  if (!counts || !match(rule.before, phrases, at - 1, -1)) return false;
  let end = at;
  const matched = counts.map((count) => phrases.slice(end, (end += count)));
  if (end === at + 1 && isRenamedBy(rule, phrases[at])) return false;
  const [{ head, features: inherited }] = matched[rule.head];
  const features = new Set([...inherited, ...rule.gains]);
  for (const lost of rule.loses) features.delete(lost);
  const span = { start: phrases[at].start, end: phrases[end - 1].end };
  phrases.splice(at, end - at, { ...span, type: rule.type, features, head, matched, rule });
  return true;
}

/**
 * One pass from right to left, so that a verb meets its complements already built, clauses included.
 * At each place the first rule that fits is applied, until none does.
 */
function reduce(rules: readonly Rule[], input: readonly Phrase[]): Phrase[] {
  const phrases = [...input];
  for (let at = phrases.length - 1; at >= 0; at--) while (rules.some((rule) => apply(rule, phrases, at)));
  return phrases;
}

/**
 * The finite-state cascade of Chen and Chen's detector: words become chunks, and chunks become clauses, each
 * with its predicate-argument structure. A chunk whose type has no rules of its own is left as its words.
 */
export function detect(
  { classes, inside, levels }: Cascade,
  words: readonly TaggedWord[],
  chunks: readonly Chunk[],
): Phrase[] {
  const phrases = words.map(({ lexeme, tag, features }): Phrase => {
    const all = new Set([...features, ...(classes.get(lexeme.entry.lemma.toLowerCase()) ?? [])]);
    return { start: lexeme.start, end: lexeme.end, type: tag, features: all, head: lexeme, matched: [] };
  });
  for (const { start, end, type } of [...chunks].reverse()) {
    const rules = inside.get(type);
    if (!rules) continue;
    const parts = reduce(rules, phrases.slice(start, end));
    const chunk = { ...parts.at(-1)!, start: parts[0].start, type, matched: [parts], rule: undefined };
    phrases.splice(start, end - start, chunk);
  }
  return levels.reduce((reduced, rules) => reduce(rules, reduced), phrases);
}

/** The phrase and all that it holds, outermost first. */
export const descendants = (phrase: Phrase): Phrase[] => [phrase, ...phrase.matched.flat().flatMap(descendants)];
