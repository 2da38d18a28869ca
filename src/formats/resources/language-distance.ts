import { primaryLanguage } from '../../text/language-code.ts';

interface Locale {
  language: string;
  script: string | undefined;
  region: string | undefined;
  likelyRegion: string | undefined;
}

const MOST_CACHED = 2000;
const locales = new Map<string, Locale>();

/** The language's shortest code: `spa` and `ES_mx` give `es`. */
export function baseLanguage(code: string): string {
  const primary = primaryLanguage(code);
  const base = /^[a-z]{2,3}$/.test(primary) ? new Intl.Locale(primary).language : primary;
  // Files use the code of Norwegian and that of Bokmål alike.
  return base === 'nb' ? 'no' : base;
}

/** By hand, since files hold codes that Intl refuses, such as `DA-01`. `XX` stands for any region. */
function parse(code: string): Locale {
  const language = baseLanguage(code);
  const subtags = code.trim().toLowerCase().split(/[.@]/)[0].split(/[-_]/).slice(1);
  const script = subtags.find((subtag) => /^[a-z]{4}$/.test(subtag));
  const region = subtags.find((subtag) => /^(?!xx)(?:[a-z]{2}|\d{3})$/.test(subtag));
  const likely = /^[a-z]{2,3}$/.test(language) ? new Intl.Locale(language, { script, region }).maximize() : undefined;
  return { language, script: likely?.script, region, likelyRegion: likely?.region };
}

function localeOf(code: string): Locale {
  let locale = locales.get(code);
  if (!locale) {
    if (locales.size >= MOST_CACHED) locales.clear();
    locales.set(code, (locale = parse(code)));
  }
  return locale;
}

/** 0 for the very code, more for a variant further off, and Infinity for another language. */
export function languageDistance(wanted: string, found: string): number {
  if (wanted === found) return 0;
  const [a, b] = [localeOf(wanted), localeOf(found)];
  if (a.language !== b.language) return Infinity;
  const script = a.script === b.script ? 0 : 10;
  if (a.region === b.region) return script;
  if (a.likelyRegion === b.likelyRegion) return script + 1;
  return script + (b.region ? 3 : 2);
}
