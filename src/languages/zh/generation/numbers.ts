const DIGITS = '零一二三四五六七八九';
const MYRIADS = [
  ['万亿', 1e12],
  ['亿', 1e8],
  ['万', 1e4],
] as const;
/** Binary fractions would show in 1.1 × 100. */
const PRECISION = 14;

/** With the largest unit that leaves at most two decimals: 350万, 1.25亿. Other numbers stay in digits. */
export function inMyriads(value: number): string {
  for (const [unit, size] of MYRIADS) {
    const count = String(Number((value / size).toPrecision(PRECISION)));
    if (Math.abs(value) >= size && /^-?\d+(?:\.\d\d?)?$/.test(count)) return count + unit;
  }
  return String(value);
}

/** A whole number below 10,000, in characters: 十二, 一百零五. */
export function inCharacters(value: number): string | undefined {
  if (!Number.isInteger(value) || value < 0 || value >= 1e4) return undefined;
  if (value === 0) return DIGITS[0];
  return [...String(value)]
    .map(
      (digit, at, { length }) => DIGITS[Number(digit)] + (digit === '0' ? '' : ['', '十', '百', '千'][length - 1 - at]),
    )
    .join('')
    .replace(/零+$/, '')
    .replace(/零+/, '零')
    .replace(/^一十/, '十')
    .replace(/^二(?=千)/, '两');
}
