export const FILTER_TEXT_ID = 'filter-text';

export function focusFilter(): void {
  const input = document.getElementById(FILTER_TEXT_ID) as HTMLInputElement;
  input.focus();
  input.select();
}
