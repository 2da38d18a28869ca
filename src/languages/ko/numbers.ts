import type { Form } from '../../engines/language.ts';
import table from './numerals.json' with { type: 'json' };

const NATIVE = table.native.split(' ');
const STANDALONE = table.standalone.split(' ');
const BY_CLASS = new Map<string, string[]>(Object.entries(table.byClass));
const BY_NOUN = new Map(
  Object.entries(table.byNoun).flatMap(([counter, nouns]) => nouns.split(' ').map((noun) => [noun, counter] as const)),
);
const MYRIAD = 10_000;

/** Digits in groups of four: 1억 5천만, 3만 5000. A fraction, or a number too large to be exact, stays in digits. */
export function koreanNumber(value: number): string {
  if (value < 0) return `-${koreanNumber(-value)}`;
  // 1.1 × 100 million is not quite whole in floating point.
  const whole = Math.abs(value - Math.round(value)) < 1e-3 ? Math.round(value) : value;
  if (value < MYRIAD || !Number.isInteger(whole) || whole >= MYRIAD ** table.myriads.length) return String(value);
  const groups = BigInt(whole)
    .toString()
    .match(/\d{1,4}(?=(?:\d{4})*$)/g)!
    .map(Number);
  return groups
    .flatMap((group, at) => {
      const unit = table.myriads[groups.length - 1 - at];
      if (group === 0) return [];
      return unit && group % 1000 === 0 ? `${group / 1000}천${unit}` : `${group}${unit}`;
    })
    .join(' ');
}

/** A figure as written comes first, with 만 and 억 in the menu. */
export const numberForms = (value: number, figure?: string): string[] => [
  ...(figure ? [figure] : []),
  koreanNumber(value),
];

/** A unit follows digits directly, and 만 or 억 after a space: 100달러, 5억 위안. */
export const withUnit = (sum: string, unit: string): string => `${sum}${/\d$/.test(sum) ? '' : ' '}${unit}`;

/** One part of a date or a time, if it is given. */
export const counted = (value: number | string | undefined, unit: string): string[] =>
  value === undefined ? [] : [`${value}${unit}`];

/** 3시 30분, then 3:30. */
export const clockForms = (hour: number, minute = 0): string[] => [
  [...counted(hour, '시'), ...counted(minute || undefined, '분')].join(' '),
  `${hour}:${String(minute).padStart(2, '0')}`,
];

/** The numeral that stands before a counter (세, 스무), for 1 to 20. */
const nativeNumeral = (value: number): string | undefined => NATIVE[value - 1];

/** The ways to write an ordinal, the usual one first. */
export function koreanOrdinals(value: number): string[] {
  const native = value === 1 ? '첫' : nativeNumeral(value);
  const inDigits = [`${value}번째`, `제${value}`, `${value}차`];
  if (!native) return inDigits;
  const listing = value === 1 ? '첫째' : `${value <= 10 ? STANDALONE[value - 1] : native}째`;
  return value <= 10 ? [`${native} 번째`, ...inDigits, listing] : [...inDigits, `${native} 번째`];
}

/** A number before a counter. The native numeral comes first if the sense is one, or the source `isSpelled` in letters. */
export function countedForms(sense: string, isSpelled: boolean): Form[] {
  const named = Math.max(NATIVE.indexOf(sense), STANDALONE.indexOf(sense)) + 1;
  const value = named || (/^\d+$/.test(sense) ? Number(sense) : 0);
  const native = nativeNumeral(value);
  if (!native) return [{ text: sense, variant: 'digits' }];
  const forms = [
    { text: String(value), variant: 'digits' },
    { text: native, variant: 'native' },
  ];
  return named || isSpelled ? forms.reverse() : forms;
}

/** Commonest first. A unit of time, money or measure is its own counter and gets none. */
export function countersFor(nounClass = '', noun = ''): readonly string[] {
  const counters = BY_CLASS.get(nounClass) ?? table.anyClass;
  const own = BY_NOUN.get(noun);
  return own ? [...new Set([own, ...counters])] : counters;
}
