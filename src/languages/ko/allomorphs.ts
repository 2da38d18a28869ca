import { finalSound } from './final-sound.ts';
import data from './particles.json' with { type: 'json' };

export const listed = (words: string): string[] => words.split(' ');

const ALTERNATIONS = listed(data.alternations).map((rule) => {
  const [full, short] = rule.replace('$', '').split('>');
  const [isFull, isShort] = [full, short].map(
    (start) => new RegExp(`^${start}${rule.includes('$') ? '(?![가-힣])' : ''}`),
  );
  return { full, short, isFull, isShort };
});

/** A form, given as after a consonant, as it is written after `host`. */
export function fit(host: string, form: string): string {
  const rule = ALTERNATIONS.find(({ isFull }) => isFull.test(form));
  const sound = rule && finalSound(host);
  if (!rule || sound === 'consonant' || (sound === 'rieul' && rule.full !== '으로')) return form;
  return sound ? rule.short + form.slice(rule.full.length) : form;
}

/** A written form as it is after a consonant. */
export function fold(written: string): string {
  const rule = ALTERNATIONS.find(({ isShort }) => isShort.test(written));
  return rule ? rule.full + written.slice(rule.short.length) : written;
}

function chains(): string[][] {
  const [structural, adverbial, focus, copula] = [data.structural, data.adverbial, data.focus, data.copula].map(listed);
  const own = [
    ...[...structural, ...adverbial, ...focus, ...copula].map((form) => [form]),
    ...adverbial.flatMap((first) => (first === '이나' ? [] : [...focus, '의'].map((second) => [first, second]))),
    ...[...structural, '은', '으로'].map((second) => ['만', second]),
  ];
  return [[data.plural], ...own, ...own.map((chain) => [data.plural, ...chain])];
}

/** The runs of bound forms that may end a word, by how they are written after a consonant: 에서는 is 에서 and 은. */
export const CHAINS = new Map(
  chains().map((chain) => [chain.reduce((written, form) => written + fit(written, form)), chain]),
);

/** Whether a written run of bound forms is right after `host`. */
export const agrees = (host: string, written: string): boolean =>
  fit(host, fold(written)) === written || listed(data.alsoAfterVowel).includes(written) || !finalSound(host);
