import { parseTraits, type Traits } from '../../chart/lexeme.ts';
import type { Form } from '../../engines/language.ts';
import { gerund, participle, past, present } from './morphology.ts';
import data from './verb-groups.json' with { type: 'json' };

interface Variant {
  name: string;
  /** A tense, a modal or a non-finite form. */
  start: string;
  aspects: string[];
  isPlural: boolean;
}

function variantOf(name: string): Variant {
  const [start, ...aspects] = name.split(' ').filter((word) => word !== 'plural');
  return { name, start, aspects, isPlural: name.split(' ').includes('plural') };
}

const VARIANTS = data.variants.map(([traits, tenses]) => {
  const inVoices = (...voices: string[]): Variant[] =>
    tenses.split('; ').flatMap((tense) => voices.map((voice) => variantOf(tense + voice)));
  return {
    conditions: Object.entries(parseTraits(traits)),
    active: inVoices(''),
    passive: inVoices(' passive'),
    middle: inVoices(' passive', ''),
  };
});
const MODALS = new Map<string, Record<string, string | undefined>>(Object.entries(data.modals));
const NON_FINITE = ['base', 'to', 'gerund', 'participle'];

/** The words of a verb group, and how many of them form the auxiliary that "not" or a subject follows. */
function verbWords(
  sense: string,
  { start, aspects, isPlural }: Variant,
  traits: Traits,
): [words: string[], operator: number] {
  const negation = traits.polarity === 'negative' ? ['not'] : [];
  const modal = MODALS.get(sense);
  const modalForm = aspects.length === 0 ? modal?.[start] : undefined;
  if (modalForm) return [[modalForm, ...negation], 1 + negation.length];

  const phrase = modal?.other ?? sense;
  const space = phrase.indexOf(' ');
  const main = space < 0 ? phrase : phrase.slice(0, space);
  const rest = space < 0 ? [] : [phrase.slice(space + 1)];
  // Each auxiliary decides the form of the verb after it.
  const chain = [main];
  const precede = (auxiliary: string, inflect: (verb: string) => string): void =>
    void chain.splice(0, 1, auxiliary, inflect(chain[0]));
  if (aspects.includes('passive') && main !== 'be') precede('be', participle);
  if (aspects.includes('progressive') && main !== 'be') precede('be', gerund);
  if (aspects.includes('perfect')) precede('have', participle);

  if (NON_FINITE.includes(start)) {
    if (start === 'gerund') chain[0] = gerund(chain[0]);
    if (start === 'participle') chain[0] = participle(chain[0]);
    const before =
      start === 'to' ? [...negation, 'to'] : negation.length > 0 && traits.form === 'finite' ? ['do', 'not'] : negation;
    return [[...before, ...chain, ...rest], before.length + Number(chain.length > 1)];
  }
  if (start === 'present' || start === 'past') {
    const needsDo = chain.length === 1 && main !== 'be' && (negation.length > 0 || traits.question);
    if (needsDo) chain.unshift('do');
    chain[0] = (start === 'past' ? past : present)(
      chain[0],
      `${traits.person ?? '3'}${traits.number ?? (isPlural ? 'pl' : 'sg')}`,
    );
  } else chain.unshift(start);
  const hasOperator = chain.length > 1 || main === 'be';
  return [[chain[0], ...negation, ...chain.slice(1), ...rest], hasOperator ? 1 + negation.length : 0];
}

const spell = (words: readonly string[]): string =>
  words[0] === 'can' && words[1] === 'not' ? ['cannot', ...words.slice(2)].join(' ') : words.join(' ');

/** The first `most` English verb groups that may express these traits. A middle voice is passive or active. */
export function verbGroups(sense: string, traits: Traits, most = Infinity): Form[] {
  const row = VARIANTS.find(({ conditions }) => conditions.every((pair) => traits[pair[0]] === pair[1]))!;
  const forms: Form[] = [];
  for (const variant of traits.voice === 'middle'
    ? row.middle
    : traits.voice === 'passive'
      ? row.passive
      : row.active) {
    const [words, count] = verbWords(sense, variant, traits);
    const text = spell(words);
    if (forms.some((form) => form.text === text)) continue;
    if (forms.push({ text, variant: variant.name, operator: count && spell(words.slice(0, count)).length }) === most)
      break;
  }
  return forms;
}

const SUPPLIED: Record<string, Record<string, string | undefined> | undefined> = data.supplied;

export const suppliedWords = (role: string, { person = '', number = '' }: Traits): string[] =>
  (SUPPLIED[role]?.[person + number] ?? SUPPLIED[role]?.[''])?.split('; ') ?? [];
