import type { Traits } from '../../chart/lexeme.ts';
import type { Form } from '../../engines/language.ts';
import table from './endings.json' with { type: 'json' };
import { conjugate, extend, negatives, passives, type Predicate } from './predicates.ts';

interface Ending {
  /** A suffix that begins with ! takes no tense. */
  forms: string[];
  polite?: string[];
  past?: string[];
  future?: string[];
  /** Suffixes that hold the negation. */
  negative?: { forms: string[]; polite: string[] };
  tenseless?: boolean;
  /** The tense is left to the last verb of the sentence, and marked only in a variant. */
  usuallyTenseless?: boolean;
  noFuture?: boolean;
}

interface Modal {
  forms: string[];
  negative: string[];
  perfect?: string;
  negativePerfect?: string;
}

const ENDINGS = new Map<string, Ending>(Object.entries(table.endings));
const MODALS = new Map<string, Modal>(Object.entries(table.modals));
const MOST_FORMS = 5;

/** A predicate with all that comes before its tense and ending. */
interface Group {
  predicate: Predicate;
  tense: string | undefined;
  variant: string;
}

const nameOf = (suffix: string): string => suffix.split('|')[0].replace('!', '');

/** Makes the variants of the first group, and keeps only the usual form of the others. */
const vary = (groups: Group[], variants: (group: Group) => Group[]): Group[] =>
  groups.flatMap((group, rank) =>
    variants(group)
      .slice(0, rank === 0 ? undefined : 1)
      .map((made, order) => (order === 0 ? { ...made, variant: group.variant } : made)),
  );

function modalGroups({ predicate, tense }: Group, name: string, traits: Traits, ending: Ending): Group[] {
  const modal = MODALS.get(name)!;
  const isDenied = traits.polarity === 'negative';
  const perfect =
    traits.aspect === 'perfect' && !ending.tenseless && (isDenied ? modal.negativePerfect : modal.perfect);
  const suffixes = [...(perfect ? [perfect] : []), ...(isDenied ? modal.negative : modal.forms)];
  return suffixes.map((suffix) => {
    // 지 않… gives way to the predicate's own negative: 없을 것이다.
    const denial = /^지 않(?:(았)|(아))?/.exec(suffix);
    const rest = denial ? (denial[1] ? '었' : denial[2] ? '어' : '') + suffix.slice(denial[0].length) : suffix;
    return {
      predicate: extend(denial ? negatives(predicate)[0] : predicate, rest),
      tense: suffix === perfect || name === 'will' ? undefined : traits.aspect === 'perfect' ? 'past' : tense,
      variant: nameOf(suffix),
    };
  });
}

function groupsOf(base: Predicate, traits: Traits, ending: Ending): Group[] {
  const { aspect, voice, polarity } = traits;
  const isFuture = traits.tense === 'future' || traits.modal === 'will';
  const saysWill = isFuture && !ending.future && !ending.tenseless && !ending.noFuture && !ending.usuallyTenseless;
  const modal = traits.modal !== 'will' && MODALS.has(traits.modal ?? '') ? traits.modal : saysWill && 'will';
  let groups: Group[] = [{ predicate: base, tense: isFuture ? 'future' : traits.tense, variant: '' }];
  const offer = (group: Group, predicates: Predicate[], variant: string): Group[] =>
    predicates.map((predicate) => ({ ...group, predicate, variant }));
  if (voice === 'passive') groups = vary(groups, (group) => offer(group, [...passives(base), base], 'other voice'));
  if (aspect === 'progressive' && base.kind === 'action')
    groups = vary(groups, (group) => offer(group, [extend(group.predicate, '고 있다'), group.predicate], 'simple'));
  if (modal) return vary(groups, (group) => modalGroups(group, modal, traits, ending));
  if (polarity === 'negative' && !ending.negative)
    groups = vary(groups, (group) => offer(group, negatives(group.predicate), 'other negative'));
  if (aspect === 'perfect' && !isFuture)
    return vary(groups, (group) => [
      { ...group, tense: 'past' },
      ...(group.predicate.kind === 'action'
        ? [{ predicate: extend(group.predicate, '어 오다'), tense: 'past', variant: 'continuing' }]
        : []),
      { ...group, tense: undefined, variant: 'present' },
    ]);
  if (base.kind !== 'action' || aspect || polarity || isFuture || ending.tenseless) return groups;
  // English has a simple tense where Korean often says that a state goes on: 살고 있다, 포함되어 있다.
  const ongoing = extend(groups[0].predicate, voice === 'passive' ? '어 있다' : '고 있다');
  return [...groups, { ...groups[0], predicate: ongoing, variant: 'ongoing' }];
}

function endingForms({ predicate, tense }: Group, ending: Ending, isPolite: boolean): Form[] {
  const tensed = tense === 'past' ? ending.past : tense === 'future' ? ending.future : undefined;
  const [own, other] = ending.polite && isPolite ? [ending.polite, ending.forms] : [ending.forms, ending.polite];
  const marksPast = tense === 'past' && !tensed && !ending.tenseless && predicate.kind !== 'past';
  const past = marksPast ? extend(predicate, '었다') : predicate;
  const make = (suffix: string, variant = nameOf(suffix)): Form => ({
    text: conjugate(suffix.startsWith('!') ? predicate : past, suffix.replace('!', '')),
    variant,
  });
  if (marksPast && ending.usuallyTenseless)
    return [make(`!${own[0]}`), make(own[0], 'past'), ...own.slice(1).map((suffix) => make(suffix))];
  return [...(tensed ?? own).map((suffix) => make(suffix)), ...(other ? [make(other[0], 'other style')] : [])];
}

/** The usual form of a predicate, then forms that differ from it in one thing. */
export function verbForms(base: Predicate, endingName: string, traits: Traits): Form[] {
  const listed = ENDINGS.get(endingName) ?? ENDINGS.get('final')!;
  const ending = traits.polarity === 'negative' && !traits.modal ? { ...listed, ...listed.negative } : listed;
  const isPolite = traits.style === 'polite';
  const [group, ...rivals] = groupsOf(base, traits, ending);
  const [usual, second, ...rest] = endingForms(group, ending, isPolite);
  const others = rivals.map((rival) => ({ ...endingForms(rival, ending, isPolite)[0], variant: rival.variant }));
  const forms = [usual, ...(second ? [second] : []), ...others.slice(0, 2), ...rest, ...others.slice(2)];
  return forms
    .filter((form, at) => forms.findIndex(({ text, variant }) => text === form.text || variant === form.variant) === at)
    .slice(0, MOST_FORMS);
}
