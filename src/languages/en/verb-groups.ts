import { parseTraits, type Traits } from '../../chart/lexeme.ts';
import type { Form } from '../../engines/language.ts';
import { gerund, participle, past, present } from './morphology.ts';
import data from './verb-groups.json' with { type: 'json' };

const VARIANTS = data.variants.map(([traits, variants]) => ({
  conditions: Object.entries(parseTraits(traits)),
  variants: variants.split('; '),
}));
const MODALS = new Map<string, Record<string, string | undefined>>(Object.entries(data.modals));
const NON_FINITE = ['base', 'to', 'gerund', 'participle'];

/** The words of a verb group, and how many of them form the auxiliary that "not" or a subject follows. */
function verbWords(sense: string, variant: string[], traits: Traits): [words: string[], operator: number] {
  const [start, ...aspects] = variant.filter((word) => word !== 'plural');
  const negation = traits.polarity === 'negative' ? ['not'] : [];
  const modal = MODALS.get(sense);
  const modalForm = aspects.length === 0 ? modal?.[start] : undefined;
  if (modalForm) return [[modalForm, ...negation], 1 + negation.length];

  const [main, ...rest] = (modal?.other ?? sense).split(' ');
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
      `${traits.person ?? '3'}${traits.number ?? (variant.includes('plural') ? 'pl' : 'sg')}`,
    );
  } else chain.unshift(start);
  const hasOperator = chain.length > 1 || main === 'be';
  return [[chain[0], ...negation, ...chain.slice(1), ...rest], hasOperator ? 1 + negation.length : 0];
}

/** The English verb groups that may express these traits. A middle voice is passive or active. */
export function verbGroups(sense: string, traits: Traits): Form[] {
  const row = VARIANTS.find(({ conditions }) => conditions.every(([name, value]) => traits[name] === value))!;
  const voices = traits.voice === 'middle' ? [' passive', ''] : traits.voice === 'passive' ? [' passive'] : [''];
  const forms = new Map<string, Form>();
  for (const variant of row.variants.flatMap((tense) => voices.map((voice) => tense + voice))) {
    const [words, count] = verbWords(sense, variant.split(' '), traits);
    const spell = (list: string[]): string => list.join(' ').replace(/^can not\b/, 'cannot');
    const text = spell(words);
    if (!forms.has(text)) forms.set(text, { text, variant, operator: spell(words.slice(0, count)).length });
  }
  return [...forms.values()];
}

const SUPPLIED: Record<string, Record<string, string | undefined> | undefined> = data.supplied;

export const suppliedWords = (role: string, { person = '', number = '' }: Traits): string[] =>
  (SUPPLIED[role]?.[person + number] ?? SUPPLIED[role]?.[''])?.split('; ') ?? [];
