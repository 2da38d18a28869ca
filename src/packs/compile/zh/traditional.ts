import type { TraditionalPack } from '../../../pairs/en-zh/traditional.ts';
import { reversedExamples } from './model.ts';
import { packMap, readOpenCC } from './words.ts';

export default function compileTraditional(): TraditionalPack {
  const variants = { TW: readOpenCC('TWVariants'), HK: readOpenCC('HKVariants') };
  const characters = readOpenCC('STCharacters');
  const simplified = new Map(readOpenCC('TSCharacters'));
  const isSimplified = new Set([...simplified.values()]);
  for (const [standard, variant] of [...variants.TW, ...variants.HK]) {
    if (!simplified.has(variant) && !isSimplified.has(variant))
      simplified.set(variant, simplified.get(standard) ?? standard);
  }
  return {
    traditional: packMap(new Map([...characters, ...readOpenCC('STPhrases')])),
    variants: { TW: Object.fromEntries(variants.TW), HK: Object.fromEntries(variants.HK) },
    // Taiwan writes the particle 着 as 著, which is far commoner than the 著 of both scripts.
    simplified: { ...Object.fromEntries(simplified), 著: '着' },
    examples: reversedExamples(),
  };
}
