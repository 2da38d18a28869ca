import { openEnglishKorean } from './en-ko/pair.ts';
import { openEnglishChinese } from './en-zh/pair.ts';
import { inScriptOf } from './en-zh/traditional.ts';
import { openSpanishEnglish } from './es-en/pair.ts';
import type { PackLoader, Pair } from './pair.ts';
import { openChineseEnglish } from './zh-en/pair.ts';
import { openChineseKorean } from './zh-ko/pair.ts';

/** The pairs that have a pack, by their primary language codes. `to` is the whole code of the target. */
export const PAIRS: Readonly<Record<string, ((load: PackLoader, to: string) => Promise<Pair>) | undefined>> = {
  'es-en': openSpanishEnglish,
  'zh-en': openChineseEnglish,
  'en-ko': openEnglishKorean,
  'en-zh': async (load, to) => inScriptOf(to, await openEnglishChinese(load), load),
  'zh-ko': openChineseKorean,
};
