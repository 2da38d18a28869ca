import { headerLanguages } from '../formats/document.ts';
import { readTestSet } from '../formats/test-set.ts';
import { addTestSet, type TestSetInfo } from '../storage/measuring.ts';
import { InputError } from '../text/input-error.ts';
import { primaryLanguage } from '../text/language-code.ts';
import type { LanguagePair } from '../translator/types.ts';

/** The chosen pair if the header has both its languages, or names fewer than two; else the header's first two. */
function pairOf(content: string | Uint8Array, name: string, chosen: LanguagePair): LanguagePair {
  const codes = [...new Set(headerLanguages(content, { ...chosen, name }))];
  const inHeader = (code: string): boolean => codes.map(primaryLanguage).includes(primaryLanguage(code));
  return codes.length < 2 || [chosen.from, chosen.to].every(inHeader) ? chosen : { from: codes[0], to: codes[1] };
}

export function importTestSet(content: string | Uint8Array, name: string, chosen: LanguagePair): Promise<TestSetInfo> {
  if (chosen.from === chosen.to) throw new InputError('Choose two different languages.');
  const pair = pairOf(content, name, chosen);
  return addTestSet(name.replace(/(?<=.)\.\w+$/, ''), pair, readTestSet(content, pair));
}
