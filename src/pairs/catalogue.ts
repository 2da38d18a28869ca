import { openEnglishKorean } from './en-ko/pair.ts';
import { openEnglishChinese } from './en-zh/pair.ts';
import { openSpanishEnglish } from './es-en/pair.ts';
import type { PackLoader, Pair } from './pair.ts';
import { openChineseEnglish } from './zh-en/pair.ts';

/** The pairs that have a pack, by their primary language codes. */
export const PAIRS: Readonly<Record<string, ((load: PackLoader) => Promise<Pair>) | undefined>> = {
  'es-en': openSpanishEnglish,
  'zh-en': openChineseEnglish,
  'en-ko': openEnglishKorean,
  'en-zh': openEnglishChinese,
};
