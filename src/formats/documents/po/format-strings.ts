// Whether a program could use a translation as its format string, as `msgfmt -c` judges it.
import { placeholdersIn } from '../../../text/placeholders.ts';

/** The type of each argument, by its number or name. Undefined if the string is malformed. */
type Arguments = Map<string, string> | undefined;

const DIRECTIVE =
  /%(?:(\d+)\$|\(([^()]*)\))?([-+ #0'I]*(?:\*|[1-9]\d*)?(?:\.(?:\*|\d*))?)(hh?|ll?|[Lqjzt])?(<PRI\w+>|[^]?)/g;
/** Conversions that take the same type. */
const TYPES = ['di', 'ouxX', 'eEfFgGaA', 'c', 's', 'p', 'n', '@', 'b', 'j', 'C', 'S'];
const PYTHON_TYPES = ['diouxX', 'eEfFgG', 'c', 'sra'];
const NUMBERED_PRINTF = /^(?:c|objc|php|perl|awk|javascript|java-printf|tcl|ruby|elisp)$/;
const PLAIN_PRINTF = /^(?:python|lua)$/;
const BRACES = /^(?:python-brace|csharp|java)$/;

function printfArguments(text: string, language: string): Arguments {
  const found = new Map<string, string>();
  const styles = new Set<string>();
  let next = 1;
  for (const [whole, number, name, width, size = '', conversion] of text.matchAll(DIRECTIVE)) {
    if (whole === '%%' || (whole === '%m' && language === 'c')) continue;
    const types = language === 'python' ? PYTHON_TYPES : TYPES;
    const type = conversion.length === 1 ? types.find((letters) => letters.includes(conversion)) : conversion;
    if (!type || (name !== undefined && language !== 'python') || (number && PLAIN_PRINTF.test(language)))
      return undefined;
    styles.add(number ? 'numbered' : name === undefined ? 'plain' : 'named');
    for (const character of width) if (character === '*') found.set(String(next++), 'di');
    const key = number ?? (name === undefined ? String(next++) : `(${name})`);
    if ((found.get(key) ?? size + type) !== size + type) return undefined;
    found.set(key, size + type);
  }
  const hasGap =
    styles.has('numbered') && [...found.keys()].some((key) => !(Number(key) >= 1 && Number(key) <= found.size));
  return styles.size > 1 || hasGap ? undefined : found;
}

function braceArguments(text: string, language: string): Arguments {
  // Java quotes with apostrophes, so a lone one hides the placeholders after it.
  const active = language === 'java' ? text.replace(/'[^']*'?/g, '') : text.replace(/\{\{|(\{[^{}]*\})|\}\}/g, '$1');
  const field =
    language === 'python-brace' ? /\{([\w.[\]]*(?:[!:][^{}]*)?)\}/g : /\{(\d+)(?:[,:](?:[^{}]|\{[^{}]*\})*)?\}/g;
  if (/[{}]/.test(active.replace(field, ''))) return undefined;
  return new Map([...active.matchAll(field)].map(([, name]) => [name, '']));
}

function argumentsOf(text: string, language: string): Arguments {
  if (NUMBERED_PRINTF.test(language) || PLAIN_PRINTF.test(language)) return printfArguments(text, language);
  if (BRACES.test(language)) return braceArguments(text, language);
  const own = /^(?:qt|kde)/.test(language) ? /%L?(?:\d\d?|n)/g : language === 'sh' ? /\$\{?\w+/g : undefined;
  return new Map((own ? (text.match(own) ?? []) : placeholdersIn(text)).map((name) => [name, '']));
}

function agrees(source: string, target: string, language: string, mayOmit: boolean): boolean {
  const [wanted, found] = [argumentsOf(source, language), argumentsOf(target, language)];
  if (!wanted) return true;
  if (!found || [...found].some(([key, type]) => wanted.get(key) !== type)) return false;
  // Python must use up a tuple.
  return found.size === wanted.size || (mayOmit && !(language === 'python' && wanted.has('1')));
}

/** Numbers plain directives by the first argument of their type that is still free. */
function numbered(source: string, target: string, language: string): string {
  const free = new Map(printfArguments(source, language));
  return target.replace(DIRECTIVE, (directive) => {
    const type = printfArguments(directive, language)?.get('1');
    const [number] = [...free].find(([, wanted]) => wanted === type) ?? [];
    return number && free.delete(number) ? `%${number}$${directive.slice(1)}` : directive;
  });
}

/** The target, with its directives numbered if only their order is wrong. Undefined if it cannot be used. */
export function usableFormat(
  source: string,
  target: string,
  flags: readonly string[],
  mayOmit: boolean,
): string | undefined {
  const languages = flags.flatMap((flag) => /^(?!no-)(?:possible-)?(.+)-format$/.exec(flag)?.[1] ?? []);
  const numbering = languages.filter((language) => NUMBERED_PRINTF.test(language));
  return [target, ...numbering.map((language) => numbered(source, target, language))].find((text) =>
    languages.every((language) => agrees(source, text, language, mayOmit)),
  );
}
