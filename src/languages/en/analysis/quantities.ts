import type { Span } from '../../../chart/chart.ts';
import { isCapitalized } from '../../../text/casing.ts';
import type { Token } from '../../../text/tokens.ts';
import data from './quantities.json' with { type: 'json' };

export interface Amount {
  value: number;
  /** The figures as they stand, where no word scales them. */
  figures?: string;
}

export type Quantity = Span &
  (
    | ({ type: 'number' | 'percentage' } & Amount)
    | ({ type: 'money'; currency: string } & Amount)
    | { type: 'ordinal' | 'century' | 'decade' | 'age'; value: number }
    | { type: 'date'; year?: number; month?: number; day?: number }
    | { type: 'time'; hour: number; minute: number; half?: 'am' | 'pm' }
  );

type Reader = (tokens: readonly Token[], start: number, tags: readonly string[]) => Quantity | undefined;

const numbered = (words: string, first: number, step = 1): [string, number][] =>
  words.split(' ').map((word, at) => [word, first + at * step]);
const CARDINALS = new Map([...numbered(data.units, 0), ...numbered(data.tens, 20, 10)]);
const ORDINALS = new Map(numbered(data.ordinals, 1));
const MONTHS = new Map(
  numbered(data.months, 1).flatMap(([name, month]) =>
    [name, name.slice(0, 3), name.slice(0, 4)].map((form) => [form, month]),
  ),
);
const SCALES = new Map(Object.entries(data.scales));
const MONEY_SCALES = new Map(Object.entries(data.moneyScales));
const CURRENCIES = new Map(Object.entries(data.currencies));
const BEFORE_YEAR = new Set(data.beforeYear.split(' '));
const FIGURES = /^(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?$/;
/** Binary fractions would show in 1.1 × 100. */
const PRECISION = 14;

const keyAt = (tokens: readonly Token[], at: number): string => tokens[at]?.key ?? '';
const numberIn = (pattern: RegExp, key: string): number | undefined => (pattern.test(key) ? parseInt(key) : undefined);
const dayIn = (key: string): number | undefined => numberIn(/^(?:0?[1-9]|[12]\d|3[01])(?:st|nd|rd|th)?$/, key);
const yearIn = (key: string): number | undefined => numberIn(/^(?:1\d|20)\d\d$/, key);

function cardinal(key: string): number | undefined {
  const [tens, unit, ...rest] = key.split('-').map((part) => CARDINALS.get(part) ?? NaN);
  const value = unit === undefined ? tens : tens >= 20 && unit < 10 && rest.length === 0 ? tens + unit : NaN;
  return Number.isNaN(value) ? undefined : value;
}

/** "4.5 million", "two hundred and fifty thousand". */
function amount(tokens: readonly Token[], start: number, scales = SCALES): (Amount & Span) | undefined {
  const { key, text } = tokens[start] ?? { key: '' };
  const isFigures = FIGURES.test(key);
  let group = isFigures
    ? Number(key.replaceAll(',', ''))
    : key === 'a' && SCALES.has(keyAt(tokens, start + 1))
      ? 1
      : cardinal(key);
  if (group === undefined) return undefined;
  let [total, end] = [0, start + 1];
  for (let scale; (scale = SCALES.get(keyAt(tokens, end)) ?? scales.get(keyAt(tokens, end)));) {
    [total, group] = scale > 100 ? [total + group * scale, 0] : [total, group * scale];
    const next = ++end + Number(scale === 100 && keyAt(tokens, end) === 'and');
    const more = isFigures ? undefined : cardinal(keyAt(tokens, next));
    if (more !== undefined) [group, end] = [group + more, next + 1];
    else if (group === 0) break;
  }
  return {
    start,
    end,
    value: Number((total + group).toPrecision(PRECISION)),
    figures: isFigures && end === start + 1 ? text : undefined,
  };
}

const money: Reader = (tokens, start) => {
  const sign = start + Number(tokens[start].text === 'US' && keyAt(tokens, start + 1) === '$');
  const currency = /^(?:\p{Sc}|[A-Z]{3})$/u.test(tokens[sign].text) ? CURRENCIES.get(tokens[sign].key) : undefined;
  if (!currency) return undefined;
  const [, figures, letter] = /^(\d+)([a-z]+)$/.exec(keyAt(tokens, sign + 1)) ?? [];
  if (MONEY_SCALES.has(letter))
    return { type: 'money', currency, start, end: sign + 2, value: Number(figures) * MONEY_SCALES.get(letter)! };
  const sum = amount(tokens, sign + 1, MONEY_SCALES);
  return sum && { ...sum, type: 'money', currency, start };
};

const date: Reader = (tokens, start, tags) => {
  let day = dayIn(tokens[start].key);
  let end = day ? start + (keyAt(tokens, start + 1) === 'of' ? 2 : 1) : start;
  const month = isCapitalized(tokens[end]?.text ?? '') ? MONTHS.get(tokens[end].key) : undefined;
  if (!month) return undefined;
  end++;
  if (tokens[end - 1].key.length < 5 && keyAt(tokens, end) === '.' && /^\d/.test(keyAt(tokens, end + 1))) end++;
  if (!day && (day = dayIn(keyAt(tokens, end)))) end++;
  const at = end + Number([',', 'of'].includes(keyAt(tokens, end)));
  const year = yearIn(keyAt(tokens, at));
  // Alone, "May" and "March" are months only as proper nouns outside a longer name.
  const isInName = [start - 1, end].some((at) => tags[at]?.startsWith('NNP'));
  const isAlone = tags[start] === 'NNP' && !isInName && data.months.split(' ').includes(tokens[start].key);
  return day || year || isAlone ? { type: 'date', start, end: year ? at + 1 : end, year, month, day } : undefined;
};

const year: Reader = (tokens, start, tags) => {
  const span = { start, end: start + 1 };
  const decade = numberIn(/^(?:1\d|20)?\d0s$/, tokens[start].key);
  if (decade) return { ...span, type: 'decade', value: decade };
  const value = yearIn(tokens[start].key);
  const next = keyAt(tokens, start + 1);
  if (!value || SCALES.has(next) || CURRENCIES.has(next)) return undefined;
  const counts = tags[start + 1] === 'NNS' && !['the', 'in'].includes(keyAt(tokens, start - 1));
  return !counts && (value > 1800 || BEFORE_YEAR.has(keyAt(tokens, start - 1)))
    ? { ...span, type: 'date', year: value }
    : undefined;
};

const time: Reader = (tokens, start) => {
  const [, hour, minute, attached] = /^([01]?\d|2[0-4])(?::([0-5]\d))?([ap]m)?$/.exec(tokens[start].key) ?? [];
  if (!hour) return undefined;
  const spelled = (length: number): string =>
    tokens
      .slice(start + 1, start + 1 + length)
      .map(({ key }) => key)
      .join('');
  // The segment's last stop is the sentence's too.
  const length = attached
    ? 0
    : ([4, 3, 1].find(
        (n) =>
          (n < 4 || start + 5 < tokens.length) &&
          start + n < tokens.length &&
          /^(?:[ap]m|[ap]\.m\.?|o'clock)$/.test(spelled(n)) &&
          (n === 1 || keyAt(tokens, start + 2) === '.'),
      ) ?? 0);
  if (!minute && !attached && length === 0) return undefined;
  const half = ({ a: 'am', p: 'pm' } as const)[(attached ?? spelled(length))[0]];
  return { type: 'time', start, end: start + 1 + length, hour: Number(hour), minute: Number(minute ?? 0), half };
};

const ordinal: Reader = (tokens, start) => {
  const { key } = tokens[start];
  const value = numberIn(/^\d{1,6}(?:st|nd|rd|th)$/, key) ?? ORDINALS.get(key);
  if (value === undefined) return undefined;
  return keyAt(tokens, start + 1) === 'century'
    ? { type: 'century', start, end: start + 2, value }
    : { type: 'ordinal', start, end: start + 1, value };
};

const age: Reader = (tokens, start) => {
  const years = /^(.+)-years?-old$/.exec(tokens[start].key)?.[1];
  const value = years && (numberIn(/^\d+$/, years) ?? cardinal(years));
  return value ? { type: 'age', start, end: start + 1, value } : undefined;
};

const number: Reader = (tokens, start) => {
  const found = amount(tokens, start);
  if (!found) return undefined;
  const next = keyAt(tokens, found.end);
  if (next === '%' || next === 'percent') return { ...found, type: 'percentage', end: found.end + 1 };
  if (next === 'per' && keyAt(tokens, found.end + 1) === 'cent')
    return { ...found, type: 'percentage', end: found.end + 2 };
  const currency = CURRENCIES.get(next);
  // "The two won" is no sum, and in "5 $10 bills" the sign belongs to the next number.
  const isSum = currency && (next !== 'won' || found.value >= 100) && !/^\d/.test(keyAt(tokens, found.end + 1));
  return isSum ? { ...found, type: 'money', currency, end: found.end + 1 } : { ...found, type: 'number' };
};

/** The date, time, sum or number that starts here. `tags` are the tokens' Penn tags. */
export const quantityAt: Reader = (tokens, start, tags) => {
  for (const read of [money, date, time, year, ordinal, age, number]) {
    const found = read(tokens, start, tags);
    if (found) return found;
  }
  return undefined;
};
