import type { Time } from '../../../languages/zh/names/types.ts';
import { worded } from '../../../languages/zh/names/worded.ts';
import { ordinalFigure, ordinalWords } from './numbers.ts';
import WORDING from './wording.json' with { type: 'json' };

const MONTHS = WORDING.months.split(' ');
/** A decade without its century is taken to lie in this one. */
const USUAL_CENTURY = 20;

function clock(hour: number, { minute, timeOfDay = '' }: Time): string[] {
  const minutes = `:${String(minute ?? 0).padStart(2, '0')}`;
  let half = worded(WORDING.timesOfDay, timeOfDay).at(0);
  if (!half && hour <= 12) return minute ? [hour + minutes] : [hour + minutes, `${hour} o'clock`];
  // 中午11点 is before noon, and 晚上12点 and 夜里2点 are after midnight.
  if (timeOfDay === '中午' ? hour === 11 : /[晚夜]/.test(timeOfDay) && (hour === 12 || hour < 5)) half = 'a.m.';
  if (hour > 12) half = hour === 24 ? 'a.m.' : 'p.m.';
  const [twelve, full] = [hour % 12 || 12, (hour % 12) + (half === 'p.m.' ? 12 : 0)];
  const texts = [`${twelve}${minute ? minutes : ''} ${half}`, `${twelve}${minutes} ${half}`];
  return timeOfDay ? [...texts, full + minutes] : [full + minutes, ...texts];
}

function days(day: number, { year, month, until }: Time): string[] {
  if (month === undefined) {
    const range = ordinalFigure(day) + (until ? ` to ${ordinalFigure(until)}` : '');
    return [`the ${range}`, range, `${day}${until ? `-${until}` : ''} ${day === 1 && !until ? 'day' : 'days'}`];
  }
  const name = MONTHS[month - 1];
  const ranges = until ? [`${day} to ${until}`, `${day}-${until}`] : [`${day}`];
  return [
    ...[...ranges, ...(until ? [] : [ordinalFigure(day)])].map((range) => `${name} ${range}${year ? `, ${year}` : ''}`),
    `${ranges[0]} ${name}${year ? ` ${year}` : ''}`,
  ];
}

/** The ways to write a date or a time. */
export function dates(time: Time): string[] {
  const { century, decade, year, month, day, hour, until } = time;
  if (hour !== undefined) return clock(hour, time);
  if (day !== undefined) return days(day, time);
  if (month !== undefined) {
    const name = MONTHS[month - 1];
    return year ? [`${name} ${year}`, `${name} of ${year}`] : [name];
  }
  if (decade !== undefined) {
    const first = decade < 100 ? ((century ?? USUAL_CENTURY) - 1) * 100 + decade : decade;
    return [`the ${first}s`, `${first}s`, `the '${String(first).slice(2)}s`];
  }
  if (century !== undefined) {
    const names = [ordinalFigure(century), ...ordinalWords(century)].map((ordinal) => `${ordinal} century`);
    return [...names.map((name) => `the ${name}`), ...names];
  }
  return until ? [`${year} to ${until}`, `${year}-${until}`] : [`${year}`, `the year ${year}`];
}
