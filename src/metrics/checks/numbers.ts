import { numberWordsIn } from './number-words.ts';
import { type Quantity, readQuantities } from './quantities.ts';
import { type CheckedLanguages, type Warning, warning } from './warning.ts';

/** Up to here, a language whose number words are not listed is trusted to have used one. */
const SMALL = 12;

/** The numbers in digits that the other side has in no form. */
function unanswered(own: readonly Quantity[], other: readonly Quantity[], wordsKnown: boolean): Quantity[] {
  const values = new Set(other.flatMap(({ values, parts }) => [...values, ...parts]));
  const aliases = new Set(other.flatMap(({ aliases }) => aliases));
  const bare = new Set(wordsKnown ? [] : other.flatMap(({ bare }) => bare));
  const isThere = (value: number): boolean => values.has(value) || aliases.has(value);
  return own.filter(
    (quantity) =>
      quantity.inDigits &&
      !quantity.values.some(isThere) &&
      !quantity.aliases.some((alias) => values.has(alias)) &&
      !quantity.bare.some((value) => bare.has(value)) &&
      !(quantity.parts.length > 0 && quantity.parts.every(isThere)),
  );
}

export function checkNumbers(source: string, target: string, { from, to }: CheckedLanguages): Warning[] {
  if (!/\p{Nd}/u.test(source + target)) return [];
  const [wanted, found] = [readQuantities(source, from), readQuantities(target, to)];
  const [sourceKnown, targetKnown] = [from, to].map((language) => numberWordsIn(language).pattern !== undefined);
  const missing = unanswered(wanted, found, sourceKnown && targetKnown);
  const added = unanswered(found, wanted, sourceKnown && targetKnown);
  const list = (quantities: readonly Quantity[]): string => [...new Set(quantities.map(({ text }) => text))].join('; ');
  if (missing.length > 0 && added.length > 0) {
    const message = `The source has ${list(missing)}, the translation ${list(added)}.`;
    return [warning('numbers', `${list(missing)}>${list(added)}`, message, true)];
  }
  const isSmall = ({ values }: Quantity): boolean => values.some((value) => Number.isInteger(value) && value <= SMALL);
  const lost = list(missing.filter((number) => !number.inCode && (targetKnown || !isSmall(number))));
  const gained = list(added.filter((number) => !number.inCode && (sourceKnown || !isSmall(number))));
  if (lost) return [warning('numbers', `${lost}>`, `Number missing: ${lost}.`)];
  return gained ? [warning('numbers', `>${gained}`, `Number not in the source: ${gained}.`)] : [];
}
