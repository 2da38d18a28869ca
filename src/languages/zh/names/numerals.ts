import type { Amount } from './types.ts';

const DIGITS: Readonly<Record<string, number | undefined>> = {
  ...Object.fromEntries([...'零一二三四五六七八九'].map((digit, value) => [digit, value])),
  〇: 0,
  '○': 0,
  两: 2,
};
const UNITS: Readonly<Record<string, number | undefined>> = { 十: 10, 百: 100, 千: 1e3, 万: 1e4, 亿: 1e8 };
const MYRIAD = 1e4;

/** Drops the error of binary fractions: 1.1 × 10,000 is 11,000. */
const exact = (value: number): number => Number(value.toPrecision(15));
const spelled = (digits: string): string => [...digits].map((digit) => DIGITS[digit]).join('');

/** The value of 三亿五千万, 3.5万, 三点五, 两千五 or 二〇一九; NaN for what is not one number. */
export function numeralValue(numeral: string): number {
  if (/^[〇○零一二三四五六七八九]{3,}$/.test(numeral)) return Number(spelled(numeral));
  const parts = numeral.match(/\d[\d,]*(?:\.\d+)?|点[〇零一二三四五六七八九]+|./g) ?? [];
  /** Finished groups, in falling order of size. */
  const groups: number[] = [];
  let digit: number | undefined;
  let lastUnit = 1;
  for (const part of parts) {
    const unit = UNITS[part];
    if (unit) {
      if (unit < MYRIAD && unit === lastUnit) return NaN;
      let multiple = digit ?? 0;
      while (unit >= MYRIAD && groups.length > 0 && groups[groups.length - 1] < unit) multiple += groups.pop() ?? 0;
      groups.push((multiple || (digit ?? 1)) * unit);
      [digit, lastUnit] = [undefined, unit];
    } else if (part.startsWith('点')) {
      [digit, lastUnit] = [(digit ?? 0) + Number(`0.${spelled(part.slice(1))}`), 1];
    } else {
      if (digit) return NaN;
      digit = DIGITS[part] ?? Number(part.replaceAll(',', ''));
      if (digit === 0) lastUnit = 1;
    }
  }
  // A last digit counts the next unit down: 两千五 is 2,500.
  const scale = lastUnit > 10 && digit !== undefined && digit < 10 ? lastUnit / 10 : 1;
  return exact(groups.reduce((sum, group) => sum + group, (digit ?? 0) * scale));
}

function rangeOf(from: string, to: string): Amount | undefined {
  const upTo = numeralValue(to);
  // In 3至5万 the unit serves both ends.
  const shared = numeralValue(from + (/[万亿]/.test(from) ? '' : (/[百千]?[万亿]+$/.exec(to)?.[0] ?? '')));
  const value = shared < upTo ? shared : numeralValue(from);
  return value < upTo ? { value, upTo } : undefined;
}

/** A numeral with its 多 or 余, a range, or a rough range such as 三四百. */
export function parseAmount(source: string): Amount | undefined {
  const numeral = source.replace(/[多余%]/g, '');
  const ends = numeral.split(/[至到~—–-]/);
  if (ends.length > 1) return ends.length === 2 ? rangeOf(ends[0], ends[1]) : undefined;
  const rough = /^(.*十)?([一二两三四五六七八])([两二三四五六七八九])([十百千万亿]*)$/.exec(numeral);
  if (rough) {
    const [, tens = '', low, high, units] = rough;
    if (DIGITS[high] === (DIGITS[low] ?? 0) + 1) return rangeOf(tens + low + units, tens + high + units);
  }
  const value = numeralValue(numeral);
  if (!Number.isFinite(value)) return undefined;
  return { value, more: /[多余]/.test(source), figure: /^[\d.,]+$/.test(numeral) ? numeral : undefined };
}
