// Korean for a source that marks neither tense nor number, and whose verbs serve as nouns.
import type { Traits } from '../../chart/lexeme.ts';
import type { Form, Generator } from '../../engines/language.ts';
import { Cache } from '../../text/cache.ts';
import { korean } from './korean.ts';
import words from './predicates.json' with { type: 'json' };

/** The endings of a verb that no rule has placed. */
const LOOSE_ENDINGS = ['and', 'adnominal', 'noun', 'final'];
const VERBAL_NOUN = new RegExp(`^(.{2,}?)(?:${words.lightVerbs.replaceAll(' ', '|')})$`);
const PER_TENSE = 3;
/** Among so many guesses the search would pick these for their frequency alone, and mix the styles. */
const UNASKED = new Set(['other style', 'other voice', 'ongoing']);

const named = (prefix: string, forms: readonly Form[]): Form[] =>
  forms.map(({ text, variant }) => ({ text, variant: `${prefix} ${variant}` }));

const distinct = (forms: readonly Form[]): Form[] =>
  forms.filter(({ text }, at) => forms.findIndex((other) => other.text === text) === at);

function predicateForms(sense: string, category: string, traits: Traits): Form[] {
  const { ending, tense, modal, voice, polarity } = traits;
  const inflect = (more: Traits): Form[] =>
    korean.inflect(sense, category, { ...traits, ...more }).filter(({ variant }) => !UNASKED.has(variant));
  if (!ending && category === 'verb')
    return LOOSE_ENDINGS.flatMap((each) =>
      named(each, predicateForms(sense, category, { ...traits, ending: each }).slice(0, 2)),
    );
  if (ending === 'noun') {
    const noun = !modal && !polarity && VERBAL_NOUN.exec(sense)?.[1];
    return [
      ...(noun ? [{ text: noun, variant: 'noun' }] : []),
      ...inflect({ ending: 'ki', tense: undefined }).slice(0, 2),
    ];
  }
  const usual = inflect({});
  if (ending === 'command') return usual.slice(0, 2);
  if (!ending || (category === 'adj' && ending === 'adnominal')) return usual;
  const past = tense ? [] : named('past', inflect({ tense: 'past' }).slice(0, 2));
  // A verb with no object is often meant passively: 成立 is 설립되다.
  const passive =
    category === 'verb' && !voice && !traits.complement ? inflect({ voice: 'passive', tense: 'past' }) : [];
  return [usual[0], ...past, ...usual.slice(1, PER_TENSE + 1), ...named('passive', passive.slice(0, 1))];
}

const known = new Cache<Form[]>();

export const koreanFromUnmarked: Generator = {
  ...korean,
  guessesForms: true,
  inflect(sense, category, traits) {
    if (category === 'noun' && traits.class === 'person' && !sense.endsWith('들'))
      return [
        { text: sense, variant: '' },
        { text: `${sense} -들`, variant: 'plural' },
      ];
    if (category !== 'verb' && category !== 'adj') return korean.inflect(sense, category, traits);
    const { ending, tense, aspect, polarity, voice, modal, style, complement } = traits;
    const key = [sense, category, ending, tense, aspect, polarity, voice, modal, style, complement].join('|');
    return known.get(key, () => distinct(predicateForms(sense, category, traits)));
  },
};
