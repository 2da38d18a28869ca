import { Cache } from '../../text/cache.ts';
import { lastSyllable, respell, type Syllable } from './jamo.ts';
import table from './stems.json' with { type: 'json' };

interface Change extends Partial<Syllable> {
  cut?: boolean;
  add?: string;
}

interface StemClass {
  only?: string;
  except?: string;
  vowels?: string;
  final?: string;
  open?: Change;
  infinitive: Change[];
}

/** Matches a text that ends in one of the listed strings; ^ before one asks for a whole word. */
export const endsInOneOf = (list: string): RegExp =>
  new RegExp(`(?:${list.replaceAll(' ', '|').replaceAll('^', '(?<![가-힣])').replaceAll('_', ' ')})$`);

const CLASSES = (table.classes as StemClass[]).map((stemClass) => ({
  ...stemClass,
  only: stemClass.only ? endsInOneOf(stemClass.only) : undefined,
  except: stemClass.except ? endsInOneOf(stemClass.except) : undefined,
  vowels: stemClass.vowels?.split(' '),
}));

function apply(stem: string, { cut, add = '', ...letters }: Change): string {
  return respell(cut ? stem.slice(0, -1) : stem, letters) + add;
}

/** Vowel harmony. A last ㅡ drops, so the syllable before it decides: 바쁘 → 바빠. */
function isBright(stem: string, last: Syllable): boolean {
  const deciding = last.vowel === 'ㅡ' && !last.final ? lastSyllable(stem.slice(0, -1)) : last;
  return table.brightVowels.includes(deciding?.vowel ?? '');
}

const known = new Cache<{ open: string; infinitive: string }>();

function bases(stem: string): { open: string; infinitive: string } {
  return known.get(stem, () => {
    const last = lastSyllable(stem);
    if (!last) return { open: stem, infinitive: stem };
    const { open = {}, infinitive } = CLASSES.find(
      ({ only, except, vowels, final }) =>
        (final ?? last.final) === last.final &&
        (vowels?.includes(last.vowel) ?? true) &&
        (only?.test(stem) ?? true) &&
        !except?.test(stem),
    )!;
    return { open: apply(stem, open), infinitive: apply(stem, infinitive.at(isBright(stem, last) ? 0 : -1)!) };
  });
}

const withoutRieul = (stem: string): string =>
  lastSyllable(stem)?.final === 'ㄹ' ? respell(stem, { final: '' }) : stem;

/** Joins a stem and a suffix, which is written as it is after 먹: 어서, 었다, 으면, 은, 을, 음, 는다, 습니다, 고. */
export function attach(stem: string, suffix: string): string {
  const [first, rest] = [suffix[0], suffix.slice(1)];
  // Writing keeps 되어, but nobody says 되어요.
  if (suffix === '어요' && stem.endsWith('되')) return `${stem.slice(0, -1)}돼요`;
  if (first === '어') return bases(stem).infinitive + rest;
  if (first === '었') return respell(bases(stem).infinitive, { final: 'ㅆ' }) + rest;
  if (first === '으') return (/^[니시세십]/.test(rest) ? withoutRieul(bases(stem).open) : bases(stem).open) + rest;
  const final = lastSyllable(stem)?.final;
  if (first === '음' && final === 'ㄹ') return respell(stem, { final: 'ㄹㅁ' }) + rest;
  if ('은을음'.includes(first)) return respell(bases(stem).open, { final: lastSyllable(first)!.final }) + rest;
  // These two shrink to their last letter after a vowel or ㄹ: 간다, 압니다.
  if (/^(?:는다|습니)/.test(suffix) && (!final || final === 'ㄹ'))
    return respell(stem, { final: lastSyllable(first)!.final }) + rest;
  return (lastSyllable(first)?.initial === 'ㄴ' ? withoutRieul(stem) : stem) + suffix;
}
