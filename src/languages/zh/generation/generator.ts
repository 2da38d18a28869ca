import type { Traits } from '../../../chart/lexeme.ts';
import type { Form, Generator } from '../../../engines/language.ts';
import wording from './wording.json' with { type: 'json' };

const GRADES = new Map(Object.entries(wording.grades));
const MEASURES = new Map(Object.entries(wording.measures));
const OWN_MEASURES = new Set(wording.ownMeasures.split(' '));
const COLLECTIVES = new Set(wording.collectives.split(' '));

const plain = (text: string): Form => ({ text, variant: '' });

/** 比 leaves no need for 更, so the bare form stays on the menu. */
function graded(sense: string, grade = ''): Form[] {
  const adverbs = GRADES.get(grade);
  if (!adverbs || /^[更最较]/.test(sense)) return [plain(sense)];
  const bare = sense.replace(/^很(?=.)/, '');
  return [...adverbs.map((adverb) => ({ text: adverb + bare, variant: adverb })), { text: bare, variant: 'ungraded' }];
}

/** 们 is never needed, and is wrong after a number. */
function takesPlural(sense: string, traits: Traits): boolean {
  const isPeople = traits.number === 'pl' && traits.class === 'person';
  return isPeople && !traits.counted && !COLLECTIVES.has(sense) && /(?!们)\p{sc=Han}$/u.test(sense);
}

function inflect(sense: string, category: string, traits: Traits): Form[] {
  if (category === 'adj' || category === 'adv') return graded(sense, traits.grade);
  if (category === 'noun' && takesPlural(sense, traits)) return [plain(sense), { text: `${sense}们`, variant: '们' }];
  if (category === 'num' && traits.counted && sense === '二') return [plain('两')];
  return [plain(sense)];
}

/** From a noun's traits, the usual one first. A unit is its own measure word: by its class, or by the trait `sense`. */
function measureWords({ clf, class: kind = '', sense = '' }: Traits): string[] {
  if (OWN_MEASURES.has(sense) || (!clf && (kind === 'measure' || kind === 'money'))) return [];
  return [...new Set([...(clf ? [clf] : []), ...(MEASURES.get(kind) ?? []), wording.generalMeasure])];
}

/** Chinese synthesis, in Simplified script. A numeral with the trait `counted` stands before a measure word. */
export const chineseGenerator: Generator = {
  inflect,
  supply(role, traits) {
    if (role === 'localiser') return traits.localiser?.split('/') ?? [];
    return role === 'measure' ? measureWords(traits) : [];
  },
};
