import { primaryLanguage } from '../../text/language-code.ts';

export interface Pair {
  from: string;
  to: string;
}

function localeOf(code: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(code.replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

/** A code's language, its stated region, and its stated or usual script: `zh-TW` is written in `Hant`. */
export function subtags(code: string): { language: string; region?: string; script?: string } {
  const locale = localeOf(code);
  return { language: primaryLanguage(code), region: locale?.region, script: locale?.maximize().script };
}

export function englishName(code: string): string {
  const locale = localeOf(code);
  return (locale && new Intl.DisplayNames('en', { type: 'language' }).of(locale.baseName)) ?? code;
}

export const pairName = ({ from, to }: Pair): string => `${englishName(from)} to ${englishName(to)}`;
