// Reads the numbers of a text in every way that its writer may have meant them.
import { type NumberWord, type NumberWords, numberWordsIn } from './number-words.ts';

export interface Quantity {
  /** As it is written. */
  text: string;
  /** Only a number in digits must be found on the other side. One in words just answers for it. */
  inDigits: boolean;
  /** It follows a letter, as in "G20" or "m3", which a translation may spell out. */
  inCode?: boolean;
  values: number[];
  /** What another style would write for it: 15 for "3 pm", 90 for "1990". Two of these do not match each other. */
  aliases: number[];
  /** The values without "million" or 万. */
  bare: number[];
  /** The digit groups of what may be several numbers, such as a date. */
  parts: number[];
}

interface Atom extends Omit<NumberWord, 'value'> {
  start: number;
  end: number;
  values: number[];
  digits?: string;
}

/** Arabic-Indic, Persian, Devanagari, Bengali, Thai and full-width. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];
const TIME = /^(\d{1,2})(?::| ?h ?)(\d\d)$/;
const NUMERAL =
  /(?<![\d:])\d{1,2}(?::| ?h ?)[0-5]\d(?![\d:])|\d{1,3}(?:[ '’\u00a0\u2009\u202f]\d{3}(?!\d))+(?:[.,]\d+)?|\d+(?:[.,]\d+)*/g;
const ROMAN = /(?<!\p{L})(?=[IVX])(X{0,3})(IX|IV|V?I{0,3})(?:e|er|ème)?(?!\p{L})/gu;
const ROMAN_UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
/** "5 to 6 million": so few characters part the ends of a range. */
const RANGE_GAP = 8;

/** Keeps every character's place. */
const plainDigits = (text: string): string =>
  text
    .replace(/(?![0-9])\p{Nd}/gu, (digit) => {
      const value = ZEROS.map((zero) => digit.charCodeAt(0) - zero).find((value) => value >= 0 && value <= 9);
      return String(value ?? digit);
    })
    .replace(/(?<=\d)[٫٬．：](?=\d)/g, (mark) => ({ '٬': ',', '：': ':' })[mark] ?? '.');

function valuesOf(digits: string): number[] {
  const time = TIME.exec(digits);
  if (time) return [Number(`${time[1]}.${time[2]}`)];
  const groups = digits.replace(/[^\d.,]/g, '').split(/[.,]/);
  if (groups.length === 1) return [Number(groups[0])];
  const marks = digits.match(/[.,]/g)!;
  const last = groups.at(-1)!;
  const grouped = new Set(marks).size === 1 && last.length === 3 && /^[1-9]\d{0,2}$/.test(groups[0]);
  // Nobody writes "1.000" for one.
  const decimal = !marks.slice(0, -1).includes(marks.at(-1)!) && !(grouped && last.endsWith('00'));
  return [
    ...(grouped ? [Number(groups.join(''))] : []),
    ...(decimal ? [Number(`${groups.slice(0, -1).join('')}.${last}`)] : []),
  ];
}

function atomsOf(text: string, { pattern, words }: NumberWords): Atom[] {
  const place = ({ index, 0: found }: RegExpExecArray): { start: number; end: number } => ({
    start: index,
    end: index + found.length,
  });
  const lower = text.replaceAll('İ', 'I').toLowerCase();
  return [
    ...[...text.matchAll(NUMERAL)].map((match) => ({ ...place(match), values: valuesOf(match[0]), digits: match[0] })),
    ...(pattern ? [...lower.matchAll(pattern)] : []).map((match) => {
      const { value, ...word } = words[match.findIndex((group, at) => at > 0 && group !== undefined) - 1];
      return { ...place(match), ...word, values: [value] };
    }),
  ].sort((a, b) => a.start - b.start);
}

/** Groups the atoms that make one number: "twenty-five", "2 mil millones", "1亿2000万". */
function runsOf(text: string, atoms: readonly Atom[], gap: RegExp): Atom[][] {
  const runs: Atom[][] = [];
  atoms.forEach((atom, at) => {
    const before = atoms[at - 1];
    const between = before && text.slice(before.end, atom.start);
    const smaller = before && atom.values[0] < before.values[0];
    // Digits go on after 万 or 만, but not after the "m" of "300 m3".
    const afterScale = before?.scale && !/[a-z]/i.test(text[before.end - 1]);
    const continues = atom.digits
      ? afterScale && smaller && (between === '' || (between === ' ' && atoms[at + 1]?.start === atom.end))
      : atom.scale || (smaller && !runs.at(-1)![0].digits);
    if (before && continues && gap.test(between)) runs.at(-1)!.push(atom);
    else runs.push([atom]);
  });
  return runs;
}

const rounded = (value: number): number => Number(value.toPrecision(15));

function compose(run: readonly Atom[], first: number): number {
  const terms: number[] = [];
  run.forEach(({ scale, values }, at) => {
    if (!scale || at === 0) return void terms.push(at === 0 ? first : values[0]);
    let sum = terms.pop()!;
    while (terms.at(-1)! < values[0]) sum += terms.pop()!;
    terms.push(sum * values[0]);
  });
  return rounded(terms.reduce((a, b) => a + b));
}

function aliasesOf({ digits = '', values: [value], end }: Atom, text: string): number[] {
  if (/^(?:19|20)\d\d$/.test(digits)) return [value % 100];
  const isClock = TIME.test(digits) || /^ ?[ap]\.? ?m(?!\p{L})/iu.test(text.slice(end, end + 7));
  if (!isClock) return [];
  return [Number((value < 12 ? value + 12 : value - 12).toFixed(2))];
}

function quantityOf(run: readonly Atom[], next: readonly Atom[] | undefined, text: string): Quantity {
  const [head] = run;
  const { end } = run.at(-1)!;
  const whole = (atoms: readonly Atom[]): number[] => head.values.map((value) => compose(atoms, value));
  const borrowed = run.length === 1 && next && next[0].start - end <= RANGE_GAP ? next.slice(1) : [];
  const mayBeSeveral = head.values.length === 0 || /[ :h]/.test(head.digits ?? '');
  return {
    text: text.slice(head.start, end),
    inDigits: head.digits !== undefined,
    inCode: /[A-Za-z]/.test(text.charAt(head.start - 1)),
    values: [
      ...whole(run),
      ...(run.at(-1)!.doubtful && run.length > 1 ? whole(run.slice(0, -1)) : []),
      ...(borrowed[0]?.scale ? whole([head, ...borrowed]) : []),
      ...(head.digits ? [] : run.flatMap(({ values }) => values)),
    ],
    aliases: aliasesOf(head, text),
    bare: head.values,
    parts: mayBeSeveral ? head.digits!.match(/\d+/g)!.map(Number) : [],
  };
}

export function readQuantities(written: string, language: string): Quantity[] {
  const text = plainDigits(written);
  const words = numberWordsIn(language);
  const runs = runsOf(text, atomsOf(text, words), words.gap);
  const named = [
    ...words.months.flatMap((name, month) => (name.test(text) ? month + 1 : [])),
    ...[...text.matchAll(ROMAN)].map(([, tens, units]) => 10 * tens.length + ROMAN_UNITS.indexOf(units)),
  ];
  return [
    ...runs.map((run, at) => quantityOf(run, runs[at + 1], text)),
    { text: '', inDigits: false, values: named, aliases: [], bare: [], parts: [] },
  ];
}
