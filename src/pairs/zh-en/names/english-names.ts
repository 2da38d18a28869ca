import type { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import type { Chinese } from '../../../languages/zh/chinese.ts';
import { isOne, nameRenderer, type NameRenderer } from '../../../languages/zh/names/rendering.ts';
import { knownSpellings, Speller } from '../../../languages/zh/names/speller.ts';
import type { Quantity } from '../../../languages/zh/names/types.ts';
import { worded } from '../../../languages/zh/names/worded.ts';
import { dates } from './dates.ts';
import { amounts, fractions, ordinals } from './numbers.ts';
import WORDING from './wording.json' with { type: 'json' };

function quantity(found: Quantity): string[] {
  if (found.type === 'date') return dates(found.time);
  const { amount } = found;
  if (found.type === 'money') {
    return amounts(amount, (figure) =>
      worded(WORDING.currencies, found.currency, figure).map((text) =>
        figure === '1' ? text.replace(/s$/, '') : text,
      ),
    );
  }
  if (found.type === 'percentage') {
    const points = (figure: string): string[] => [`${figure} percentage point${isOne(amount) ? '' : 's'}`];
    return amounts(amount, found.points ? points : (figure) => [`${figure}%`, `${figure} percent`]);
  }
  if (found.ordinal) return ordinals(amount.value);
  return found.denominator ? fractions(amount.value, found.denominator) : amounts(amount);
}

/** Puts what `findNames` finds into English. */
export function englishNames(chinese: Pick<Chinese, 'pinyin'>, lexicon: Pick<Lexicon, 'readings'>): NameRenderer {
  const speller = new Speller(chinese);
  return nameRenderer(
    {
      quantity,
      native: (word) => speller.pinyin(word),
      person: (name, surnameLength) => speller.person(name, surnameLength),
      known: knownSpellings,
      foreign: (word, listed) => [
        ...(listed.length > 0 ? [...knownSpellings(word), ...listed] : speller.foreign(word)),
        speller.pinyin(word),
      ],
      abbreviations: WORDING.abbreviations,
      placeSuffixes: WORDING.placeSuffixes,
    },
    lexicon,
  );
}
