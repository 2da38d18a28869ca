const COUNT = new Intl.NumberFormat('en');
const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const formatCount = (count: number): string => COUNT.format(count);
export const formatPercent = (percent: number): string => `${percent.toFixed(1).replace('-', '−')}%`;
export const formatMoment = (time: number): string => MOMENT.format(time);
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/** Files name languages with all sorts of codes, and one that is not understood is shown as it is. */
export function languageName(code: string): string {
  try {
    return LANGUAGES.of(code.replaceAll('_', '-')) ?? code;
  } catch {
    return code || 'Unknown language';
  }
}
