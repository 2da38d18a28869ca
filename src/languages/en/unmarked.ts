import type { Generator } from '../../engines/language.ts';
import { english } from './english.ts';

/** English from a language that marks neither tense nor number. A word offers every form that no rule has ruled out. */
export const englishFromUnmarked: Generator = {
  ...english,
  guessesForms: true,
  inflect(sense, category, traits) {
    if (category === 'verb' || category === 'aux')
      return english.inflect(sense, category, {
        ...traits,
        form: traits.form ?? (category === 'aux' ? 'clause' : 'open'),
      });
    if (category !== 'noun' || traits.number || traits.mass) return english.inflect(sense, category, traits);
    const [one, many] = ['sg', 'pl'].map((number) => ({
      ...english.inflect(sense, category, { ...traits, number })[0],
      variant: number,
    }));
    return one.text === many.text ? [one] : [one, many];
  },
};
