import { dataLines, type DataFile, type DataLine } from '../../text/data-file.ts';

/** A place in a pattern. A phrase fits if it meets all the conditions of one alternative. */
export interface Item {
  alternatives: { name: string; holds: boolean }[][];
  isOptional: boolean;
  repeats: boolean;
}

/** A piece of a translation. `item` counts from 0; `when` is a feature that the rule's head must have. */
export type Part = { when?: string } & (
  | { kind: 'item'; item: number }
  | { kind: 'replaced'; item: number; texts: string[] }
  | { kind: 'added'; texts: string[] }
  | { kind: 'supplied'; item: number; role: string }
  | { kind: 'trait'; item: number; trait: string; isOptional: boolean }
);

export interface Rule {
  type: string;
  /** The predicate-argument structure that the rule detects. */
  structure?: string;
  gains: string[];
  loses: string[];
  /** The nearest first. */
  before: Item[];
  items: Item[];
  after: Item[];
  head: number;
  /** Rival orders, the usual one first. */
  orders: { key: string; parts: Part[] }[];
}

export interface Cascade {
  /** The classes that each lemma is in, verb frames among them. */
  classes: Map<string, string[]>;
  /** By a chunk's type, the rules for its words. */
  inside: Map<string, Rule[]>;
  /** The rules over chunks, in passes. */
  levels: Rule[][];
}

const CLASS = /^(\S+) = (.+)$/;
const SECTION = /^\[(?:inside (\S+)|level .+)\]$/;
const RULE = /^(\w+)((?:[+-]\w+)*)(?: (\S+))?: (?:(.+) << )?(.+?)(?: >> (.+))? -> (.+)$/;
const PART = /^(?:\[(\w+)\])?(?:(\d)(?:([=@$])(.+))?|(\D+))$/;

const fields = (text = ''): string[] => text.split(' ').filter(Boolean);
const textsOf = (text: string): string[] => text.split('/').map((word) => (word === '∅' ? '' : word));

const readItem = (text: string): Item => ({
  alternatives: text
    .replace(/^\^|[?*]$/g, '')
    .split('|')
    .map((all) => all.split('.').map((name) => ({ name: name.replace(/^!/, ''), holds: !name.startsWith('!') }))),
  isOptional: /[?*]$/.test(text),
  repeats: text.endsWith('*'),
});

function readPart(line: DataLine, text: string, items: number): Part {
  const [, when, digit, sign, rest, added] = PART.exec(text) ?? line.fail(`cannot read "${text}"`);
  if (added) return { kind: 'added', when, texts: textsOf(added) };
  const item = Number(digit) - 1;
  if (item < 0 || item >= items) line.fail(`the pattern has no item ${digit}`);
  if (sign === '=') return { kind: 'replaced', when, item, texts: textsOf(rest) };
  if (sign === '@') return { kind: 'supplied', when, item, role: rest };
  if (sign === '$') return { kind: 'trait', when, item, trait: rest.replace('?', ''), isOptional: rest.endsWith('?') };
  return { kind: 'item', when, item };
}

function readRule(line: DataLine): Rule {
  const [, type, changes, structure, before, pattern, after, orders] =
    RULE.exec(line.text) ?? line.fail('expected "TYPE: pattern -> order", "class = words" or a heading');
  const written = fields(pattern);
  const items = written.map(readItem);
  const marked = written.findIndex((item) => item.startsWith('^'));
  const head = Math.max(0, marked);
  if (items[head].isOptional) line.fail('the head may not be optional; mark another item with ^');
  return {
    type,
    structure,
    gains: changes.match(/(?<=\+)\w+/g) ?? [],
    loses: changes.match(/(?<=-)\w+/g) ?? [],
    before: fields(before).map(readItem).reverse(),
    items,
    after: fields(after).map(readItem),
    head,
    orders: orders
      .split(' | ')
      .map((key) => ({ key, parts: fields(key).map((part) => readPart(line, part, items.length)) })),
  };
}

/** The notation is explained at the top of `src/pairs/en-zh/structures.rules`. */
export function readCascade(files: readonly DataFile[]): Cascade {
  const cascade: Cascade = { classes: new Map(), inside: new Map(), levels: [] };
  let rules: Rule[] | undefined;
  for (const line of files.flatMap(dataLines)) {
    const [listed, section] = [CLASS.exec(line.text), SECTION.exec(line.text)];
    if (listed) {
      for (const lemma of fields(listed[2]).map((word) => word.replaceAll('_', ' ')))
        cascade.classes.set(lemma, [...(cascade.classes.get(lemma) ?? []), listed[1]]);
    } else if (section?.[1]) cascade.inside.set(section[1], (rules = []));
    else if (section) cascade.levels.push((rules = []));
    else (rules ?? line.fail('a rule needs a heading above it: [inside TYPE] or [level NAME]')).push(readRule(line));
  }
  return cascade;
}
