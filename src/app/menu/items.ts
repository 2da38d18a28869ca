import type { Alternative } from '../../chart/draft.ts';
import { choicesOver } from '../chart/spans.ts';
import { activeTarget } from '../editing/document.ts';
import { menuOf, TYPED } from '../editing/phrases.ts';
import type { EditorState } from '../editing/store.ts';

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Matches at the start come first, then those at a later word, then the rest. The typed text itself comes last. */
export function filterMenu(menu: readonly Alternative[], filter: string): readonly Alternative[] {
  const typed = filter.trim();
  if (typed === '') return menu;
  const wanted = fold(filter);
  const rank = ({ text }: Alternative): number =>
    fold(text).startsWith(wanted) ? 0 : fold(text).includes(` ${wanted}`) ? 1 : 2;
  const found = menu.filter(({ text }) => fold(text).includes(wanted)).sort((a, b) => rank(a) - rank(b));
  return found.some(({ text }) => text === typed) ? found : [...found, { text: typed, engine: TYPED }];
}

/** What the open menu lists. */
export function menuItems(state: EditorState): readonly Alternative[] {
  const { phrase, menuSpan, menuFilter } = state;
  if (phrase === undefined) return [];
  const target = activeTarget(state);
  return filterMenu(menuSpan ? choicesOver(menuSpan) : menuOf(target, target.phrases[phrase]), menuFilter);
}
