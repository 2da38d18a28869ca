import { attach, endsInOneOf } from './conjugation.ts';
import { lastSyllable } from './jamo.ts';
import words from './predicates.json' with { type: 'json' };

/** In the order in which `endings.json` lists a suffix's shapes. `past` is a stem in 었 or 겠. */
const KINDS = ['action', 'descriptive', 'existential', 'copula', 'past'] as const;
type Kind = (typeof KINDS)[number];

/** A dictionary form in -다, of which the last word conjugates. */
export interface Predicate {
  text: string;
  kind: Kind;
}

const DESCRIPTIVE = endsInOneOf(words.descriptive);
const ACTION = endsInOneOf(words.action);
const DESCRIPTIVE_LOOK_ALIKE = endsInOneOf(words.descriptiveLookAlikes);
const STATE_VERB = endsInOneOf(words.stateVerbs);
const COPULA = endsInOneOf(words.copula);
const ALREADY_PASSIVE = endsInOneOf(words.alreadyPassive);
const PASSIVE_WITH_BATDA = endsInOneOf(words.passiveWithBatda);
const PASSIVES = new Map(Object.entries(words.passives));
const OPPOSITES = new Map(Object.entries(words.opposites));

function kindOf(text: string, isAdjective: boolean): Kind {
  if (/[있없]다$/.test(text)) return 'existential';
  if (lastSyllable(text.slice(0, -1))?.final === 'ㅆ') return 'past';
  if (COPULA.test(text)) return 'copula';
  if (DESCRIPTIVE.test(text) || (isAdjective && DESCRIPTIVE_LOOK_ALIKE.test(text))) return 'descriptive';
  if (!isAdjective || ACTION.test(text)) return 'action';
  return text.endsWith('이다') ? 'copula' : 'descriptive';
}

export const predicate = (text: string, isAdjective = false): Predicate => ({ text, kind: kindOf(text, isAdjective) });

/** A verb that translates an adjective by its result, and so takes the past: 늙은, 늙었다. */
export const namesResult = ({ text, kind }: Predicate): boolean => kind === 'action' && STATE_VERB.test(text);

/** The noun before a copula keeps its 이 in 이었다 only after a consonant; a bound copula is fitted later. */
function attachToCopula(stem: string, suffix: string): string {
  const noun = stem.slice(0, -1);
  const afterVowel = stem.endsWith('이') && lastSyllable(noun)?.final === '';
  if (suffix.startsWith('~')) {
    if (!stem.endsWith('이')) return `${stem}게`;
    return noun + (afterVowel || lastSyllable(noun)?.final === 'ㄹ' ? suffix.slice(2) : suffix.slice(1));
  }
  if (suffix === '어요') return afterVowel ? `${noun}예요` : `${stem}에요`;
  return /^[어었]/.test(suffix) && !afterVowel ? stem + suffix : attach(stem, suffix);
}

/** `suffix` may list a shape for each kind of predicate, separated by |. */
export function conjugate({ text, kind }: Predicate, suffix: string): string {
  const shapes = suffix.split('|');
  const shape = shapes[KINDS.indexOf(kind)] || (kind !== 'action' && shapes[1]) || shapes[0];
  const stem = text.slice(0, -1);
  // 었 and 겠 take 어 whatever the vowel before them: 갔어요.
  if (kind === 'past' && /^[어었]/.test(shape)) return stem + shape;
  return kind === 'copula' ? attachToCopula(stem, shape) : attach(stem, shape);
}

/** Adds a suffix that ends in -다 and so makes a new predicate. */
export const extend = (base: Predicate, suffix: string): Predicate => predicate(conjugate(base, suffix));

/** The ways to deny a predicate, the usual one first. */
export function negatives(base: Predicate): Predicate[] {
  const { text, kind } = base;
  const long: Predicate = { text: conjugate(base, '지 않다'), kind: kind === 'action' ? kind : 'descriptive' };
  if (kind === 'copula') {
    if (text.endsWith('아니다') || text.endsWith('적이다')) return [long];
    const noun = text.slice(0, -2);
    return [{ text: `${noun}${lastSyllable(noun)?.final === '' ? '가' : '이'} 아니다`.replace(/^이 /, ''), kind }];
  }
  // After a verb, 있다 is an auxiliary and has no opposite: 달려 있지 않다.
  const word = /(?:(?<=^|[^ ]|[이가에수도] )[있없]다|(?<=^| )(?:알다|모르다))$/.exec(text);
  const unable = kind === 'action' ? [extend(base, '지 못하다')] : [];
  if (!word) return [long, ...unable];
  return [predicate(text.slice(0, word.index) + OPPOSITES.get(word[0])), ...(kind === 'action' ? unable : [long])];
}

/** The passives of a predicate, the usual one first. */
export function passives(base: Predicate): Predicate[] {
  const { text, kind } = base;
  if (kind !== 'action' || ALREADY_PASSIVE.test(text)) return [base];
  const start = text.lastIndexOf(' ') + 1;
  const [before, word] = [text.slice(0, start), text.slice(start)];
  if (word === '하다' && /게 $/.test(before)) return [predicate(`${before}되다`)];
  const listed = PASSIVES.get(word);
  // The verb's own object becomes its subject: 문을 열다 → 문이 열리다.
  if (listed) return [predicate(before.replace(/을 $/, '이 ').replace(/를 $/, '가 ') + listed)];
  const noun = /^(.{2,})(?:하다|시키다)$/.exec(word)?.[1];
  if (!noun || /[아어워]$/.test(noun)) return [extend(base, '어지다')];
  return (PASSIVE_WITH_BATDA.test(word) ? ['받다', '되다'] : ['되다']).map((verb) => predicate(before + noun + verb));
}
