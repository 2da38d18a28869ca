import type { Entry } from '../../../chart/lexeme.ts';
import { gerund, graded, participle, past, plural, present } from '../morphology.ts';
import data from './morphology.json' with { type: 'json' };
import { tokenizeEnglish } from './tokens.ts';

type Forms = [form: string, traits: string][];

const OTHER_FORMS = new Map(Object.entries(data.otherForms));

/** The keys of a lemma's tokens, joined by spaces. Clitics and the variable parts of a compound unit stay whole. */
const formOf = (lemma: string): string =>
  lemma
    .split(' ')
    .flatMap((word) => (/^(?:\*|one's$|'\w+$)/.test(word) ? word : tokenizeEnglish(word).map(({ key }) => key)))
    .join(' ');

function verbForms(verb: string): Forms {
  const others = OTHER_FORMS.get(verb)?.split(' ') ?? [];
  const all = (forms: string[], vform: string): Forms => [...new Set(forms)].map((form) => [form, `vform=${vform}`]);
  const isBe = verb === 'be';
  return [
    ...all(isBe ? [verb, 'am', 'are', "'m", "'re"] : [verb], 'base'),
    ...all([present(verb, '3sg')], 's'),
    ...all([past(verb, '3sg'), past(verb, ''), ...others], 'past'),
    ...all([participle(verb), ...others], 'en'),
    ...all([isBe ? 'being' : gerund(verb)], 'ing'),
  ];
}

function nounForms(noun: string): Forms {
  const many = plural(noun);
  if (many !== noun)
    return [
      [noun, 'number=sg'],
      [many, 'number=pl'],
    ];
  // "Sheep" and "series" have either number, and a mass noun may still be counted: "incomes".
  return noun.endsWith('s')
    ? [[noun, '']]
    : [
        [noun, ''],
        [`${noun}s`, 'number=pl'],
      ];
}

/** An entry that is listed form by form. */
export const listedForm = ({ lemma }: Entry): Forms => [[formOf(lemma), '']];

/** The forms of an entry. A verb of several words inflects its first, and a noun its head. */
export function englishForms(entry: Entry): Forms {
  const form = formOf(entry.lemma);
  const [first, ...rest] = form.split(' ');
  if (entry.traits.fixed) return listedForm(entry);
  if (entry.category === 'verb') return verbForms(first).map(([verb, traits]) => [[verb, ...rest].join(' '), traits]);
  if (entry.category === 'noun') return nounForms(form);
  if (rest.length > 0 || !['adj', 'adv'].includes(entry.category)) return listedForm(entry);
  const grades = (['comparative', 'superlative'] as const).map((grade): Forms[0] => [
    graded(form, grade),
    `grade=${grade}`,
  ]);
  return [[form, ''], ...grades.filter(([word]) => !word.includes(' '))];
}
