// Which plural forms a language has, and which numbers each serves.
import { primaryLanguage } from '../../../text/language-code.ts';
import RULES from './plural-rules.json' with { type: 'json' };

export interface PluralForms {
  /** The value of the header's Plural-Forms. */
  rule: string;
  /** For each form, the numbers up to `LARGEST` that take it. */
  numbers: number[][];
}

type Expression = (n: number) => number;

const LARGEST = 1000;
const MOST_FORMS = 12;
const LONGEST_RULE = 1000;
/** C's binary operators, the loosest first. */
const OPERATORS: Record<string, (a: number, b: number) => number | boolean>[] = [
  { '||': (a, b) => Boolean(a || b) },
  { '&&': (a, b) => Boolean(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

function parseExpression(text: string): Expression | undefined {
  const tokens = text.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  let at = 0;
  let isSound = true;
  const accept = (token: string): boolean => tokens[at] === token && ++at > 0;
  function operand(): Expression {
    if (accept('n')) return (n) => n;
    if (accept('!')) {
      const negated = operand();
      return (n) => Number(!negated(n));
    }
    if (accept('(')) {
      const inner = conditional();
      isSound &&= accept(')');
      return inner;
    }
    const value = Number(tokens[at++]);
    isSound &&= !Number.isNaN(value);
    return () => value;
  }
  function binary(level: number): Expression {
    if (level === OPERATORS.length) return operand();
    let result = binary(level + 1);
    while (Object.hasOwn(OPERATORS[level], tokens[at])) {
      const [left, apply, right] = [result, OPERATORS[level][tokens[at++]], binary(level + 1)];
      result = (n) => Number(apply(left(n), right(n)));
    }
    return result;
  }
  function conditional(): Expression {
    const condition = binary(0);
    if (!accept('?')) return condition;
    const then = conditional();
    isSound &&= accept(':');
    const otherwise = conditional();
    return (n) => (condition(n) ? then(n) : otherwise(n));
  }
  const expression = conditional();
  return isSound && at === tokens.length ? expression : undefined;
}

/** Undefined unless the rule is real: a template's `nplurals=INTEGER` is not, nor one that names a form it lacks. */
export function parsePluralForms(rule = ''): PluralForms | undefined {
  if (rule.length > LONGEST_RULE) return undefined;
  const count = Number(/nplurals=\s*(\d+)/.exec(rule)?.[1]);
  const formOf = parseExpression(/\bplural=([^;]*)/.exec(rule)?.[1] ?? '');
  if (!formOf || !(count <= MOST_FORMS)) return undefined;
  const numbers = Array.from({ length: count }, (): number[] => []);
  for (let n = 0; n <= LARGEST; n++) if (!numbers[formOf(n)]?.push(n)) return undefined;
  return { rule, numbers };
}

export function usualPluralForms(language: string): PluralForms | undefined {
  const ruleFor = (code: string): string | undefined =>
    RULES.find(({ languages }) => languages.split(' ').includes(code))?.rule;
  return parsePluralForms(ruleFor(language.toLowerCase()) ?? ruleFor(primaryLanguage(language)));
}

/** As msgfmt counts: a form for so few numbers may spell the number out and drop its placeholder. */
export const servesFew = (numbers: readonly number[]): boolean => numbers.length < 5;

export function describeForm({ numbers }: PluralForms, form: number): string {
  if (numbers.length === 1) return 'For every number';
  const served = numbers[form];
  const examples = served.length === 0 ? 'fractions or large numbers' : `n = ${served.slice(0, 6).join(', ')}`;
  return `Plural form ${form + 1} of ${numbers.length}, for ${examples}${served.length > 6 ? '…' : ''}`;
}
