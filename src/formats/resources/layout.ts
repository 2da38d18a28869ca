// Guesses from a table's first rows where its data begin and what its columns hold.
import { NUMBER_HEADINGS, SOURCE_HEADINGS, TARGET_HEADINGS } from '../table.ts';
import { baseLanguage } from './language-distance.ts';
import { languageNamed } from './language-names.ts';
import type { ResourceOptions, TableLayout } from './types.ts';

/** BCP 47's "undetermined": a column of text whose language neither the file nor the caller names. */
export const UNDETERMINED = 'und';

type Pair = Pick<ResourceOptions, 'from' | 'to'>;
type Rows = readonly (readonly string[])[];

export interface Guess {
  layout: TableLayout;
  /** Empty if there is none. */
  header: readonly string[];
  /** For a column of text, the column that names its language in each row. */
  languageColumns: Map<number, number>;
}

const HEADER_WITHIN = 12;
const NOTE = /^(?:not[ae]s?|comments?|comentarios?|commentaires?|kommentar|definitions?|description|remarks?)$/;
const FORBIDDEN = /^(?:forbidden|prohibited|deprecated|blacklisted|do not use|(?:term |usage )?status)$/;
const FILLER = /\b(?:terms?|text|string|segment|sentence)\b/g;
const ROLE = /\b(?:source|target|terms?|text|translation)\b/gi;

const wordsOf = (heading: string): string =>
  heading
    .replace(/(?<=\p{Ll})(?=\p{Lu})|[\s_-]+/gu, ' ')
    .toLowerCase()
    .trim();

export const isLanguageColumn = (column: string): boolean => !['', 'note', 'forbidden'].includes(column);

function sideOf(words: string): keyof Pair | undefined {
  const role = words.replace(FILLER, '').trim();
  if (SOURCE_HEADINGS.includes(role) || words === 'term') return 'from';
  return TARGET_HEADINGS.includes(role) ? 'to' : undefined;
}

/** Also reads "Source (en)" and "term_es". */
function languageOfHeading(heading: string): string | undefined {
  if (heading.length > 60) return undefined;
  const bare = heading.replace(/_(?=term|text)|(?<=term|text|source|target)_/gi, ' ').replace(ROLE, '');
  return languageNamed(heading) ?? languageNamed(bare.replace(/^[\s:([-]+|[\s:)\]-]+$/g, ''));
}

function readHeader(rows: Rows, at: number, pair: Pair): Guess {
  const header = rows[at];
  const words = header.map(wordsOf);
  const languages = header.map(languageOfHeading);
  const sides = words.map(sideOf);
  const isAsked = (code: string): boolean =>
    [pair.from, pair.to].some((asked) => asked && baseLanguage(asked) === code);
  const isNumber = (i: number): boolean => NUMBER_HEADINGS.includes(words[i]);
  const others = header.filter((_, i) => (languages[i] && !isNumber(i)) || sides[i]).length;
  const numbered = (i: number): boolean => /^\d+$/.test(rows[at + 1]?.[i] ?? '');
  const columns = words.map((heading, i): string => {
    if (isNumber(i) && (numbered(i) || (others >= 2 && !isAsked(heading)))) return '';
    return languages[i] ?? (NOTE.test(heading) ? 'note' : FORBIDDEN.test(heading) ? 'forbidden' : '');
  });

  const languageColumns = new Map<number, number>();
  // Beside two languages, a column headed "Source" says where a term was found.
  for (const side of ['from', 'to'] as const) {
    const column = sides.indexOf(side);
    const named = columns.filter(isLanguageColumn);
    if (column < 0 || named.length >= 2) continue;
    const naming = words.findIndex(
      (heading) => / (?:lang|language|locale)$/.test(heading) && sideOf(heading.split(' ')[0]) === side,
    );
    if (naming >= 0) languageColumns.set(column, naming);
    const free = [pair[side], pair.from, pair.to].find(
      (code) => code && !named.some((taken) => baseLanguage(taken) === baseLanguage(code)),
    );
    const stated = rows.slice(at + 1).find((cells) => cells[naming])?.[naming];
    columns[column] = (stated && languageNamed(stated)) || free || UNDETERMINED;
  }
  return { layout: { firstRow: at + 1, columns }, header, languageColumns };
}

/** Further down, a word list may hold "it" and "lo" by chance: there a header must name the languages asked for. */
export function findHeader(rows: Rows, pair: Pair): Guess | undefined {
  const width = Math.max(0, ...rows.map((cells) => cells.filter(Boolean).length));
  let underTitle = true;
  for (let at = 0; at < Math.min(rows.length, HEADER_WITHIN); at++) {
    const guess = readHeader(rows, at, pair);
    const codes = guess.layout.columns.filter(isLanguageColumn);
    const distinct = codes.includes(UNDETERMINED) ? codes.length : new Set(codes.map((c) => c.toLowerCase())).size;
    const written = rows[at].map((cell) => baseLanguage(languageNamed(cell) ?? ''));
    const namesPair = [pair.from, pair.to].every((code) => code && written.includes(baseLanguage(code)));
    if (distinct >= 2 && (underTitle || (namesPair && at < 5))) return guess;
    const filled = rows[at].filter(Boolean);
    underTitle &&= filled.length < Math.max(2, width) || filled[0].endsWith(':');
  }
  return undefined;
}

/** With no header: source, target and note, as OmegaT has them, after any columns that are empty or numbers. */
export function guessLayout(rows: Rows, pair: Pair): Guess {
  const found = findHeader(rows, pair);
  if (found) return found;
  const firstRow = Math.max(
    0,
    rows.findIndex((cells) => cells.filter(Boolean).length >= 2 && !cells[0].includes('-*- coding')),
  );
  const data = rows.slice(firstRow);
  const roles = [pair.from ?? UNDETERMINED, pair.to ?? UNDETERMINED, 'note'];
  const width = Math.max(2, ...data.map((cells) => cells.length));
  const hasText = (i: number): boolean => data.some((cells) => /[^\d.]/.test(cells[i] ?? ''));
  const columns = Array.from({ length: width }, (_, i) => (width === 2 || hasText(i) ? (roles.shift() ?? '') : ''));
  return { layout: { firstRow, columns }, header: [], languageColumns: new Map() };
}
