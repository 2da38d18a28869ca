const RIGHT_TO_LEFT_SCRIPTS = new Set(['Adlm', 'Arab', 'Aran', 'Hebr', 'Mand', 'Nkoo', 'Rohg', 'Samr', 'Syrc', 'Thaa']);
const known = new Map<string, 'ltr' | 'rtl'>();

/** By the language's script, since Firefox has no `getTextInfo`. */
export function directionOf(language: string): 'ltr' | 'rtl' {
  if (!known.has(language)) {
    try {
      const { script = '' } = new Intl.Locale(language).maximize();
      known.set(language, RIGHT_TO_LEFT_SCRIPTS.has(script) ? 'rtl' : 'ltr');
    } catch {
      known.set(language, 'ltr');
    }
  }
  return known.get(language)!;
}
