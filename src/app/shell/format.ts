const COUNT = new Intl.NumberFormat('en');
const LANGUAGES = new Intl.DisplayNames('en', { type: 'language' });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const formatCount = (count: number): string => COUNT.format(count);
export const formatPercent = (percent: number): string => `${percent.toFixed(1).replace('-', '−')}%`;
export const formatMoment = (time: number): string => MOMENT.format(time);
export const languageName = (code: string): string => LANGUAGES.of(code) ?? code;
