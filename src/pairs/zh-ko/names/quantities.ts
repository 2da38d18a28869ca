import {
  clockForms,
  counted,
  koreanNumber,
  koreanOrdinals,
  numberForms,
  withUnit,
} from '../../../languages/ko/numbers.ts';
import type { Amount, Quantity, Time } from '../../../languages/zh/names/types.ts';
import { worded } from '../../../languages/zh/names/worded.ts';
import WORDING from './wording.json' with { type: 'json' };

/** `dress` adds a currency or a percent sign. */
function amounts({ value, upTo, more, figure }: Amount, dress = (sum: string): string[] => [sum]): string[] {
  if (upTo !== undefined) {
    const [from, to] = [koreanNumber(value), koreanNumber(upTo)];
    return [...dress(`${from}~${to}`), `${dress(from)[0]}에서 ${dress(to)[0]}`];
  }
  const sums = numberForms(value, figure);
  if (!more) return sums.flatMap(dress);
  const [about, above] = [dress(`${sums[0]}여`), dress(sums[0]).map((text) => `${text} 이상`)];
  // 여 cannot stand before a percent sign.
  return about[0].endsWith('%') ? above : [...about, ...above];
}

function clock(hour: number, { minute, timeOfDay = '' }: Time): string[] {
  const periods = worded(WORDING.timesOfDay, timeOfDay);
  if (periods.length === 0) return clockForms(hour, minute);
  const forms = clockForms(hour > 12 ? hour - 12 : hour, minute);
  return forms.flatMap((form) => periods.map((period) => `${period} ${form}`));
}

function dates(time: Time): string[] {
  const { century, decade, year, month, day, hour, until } = time;
  if (hour !== undefined) return clock(hour, time);
  const given = (
    [
      [century, '세기'],
      [decade, '년대'],
      [year, '년'],
      [month, '월'],
      [day, '일'],
    ] as const
  ).filter(([value]) => value !== undefined);
  const parts = given.flatMap(([value, unit]) => counted(value, unit));
  const text = parts.join(' ');
  if (until !== undefined) {
    const [value, unit] = given.at(-1)!;
    return [[...parts.slice(0, -1), `${value}~${until}${unit}`].join(' '), `${text}부터 ${until}${unit}까지`];
  }
  if (century !== undefined && decade !== undefined && decade < 100)
    return [`${(century - 1) * 100 + decade}년대`, text];
  return [text];
}

function wording(found: Quantity): string[] {
  if (found.type === 'date') return dates(found.time);
  const { amount } = found;
  if (found.type === 'money') {
    return amounts(amount, (sum) => worded(WORDING.currencies, found.currency).map((unit) => withUnit(sum, unit)));
  }
  if (found.type === 'percentage') {
    const points = found.points ? '포인트' : '';
    const texts = amounts(amount, (sum) => [`${sum}%`, `${sum}퍼센트`]);
    return texts.map((text) => text.replace(/%|퍼센트/g, `$&${points}`));
  }
  if (found.ordinal) return koreanOrdinals(amount.value);
  const { denominator } = found;
  if (!denominator) return amounts(amount);
  const half = amount.value * 2 === denominator ? ['절반'] : [];
  return [`${koreanNumber(denominator)}분의 ${koreanNumber(amount.value)}`, ...half, `${amount.value}/${denominator}`];
}

export const koreanQuantity = (found: Quantity): string[] => [...new Set(wording(found))];
