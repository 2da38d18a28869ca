// The words in which a language writes numbers.
import { primaryLanguage } from '../../text/language-code.ts';
import { isUnspaced } from '../../text/tokens.ts';
import data from './number-words.json' with { type: 'json' };

interface Listing {
  units: string;
  tens?: string;
  others?: string;
  scales: string;
  joiners?: string;
  /** Scales touch the words around them, though the language has spaces. */
  attachedScales?: boolean;
}

export interface NumberWord {
  value: number;
  /** It multiplies what stands before it. */
  scale?: boolean;
  /** It may be something else: "5m" is five million or five metres. */
  doubtful?: boolean;
}

export interface NumberWords {
  /** Group n is `words[n - 1]`. Undefined for a language whose words are not listed. */
  pattern?: RegExp;
  words: NumberWord[];
  /** What may stand between two parts of one number. */
  gap: RegExp;
  /** From January on. */
  months: RegExp[];
}

const LISTINGS: Record<string, Listing | undefined> = data.languages;
const known = new Map<string, NumberWords>();

function monthsIn(language: string): RegExp[] {
  if (!/^[a-z]{2,3}$/.test(language)) return [];
  // With a day, a month takes the case that it has in dates.
  const formats = (['long', 'short'] as const).flatMap((month) =>
    [undefined, 'numeric' as const].map(
      (day) => new Intl.DateTimeFormat(language, { month, day, calendar: 'gregory', timeZone: 'UTC' }),
    ),
  );
  return Array.from({ length: 12 }, (_, month) => {
    const names = formats
      .flatMap((format) => format.formatToParts(Date.UTC(2001, month, 15)))
      .flatMap(({ type, value }) => (type === 'month' ? (/^[\p{L}\p{M}]{3,}/u.exec(value) ?? []) : []))
      // Writers also cut a name after four letters: "Sept."
      .flatMap((name) => [name, name.slice(0, 4)])
      // "May" is a month, and "may" is not.
      .flatMap((name) => [name, name.toUpperCase(), name[0].toUpperCase() + name.slice(1)]);
    return new RegExp(`(?<!\\p{L})(?:${names.join('|') || '(?!)'})(?!\\p{L})`, 'u');
  });
}

function compile(language: string): NumberWords {
  const listing = LISTINGS[language];
  const items = (list = ''): string[] => list.split(' ').filter(Boolean);
  const counting = (list: string | undefined, first: number, step: number): [string, NumberWord][] =>
    items(list).flatMap((forms, at) =>
      forms.split('/').map((form): [string, NumberWord] => [form, { value: first + at * step }]),
    );
  const valued = (list: string | undefined, scale: boolean): [string, NumberWord][] =>
    items(list).map((item) => {
      const [form, value] = item.split('=');
      return [form.replace('?', ''), { value: Number(value), scale, doubtful: form.endsWith('?') }];
    });
  const entries = [
    ...counting(listing?.units, 0, 1),
    ...counting(listing?.tens, 20, 10),
    ...valued(listing?.others, false),
    ...valued(listing?.scales, true),
  ].sort(([a], [b]) => b.length - a.length);
  const groups = entries.map(([form, { scale }]) =>
    isUnspaced(form) || (scale && listing?.attachedScales)
      ? `(${form})`
      : `(?<!\\p{L})(${form.replace('*', '\\p{L}*')})(?!\\p{L})`,
  );
  return {
    pattern: listing && new RegExp(groups.join('|'), 'gu'),
    words: entries.map(([, word]) => word),
    gap: new RegExp(`^[\\s-]?(?:(?:${items(listing?.joiners).join('|')})[\\s-]?)?$`, 'u'),
    months: monthsIn(language),
  };
}

export function numberWordsIn(code: string): NumberWords {
  const language = primaryLanguage(code);
  if (!known.has(language)) known.set(language, compile(language));
  return known.get(language)!;
}
