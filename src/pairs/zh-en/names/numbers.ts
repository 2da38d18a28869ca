import type { Amount } from '../../../languages/zh/names/types.ts';
import { worded } from '../../../languages/zh/names/worded.ts';
import WORDING from './wording.json' with { type: 'json' };

const UNITS = WORDING.units.split(' ');
const TENS = WORDING.tens.split(' ');
const SCALES: [size: number, name: string][] = [
  [1e12, 'trillion'],
  [1e9, 'billion'],
  [1e6, 'million'],
];
/** English news spells out numbers up to this one. */
const LAST_IN_WORDS = 10;
const GROUPED = new Intl.NumberFormat('en-US', { maximumFractionDigits: 10 });

/** A whole number below 100 in words, else nothing. */
function inWords(value: number): string[] {
  if (!Number.isInteger(value) || value >= 100) return [];
  if (value < UNITS.length) return [UNITS[value]];
  return [TENS[Math.floor(value / 10)] + (value % 10 ? `-${UNITS[value % 10]}` : '')];
}

export function ordinalFigure(value: number): string {
  const isTeen = Math.floor(value / 10) % 10 === 1;
  return `${value}${isTeen ? 'th' : (['th', 'st', 'nd', 'rd'][value % 10] ?? 'th')}`;
}

export const ordinalWords = (value: number): string[] =>
  inWords(value).map((words) =>
    words.replace(/\w+$/, (last) => worded(WORDING.ordinals, last).at(0) ?? `${last.replace(/y$/, 'ie')}th`),
  );

export function ordinals(value: number): string[] {
  const [words, figure] = [ordinalWords(value), ordinalFigure(value)];
  return [...(value <= LAST_IN_WORDS ? [...words, figure] : [figure, ...words]), `No. ${value}`];
}

/** "350 million" and "350,000,000", the shorter first. Nothing is rounded. */
function inFigures(value: number): string[] {
  const grouped = GROUPED.format(value);
  const scale = SCALES.find(([size]) => value >= size);
  if (!scale) return [grouped];
  const scaled = `${Number((value / scale[0]).toPrecision(15))} ${scale[1]}`;
  return /\.\d{6}/.test(scaled) ? [grouped, scaled] : [scaled, grouped];
}

/** A figure keeps its decimals, and gains commas unless it may be a code or a year. */
function asWritten(figure: string, value: number): string[] {
  if (!/^[1-9]\d{3,8}$/.test(figure)) return [figure];
  return value < 1e4 && value % 100 !== 0 ? [figure, GROUPED.format(value)] : [GROUPED.format(value), figure];
}

/** The ways to write an amount. `dress` adds a currency or a percent sign; without it small numbers are spelled out. */
export function amounts({ value, upTo, more, figure }: Amount, dress?: (figure: string) => string[]): string[] {
  const forms = (number: number, written?: string): string[] => {
    const figures = written ? asWritten(written, number) : inFigures(number);
    if (dress) return figures.flatMap(dress);
    const words = written?.startsWith('0') ? [] : inWords(number);
    return number <= LAST_IN_WORDS && !written ? [...words, ...figures] : [...figures, ...words];
  };
  if (upTo !== undefined) {
    const [from, to] = [forms(value), forms(upTo)];
    const joined = `${inFigures(value)[0]}-${inFigures(upTo)[0]}`;
    return [`${from[0]} to ${to[0]}`, ...(dress?.(joined) ?? [joined, `${from[0]} or ${to[0]}`])];
  }
  const texts = forms(value, figure);
  return more ? texts.flatMap((text) => [`more than ${text}`, `over ${text}`]) : texts;
}

export function fractions(numerator: number, denominator: number): string[] {
  const parts =
    denominator === 2 ? ['half'] : [...(denominator === 4 ? ['quarter'] : []), ...ordinalWords(denominator)];
  const words = inWords(numerator).flatMap((count) =>
    parts.flatMap((part) => (numerator === 1 ? [`one-${part}`, `a ${part}`] : [`${count}-${part}s`])),
  );
  const ratio = `${inWords(numerator)[0] ?? numerator} in ${inFigures(denominator)[0]}`;
  return [...(numerator * 2 === denominator ? ['half'] : []), ...words, ratio, `${numerator}/${denominator}`];
}
