import { CLUES } from './clues.ts';
import { numeralValue, parseAmount } from './numerals.ts';
import type { Amount, Quantity, Time } from './types.ts';

type Groups = Record<string, string | undefined>;

const oneOf = (list: ReadonlySet<string>): string => [...list].sort((a, b) => b.length - a.length).join('|');

const FIGURE = String.raw`(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?`;
const DIGIT = '[〇○零一二三四五六七八九]';
const IN_FIGURES = `${FIGURE}(?:[多余]?[十百千万亿]+(?:\\d+[千百万]+|\\d+)?){0,2}`;
const IN_WORDS = `[零一二两三四五六七八九十百千万][〇零一二两三四五六七八九十百千万亿]{0,24}(?:点${DIGIT}+(?![十刻分]))?(?:[多余]?[万亿]+)?`;
const NUMERAL = `(?:${IN_FIGURES}|${IN_WORDS})`;
const TO = '[至到~—–-]';
const AMOUNT = `(?<amount>${NUMERAL}(?:${TO}${NUMERAL}|(?<=[\\d十百千万亿])[多余])?)`;
const SMALL = String.raw`(?:\d{1,2}|[二三四五]?十[一二三四五六七八九]?|零?[一二两三四五六七八九]|零)`;
const YEAR = String.raw`(?:1\d{3}|2[01]\d\d|[一二]${DIGIT}{3})`;
const MONTH = `(?<month>${SMALL})月份?`;
const DAY = `(?<day>${SMALL})(?:日?${TO}(?<until>${SMALL}))?`;
const TIME_OF_DAY = `(?<timeOfDay>${oneOf(CLUES.timesOfDay)})`;
const LIMITS: Readonly<Record<string, number | undefined>> = { month: 12, day: 31, hour: 24, minute: 59, century: 30 };

function date({ timeOfDay, half, ...units }: Groups): Quantity | undefined {
  const time: Time = { timeOfDay, minute: half ? 30 : undefined };
  for (const [unit, numeral] of Object.entries(units)) {
    if (numeral === undefined) continue;
    const value = numeralValue(numeral);
    if (!(value <= (LIMITS[unit] ?? Infinity)) || (value === 0 && !['hour', 'minute', 'decade'].includes(unit))) return;
    Object.assign(time, { [unit]: value });
  }
  return { type: 'date', time };
}

const counted =
  (make: (amount: Amount, groups: Groups) => Quantity) =>
  (groups: Groups): Quantity | undefined => {
    const amount = parseAmount(groups.amount ?? '');
    return amount && make(amount, groups);
  };
const percentage = counted((amount) => ({ type: 'percentage', amount }));
const money = counted((amount, { currency = '' }) => ({ type: 'money', amount, currency }));

/** The first that matches and makes sense is taken, so a longer form stands before its beginning. */
const PATTERNS = (
  [
    [`(?:(?<century>${SMALL})世纪|上个?世纪)?(?<decade>\\d{0,3}0|[二三四五六七八九]十)年代`, date],
    [`(?<century>${SMALL})世纪`, date],
    [`(?:(?<year>${YEAR})年)?${MONTH}(?:${DAY}[日号])?`, date],
    [`(?<year>${YEAR})(?:年?${TO}(?<until>${YEAR}))?年(?![前来])`, date],
    [`(?<year>${YEAR})年`, date],
    [`${DAY}日(?!元)`, date],
    [`${TIME_OF_DAY}?(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?![:\\d])`, (groups) => groups.timeOfDay && date(groups)],
    [`${TIME_OF_DAY}?(?<hour>${SMALL})[点时](?:(?<minute>${SMALL})分|(?<half>半)|钟|整)`, date],
    [`${TIME_OF_DAY}(?<hour>${SMALL})[点时](?<minute>\\d\\d)?`, date],
    [String.raw`(?<hour>\d{1,2})时`, date],
    [`百分之${AMOUNT}`, percentage],
    [`(?<amount>${FIGURE}%?${TO}${FIGURE}|${FIGURE})%`, percentage],
    [`${AMOUNT}个?百分点`, counted((amount) => ({ type: 'percentage', amount, points: true }))],
    [
      `(?<denominator>${NUMERAL})分之${AMOUNT}`,
      counted((amount, { denominator = '' }) => ({ type: 'number', amount, denominator: numeralValue(denominator) })),
    ],
    [`第(?<amount>${NUMERAL})`, counted((amount) => ({ type: 'number', amount, ordinal: true }))],
    [`${AMOUNT}(?<currency>${oneOf(CLUES.currencies)})`, money],
    [`(?<currency>人民币|[$€£])${AMOUNT}元?`, money],
    [AMOUNT, counted((amount) => ({ type: 'number', amount }))],
    [`(?<amount>${NUMERAL})`, counted((amount) => ({ type: 'number', amount }))],
  ] satisfies [string, (groups: Groups) => Quantity | '' | undefined][]
).map(([pattern, read]) => ({ expression: new RegExp(pattern, 'y'), read }));

const OPENER = new RegExp(`[\\d零一二两三四五六七八九十百千万第$€£]|上个?世纪|人民币|${TIME_OF_DAY}`, 'y');

/** The readings of a number, date, percentage or sum that begins at this index of the text, best first. */
export function* quantitiesAt(text: string, index: number): Generator<[Quantity, end: number]> {
  OPENER.lastIndex = index;
  if (!OPENER.test(text)) return;
  for (const { expression, read } of PATTERNS) {
    expression.lastIndex = index;
    const match = expression.exec(text);
    const quantity = match?.groups && read(match.groups);
    if (quantity) yield [quantity, index + match[0].length];
  }
}
