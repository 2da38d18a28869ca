import type { EditorState } from '../editing/store.ts';
import { menuItems } from './items.ts';

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** Gives a key to the open menu, and says whether it took it. Other keys go to the text, which closes the menu. */
export function pressInMenu(state: EditorState, { key, ctrlKey, metaKey, altKey }: KeyPress): boolean {
  const { menuItem, menuFilter } = state;
  if (menuItem === undefined) return false;
  const isCharacter = [...key].length === 1;
  // Option and AltGr type characters, which belong to a filter that has been begun.
  if (metaKey || ((ctrlKey || altKey) && !(altKey && isCharacter && menuFilter))) return false;
  const menu = menuItems(state);
  const digit = !menuFilter && /^[1-9]$/.test(key) ? menu[Number(key) - 1] : undefined;

  if (digit) state.pick(digit);
  else if (isCharacter && (menuFilter || /[\p{L}\p{N}]/u.test(key))) state.setMenuFilter(menuFilter + key);
  else if (key === 'Backspace' && menuFilter) state.setMenuFilter([...menuFilter].slice(0, -1).join(''));
  else if (key === 'Enter' && menu[menuItem]) state.pick(menu[menuItem]);
  else if (key === 'Enter' || key === 'Escape') state.setMenuItem(undefined);
  else if (key === 'ArrowDown' && menu.length > 0) state.setMenuItem((menuItem + 1) % menu.length);
  else if (key === 'ArrowUp' && menu.length > 0) state.setMenuItem((menuItem + menu.length - 1) % menu.length);
  else return false;
  return true;
}
