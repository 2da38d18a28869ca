import type { Amount, Quantity } from '../../en/analysis/quantities.ts';
import { inCharacters, inMyriads } from './numbers.ts';
import wording from './wording.json' with { type: 'json' };

const CURRENCIES = new Map(Object.entries(wording.currencies));
/** Numbers that English spells out are written in characters up to here. */
const MOST_SPELLED = 10;

const counted = (value: number | undefined, unit: string): string => (value === undefined ? '' : value + unit);

function spelled(value: number): string[] {
  const characters = inCharacters(value);
  if (!characters) return [inMyriads(value)];
  return value <= MOST_SPELLED ? [characters, String(value)] : [String(value), characters];
}

/** Figures lose their commas, and round ones take 万 or 亿. The source's own stay on the menu. */
function amounts({ value, figures }: Amount): string[] {
  if (!figures) return spelled(value);
  const digits = figures.replaceAll(',', '');
  const isRound = figures.includes(',') && value % 1000 === 0 && value >= 1e4;
  return isRound ? [inMyriads(value), figures, digits] : [digits, figures];
}

function decades(year: number): string[] {
  if (year < 100) return [`${year}年代`, `${year}多岁`];
  const inCentury = year % 100 === 0 ? [] : [`${Math.floor(year / 100) + 1}世纪${year % 100}年代`];
  return [...inCentury, `${year}年代`];
}

function times(hour: number, minute: number, half?: 'am' | 'pm'): string[] {
  const part = half ? wording.dayParts[half].findLast(([from]) => Number(from) <= hour % 12)![1] : '';
  const minutes = counted(minute || undefined, '分');
  const words = [`${hour}点${minutes}`, `${hour}时${minutes}`];
  const clock = `${hour}:${String(minute).padStart(2, '0')}`;
  return (minute === 0 && half ? [...words, clock] : [clock, ...words]).map((time) => part + time);
}

function wordings(found: Quantity): string[] {
  switch (found.type) {
    case 'number':
      return amounts(found);
    case 'percentage': {
      const characters = inCharacters(found.value);
      return [`${found.figures ?? found.value}%`, ...(characters ? [`百分之${characters}`] : [])];
    }
    case 'money':
      return (found.figures ? amounts(found) : [inMyriads(found.value)]).map(
        (sum) => sum + CURRENCIES.get(found.currency),
      );
    case 'ordinal':
      return spelled(found.value).map((number) => `第${number}`);
    case 'age':
      return [`${found.value}岁`, `有${found.value}年历史`];
    case 'century':
      return [String(found.value), ...spelled(found.value)].map((number) => `${number}世纪`);
    case 'decade':
      return decades(found.value);
    case 'date': {
      const text = counted(found.year, '年') + counted(found.month, '月') + counted(found.day, '日');
      return found.month ? [text] : [text, String(found.year)];
    }
    case 'time':
      return times(found.hour, found.minute, found.half);
  }
}

/** The ways to write a number, sum, date or time, the usual one first. */
export const chineseQuantity = (found: Quantity): string[] => [...new Set(wordings(found))];
