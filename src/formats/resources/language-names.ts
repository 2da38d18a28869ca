// Reads a heading such as "es-MX", "spa", "Español" or "English (United Kingdom)" as a language.
import { baseLanguage } from './language-distance.ts';

const NAMING_LOCALES = ['en', 'es', 'fr', 'de', 'it', 'pt', 'nl', 'pl', 'ru', 'zh', 'zh-Hant', 'ja', 'ko'];
const CODE = /^[a-z]{2,3}(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{2,3})){0,2}$/i;
// Their codes have three letters and no shorter form. Most other such codes are also words.
const THREE_LETTER = ['ast', 'ceb', 'ckb', 'fil', 'haw', 'hmn', 'kab', 'kok', 'nso', 'yue'];
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const TWO_LETTERS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const QUALIFIERS = { simplified: 'Hans', traditional: 'Hant', uk: 'GB', us: 'US', 'latin america': '419' };

const fold = (name: string): string => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
const namer = (locale: string, type: 'language' | 'region'): Intl.DisplayNames =>
  new Intl.DisplayNames([locale], { type, fallback: 'none' });

interface Names {
  codes: Set<string>;
  languages: Map<string, string>;
  qualifiers: Map<string, string>;
}
let names: Names | undefined;

function listNames(): Names {
  const english = namer('en', 'language');
  const codes = [...TWO_LETTERS.filter((code) => new Intl.Locale(code).language === code), ...THREE_LETTER].filter(
    (code) => english.of(code),
  );
  const languages = new Map<string, string>();
  const add = (code: string, name: string | undefined): void => {
    if (name && !languages.has(fold(name))) languages.set(fold(name), code);
  };
  for (const locale of NAMING_LOCALES) {
    const local = namer(locale, 'language');
    for (const code of [...codes, 'zh-Hans', 'zh-Hant', 'pt-BR', 'en-GB', 'en-US']) add(code, local.of(code));
  }
  for (const code of codes) add(code, namer(code, 'language').of(code));

  const regions = namer('en', 'region');
  const qualifiers = new Map(Object.entries(QUALIFIERS));
  for (const code of TWO_LETTERS) {
    const { region } = new Intl.Locale(`und-${code}`);
    const name = region && regions.of(region);
    if (name) qualifiers.set(fold(name), region);
  }
  return { codes: new Set(codes), languages, qualifiers };
}

/** The code that a heading is, as written, or that it names. */
export function languageNamed(heading: string): string | undefined {
  const { codes, languages, qualifiers } = (names ??= listNames());
  if (CODE.test(heading) && codes.has(baseLanguage(heading))) return heading;
  const whole = languages.get(fold(heading));
  const parts = whole || heading.length > 60 ? null : /^([^([]+)[([]([^()[\]]+)[)\]]$/.exec(heading);
  if (!parts) return whole;

  const [outer, inner] = [parts[1].trim(), parts[2].trim()];
  const language = languageNamed(outer);
  if (!language) return undefined;
  if (CODE.test(inner) && baseLanguage(inner) === baseLanguage(language)) return inner;
  const qualifier = qualifiers.get(fold(inner)) ?? (/^[A-Z]{2}$/.test(inner) ? inner : undefined);
  return qualifier ? `${language}-${qualifier}` : language;
}
