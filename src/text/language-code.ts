/** The language of a BCP 47 or POSIX code, without its script or region: `EN-us` and `en_GB` give `en`. */
export const primaryLanguage = (code: string): string =>
  code
    .trim()
    .split(/[-_.@]/)[0]
    .toLowerCase();
