import type { Traits } from '../../chart/lexeme.ts';
import type { Form, Generator } from '../../engines/language.ts';
import { Cache } from '../../text/cache.ts';
import { koreanLiaison } from './bound-forms.ts';
import { countedForms, countersFor } from './numbers.ts';
import { namesResult, predicate } from './predicates.ts';
import { verbForms } from './verb-forms.ts';

const GRADES = new Map([
  ['comparative', '더'],
  ['superlative', '가장'],
]);
const CONJUGATING = new Set(['verb', 'aux', 'adj']);
const CONJUGATED_TRAITS = ['ending', 'tense', 'aspect', 'polarity', 'voice', 'modal', 'style', 'grade'];

const unchanged = (text: string): Form[] => [{ text, variant: '' }];
const isDictionaryForm = (sense: string): boolean => /[가-힣]다$/.test(sense);

/** 더 is often left out after 보다, so the bare form stays on the menu. */
function graded(forms: Form[], grade: string | undefined): Form[] {
  const adverb = GRADES.get(grade ?? '');
  if (!adverb || /^(?:-|더|덜|가장|최)/.test(forms[0].text)) return forms;
  const marked = forms.slice(0, 4).map((form) => ({ ...form, text: `${adverb} ${form.text}` }));
  return [...marked, { text: forms[0].text, variant: 'ungraded' }];
}

function adjectiveForms(sense: string, traits: Traits): Form[] {
  const ending = traits.ending ?? 'adnominal';
  const isAttribute = ending === 'adnominal' && !traits.tense && !traits.polarity && !traits.modal;
  if (!isDictionaryForm(sense)) {
    if (isAttribute) return unchanged(sense);
    const noun = sense.replace(/(?<=[가-힣]{2})(?<!주|회|정|논)의$|(?<=적)인$/, '');
    return verbForms({ text: `${noun}이다`, kind: 'copula' }, ending, traits);
  }
  const base = predicate(sense, true);
  const isResult = namesResult(base) && !traits.tense && !traits.modal;
  return verbForms(base, ending, isResult ? { ...traits, tense: 'past' } : traits);
}

function conjugated(sense: string, category: string, traits: Traits): Form[] {
  if (category === 'adj') return adjectiveForms(sense, traits);
  return isDictionaryForm(sense) ? verbForms(predicate(sense), traits.ending ?? 'final', traits) : unchanged(sense);
}

const known = new Cache<Form[]>();

function inflect(sense: string, category: string, traits: Traits): Form[] {
  if (category === 'num' && traits.counted) return countedForms(sense, Boolean(traits.spelled));
  if (category === 'adv') return graded(unchanged(sense), traits.grade);
  if (!CONJUGATING.has(category)) return unchanged(sense);
  const key = [sense, category, ...CONJUGATED_TRAITS.map((name) => traits[name])].join('|');
  return known.get(key, () => graded(conjugated(sense, category, traits), traits.grade));
}

/** Korean synthesis. */
export const korean: Generator = {
  inflect,
  supply: (role, traits) => (role === 'counter' ? countersFor(traits.class, traits.lemma) : []),
  liaison: koreanLiaison,
};
