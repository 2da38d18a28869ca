import { primaryLanguage } from '../../text/language-code.ts';
import data from './punctuation.json' with { type: 'json' };
import { type CheckedLanguages, type Warning, warning } from './warning.ts';

const OWN: Record<string, Record<string, string | undefined> | undefined> = data.own;
const SPACE_BEFORE: Record<string, string | undefined> = data.spaceBefore;
/** Languages differ on whether the mark goes inside these. */
const CLOSING = /[\s\p{Pe}\p{Pf}\p{Pi}\p{Cf}"'＂]/u;
/** The dot of "U.S.", "p. m." or "etc." need not end a sentence. */
const ABBREVIATION = /(?:\p{L}\. ?\p{L}{1,2}|(?<!\p{L})(?:etc|usw|Inc|Ltd|Co|Corp|Jr|\p{Lu}))\.$/u;
const LONGEST_ABBREVIATION = 8;

function withoutClosing(text: string): string {
  let end = text.length;
  while (end > 0 && CLOSING.test(text[end - 1])) end--;
  return text.slice(0, end);
}

/** The jobs that a text's last mark may be doing; '' for none. */
function endingsOf(whole: string, language: string): string[] {
  const text = withoutClosing(whole).slice(-LONGEST_ABBREVIATION);
  if (/\.\.\.$|。。。$/.test(text)) return ['ellipsis'];
  const last = text.at(-1) ?? ' ';
  const names = Object.entries(data.endings)
    .filter(([name, marks]) => (marks + (OWN[language]?.[name] ?? '')).includes(last))
    .map(([name]) => name);
  if (/[?？][!！]$/.test(text)) names.push('question mark');
  return names.length === 0 || ABBREVIATION.test(text) ? [...names, ''] : names;
}

export function checkEnding(source: string, target: string, languages: CheckedLanguages): Warning[] {
  const [from, to] = [languages.from, languages.to].map(primaryLanguage);
  if (data.unmarked.includes(from) || data.unmarked.includes(to)) return [];
  const [wanted, found] = [endingsOf(source, from), endingsOf(target, to)];
  if (wanted.some((name) => found.includes(name))) return [];
  const named = (name: string): string => (name ? `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}` : 'no mark');
  const message = `The source ends with ${named(wanted[0])}, the translation with ${named(found[0])}.`;
  return [warning('punctuation', `${wanted[0]}>${found[0]}`, message)];
}

/** What the source does too is taken to be meant. Tags and placeholders must be masked, since they part spaces. */
export function checkSpaces(source: string, target: string, { from, to }: CheckedLanguages): Warning[] {
  const warnings: Warning[] = [];
  const doubled = /(\S{1,20})[ \u00a0]{2,}(?=\S)/u;
  const double = doubled.exec(target);
  if (double && !doubled.test(source)) {
    warnings.push(warning('spaces', `double ${double[1]}`, `Double space after “${double[1]}”.`));
  }
  for (const [edge, verb, pattern] of [
    ['leading', 'starts', /^\s/],
    ['trailing', 'ends', /\s$/],
  ] as const) {
    // A full-width mark brings its own space.
    if (pattern.test(source) === pattern.test(target) || /[。：，！？]$/.test(target)) continue;
    const side = pattern.test(target) ? 'translation' : 'source';
    warnings.push(warning('spaces', `${edge} ${side}`, `Only the ${side} ${verb} with a space.`));
  }
  const spacedMarks = (text: string, language: string): string[] =>
    [...text.matchAll(/(?<=[^\s.])[ \u00a0\u202f]+([,.;:!?،؟](?=\s|$)(?! \.)|[，。；：！？、])/g)]
      .map(([, mark]) => mark)
      .filter((mark) => !SPACE_BEFORE[primaryLanguage(language)]?.includes(mark));
  const meant = spacedMarks(source, from);
  for (const mark of new Set(spacedMarks(target, to))) {
    if (!meant.includes(mark)) warnings.push(warning('spaces', `before ${mark}`, `Space before “${mark}”.`));
  }
  return warnings;
}
