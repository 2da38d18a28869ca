// The focus stays in the editor while the menu is open; these ids tell a screen reader where it is in the menu.
export const MENU_ID = 'phrase-menu';
export const menuItemId = (item: number): string => `${MENU_ID}-${item}`;
