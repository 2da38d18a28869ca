import { menuOf } from '../editing/phrases.ts';
import { activeTarget, type EditorState } from '../editing/store.ts';

/** Gives a key to the open menu, and says whether it took it. Other keys type, which closes the menu. */
export function pressInMenu(state: EditorState, key: string): boolean {
  const { phrase, menuItem } = state;
  if (phrase === undefined || menuItem === undefined) return false;
  const target = activeTarget(state);
  const menu = menuOf(target, target.phrases[phrase]);
  const digit = /^[1-9]$/.test(key) ? menu[Number(key) - 1] : undefined;

  if (digit) state.pick(digit);
  else if (key === 'Enter' && menu[menuItem]) state.pick(menu[menuItem]);
  else if (key === 'Enter' || key === 'Escape') state.setMenuItem(undefined);
  else if (key === 'ArrowDown' && menu.length > 0) state.setMenuItem((menuItem + 1) % menu.length);
  else if (key === 'ArrowUp' && menu.length > 0) state.setMenuItem((menuItem + menu.length - 1) % menu.length);
  else return false;
  return true;
}
