import type { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import type { Chinese } from '../../../languages/zh/chinese.ts';
import { nameRenderer, type NameRenderer } from '../../../languages/zh/names/rendering.ts';
import { Speller } from '../../../languages/zh/names/speller.ts';
import { HangulSpeller } from './hangul-speller.ts';
import { koreanQuantity } from './quantities.ts';
import WORDING from './wording.json' with { type: 'json' };

/** Puts what `findNames` finds into Korean. */
export function koreanNames(chinese: Pick<Chinese, 'pinyin'>, lexicon: Pick<Lexicon, 'readings'>): NameRenderer {
  const latin = new Speller(chinese);
  const hangul = new HangulSpeller(latin);
  return nameRenderer(
    {
      quantity: koreanQuantity,
      native: (word) => hangul.native(word),
      person: (name, surnameLength) => hangul.person(name, surnameLength),
      known: (word) => hangul.known(word),
      foreign: (word, listed) => [...new Set([...listed, ...hangul.known(word), ...hangul.bySound(word)])],
      abbreviations: WORDING.abbreviations,
      placeSuffixes: WORDING.placeSuffixes,
      latin,
    },
    lexicon,
  );
}
