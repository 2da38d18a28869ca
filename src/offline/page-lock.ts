/** Each open page holds a shared lock of this name followed by its script's address, which is unique to its build. */
export const PAGE_LOCK = 'chartwalk.page ';
