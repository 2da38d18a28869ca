import type { BoundForms } from '../../search/bound-forms.ts';
import type { Liaison } from '../../search/writing.ts';
import { agrees, fit, fold, listed } from './allomorphs.ts';
import numerals from './numerals.json' with { type: 'json' };
import data from './particles.json' with { type: 'json' };
import { chainOf, stemLength } from './pieces.ts';

const [STRUCTURAL, ADVERBIAL, FOCUS, ALSO_WORDS] = [data.structural, data.adverbial, data.focus, data.alsoWords].map(
  (forms) => new Set(listed(forms)),
);
const USUAL = listed(data.usual).map((form) => `-${form}`);

const [UNITS, SUFFIXES] = [numerals.units, data.suffixes].map((forms) => new Set(listed(forms)));

const isMarked = (text: string): boolean => /^-[가-힣]/.test(text);
const firstWord = (text: string): string => /^[가-힣]*/.exec(text)![0];
const isCopula = (form: string): boolean => /^(?:이(?!나$)[가-힣]|[인일임입])/.test(form);

function weaker(first: string, second: string): 'first' | 'second' | undefined {
  if (!isMarked(first) || !isMarked(second)) return undefined;
  const last = chainOf(first.slice(1))?.at(-1);
  const next = chainOf(firstWord(second.slice(1)))?.[0] ?? firstWord(second.slice(1));
  // After a form such as 에 대해 or 이기, the subject and object particles are the doubtful ones.
  if (!last) return first.includes(' ') && !isCopula(first.slice(1)) && /^[이을]$/.test(next) ? 'second' : undefined;
  if (last === next || next === data.plural) return 'second';
  if (last === data.plural || last === '만' || isCopula(last)) return undefined;
  if (STRUCTURAL.has(last)) return 'first';
  if (FOCUS.has(last)) return STRUCTURAL.has(next) ? 'second' : 'first';
  if (FOCUS.has(next) || next === '의' || isCopula(next) || /^(?:부터|까지)$/.test(next)) return undefined;
  return STRUCTURAL.has(next) || ADVERBIAL.has(next) ? 'second' : undefined;
}

/** A form with a word after it, as in 을 위해, says too much to be dropped. */
function clash(first: string, second: string): 'first' | 'second' | undefined {
  const loser = weaker(first, second);
  if (loser !== 'second' || !second.includes(' ')) return loser;
  return first.includes(' ') ? undefined : 'first';
}

export const koreanBoundForms: BoundForms = {
  isMarked,
  attach(host, text) {
    if (!text.includes('-')) return text;
    const [free, ...forms] = text.split(/(?:^| )-(?=[가-힣])/);
    return forms.reduce((written, form) => written + fit(host.slice(-80) + written, fold(form)), free);
  },
  clash,
  mark: (written) => (chainOf(firstWord(written)) ? `-${fold(written)}` : undefined),
  isAlsoWord: (written) => ALSO_WORDS.has(firstWord(written)),
  agree: (host, written) =>
    !chainOf(firstWord(written)) || agrees(host, firstWord(written)) ? written : fit(host, fold(written)),
  stemLength(text) {
    const word = /\S*$/.exec(text)![0];
    return text.length - word.length + stemLength(word);
  },
  rivals: (marked) => (isCopula(marked.slice(1)) || marked === `-${data.plural}` ? [] : USUAL),
};

/** No Korean word changes for the one after it; particles change for the one before. */
export const koreanLiaison: Liaison = Object.assign((text: string): string => text, {
  bound: koreanBoundForms,
  clings: (left: string, right: string) =>
    right === '(' ||
    (/\d[만억조천]?여?$/.test(left.slice(-4)) && UNITS.has(right)) ||
    (SUFFIXES.has(right) && /[가-힣]{2}$/.test(left.slice(-2))),
});
