import type { Entry, Sense } from '../../chart/lexeme.ts';

// An entry is one line: lemma|category|sense; sense|attributes|counts. See docs/language-data.md.

/** Short categories that bring traits with them. */
const SHORTHANDS: Record<string, [category: string, traits: Record<string, string>]> = {
  n: ['noun', {}],
  np: ['noun', { number: 'pl', fixed: 'yes' }],
  nm: ['noun', { gender: 'm' }],
  nf: ['noun', { gender: 'f' }],
  nc: ['noun', {}],
  nmp: ['noun', { gender: 'm', number: 'pl', fixed: 'yes' }],
  nfp: ['noun', { gender: 'f', number: 'pl', fixed: 'yes' }],
  v: ['verb', {}],
  vr: ['verb', { needs: 'reflexive' }],
};
const CATEGORIES = 'adj adv aux clf clitic conj coord det intj loc name num part prep pron punct rel x'.split(' ');
const CLASSES =
  'person org place time animal plant food body substance vehicle thing money measure text event idea'.split(' ');
const FLAGS =
  'post ordinal degree intr say psych ing bare dat the reflexive negative refers fixed mass control pivot state sentence after'.split(
    ' ',
  );
const NOTHING = '∅';

function parseSense(text: string, count: number): Sense {
  const match = /^([^[\]]+?)(?: \[(\w+)=([\w,]+)\])?$/.exec(text.trim());
  if (!match) throw new SyntaxError(`cannot read the sense "${text.trim()}"`);
  const condition = match[2] ? { trait: match[2], values: match[3].split(',') } : undefined;
  return { text: match[1] === NOTHING ? '' : match[1], condition, count };
}

export function parseCategory(text: string): [category: string, traits: Record<string, string>] {
  if (Object.hasOwn(SHORTHANDS, text)) return [SHORTHANDS[text][0], { ...SHORTHANDS[text][1] }];
  if (!CATEGORIES.includes(text)) throw new SyntaxError(`unknown category "${text}"`);
  return [text, {}];
}

/** Throws a SyntaxError that names the fault. */
export function parseEntry(line: string): Entry {
  const [lemma, kind, senses, attributes = '', counts = ''] = line.split('|');
  if (!lemma || !senses) throw new SyntaxError('expected lemma|category|senses');
  const [category, traits] = parseCategory(kind);
  let prepositions: Map<string, string> | undefined;
  for (const attribute of attributes.split(' ').filter(Boolean)) {
    const [name, value] = attribute.split(/[=:]/);
    if (attribute.includes('='))
      (prepositions ??= new Map()).set(name, value === '-' ? '' : value.replaceAll('_', ' '));
    else if (value) traits[name] = value;
    else if (CLASSES.includes(name)) traits.class = name;
    else if (FLAGS.includes(name)) traits[name] = 'yes';
    else throw new SyntaxError(`unknown attribute "${attribute}"`);
  }
  const seen = counts.split(' ').map(Number);
  return {
    lemma,
    category,
    traits,
    prepositions,
    senses: senses.split(/(?<!\\);/).map((text, i) => parseSense(text.replace('\\;', ';'), seen[i] ?? 0)),
  };
}
