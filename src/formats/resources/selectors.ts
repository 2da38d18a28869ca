// Takes one direction of one language pair out of entries in any number of languages.
import type { MemoryUnit, Term } from '../../text/bitext.ts';
import { languageDistance } from './language-distance.ts';
import type { ResourceEntry, Variant } from './types.ts';

/** Every source with every target, in the two different codes that are nearest to those asked for. */
export function pairsOf({ variants }: ResourceEntry, from: string, to: string): [Variant, Variant][] {
  // Where a file names no language, order is all there is.
  if (variants.every(({ language }) => !language)) return variants.slice(1).map((target) => [variants[0], target]);

  // The usual entry, at a fraction of the cost.
  if (variants.length === 2 && from !== to && variants[0].language === from && variants[1].language === to)
    return [[variants[0], variants[1]]];

  const codes = [...new Set(variants.map(({ language }) => language))];
  const distance = (wanted: string, code: string): number => (code ? languageDistance(wanted, code) : 100);
  let [least, sourceCode, targetCode] = [Infinity, '', ''];
  for (const source of codes) {
    const near = distance(from, source);
    if (near >= least) continue;
    for (const target of codes) {
      const sum = source === target ? Infinity : near + distance(to, target);
      if (sum < least) [least, sourceCode, targetCode] = [sum, source, target];
    }
  }
  const pairs: [Variant, Variant][] = [];
  if (least === Infinity) return pairs;
  for (const source of variants) {
    if (source.language !== sourceCode) continue;
    for (const target of variants) if (target.language === targetCode) pairs.push([source, target]);
  }
  return pairs;
}

/** A forbidden target gives no unit. */
export function unitsOf(entries: Iterable<ResourceEntry>, from: string, to: string): MemoryUnit[] {
  const units: MemoryUnit[] = [];
  for (const entry of entries) {
    for (const [{ segment: source, previous }, { segment: target, forbidden }] of pairsOf(entry, from, to)) {
      if (!forbidden) units.push(previous === undefined ? { source, target } : { source, target, previous });
    }
  }
  return units;
}

/** A forbidden source is still looked for: the document's author may have used it. */
export function termsOf(entries: Iterable<ResourceEntry>, from: string, to: string): Term[] {
  return Array.from(entries).flatMap((entry) =>
    pairsOf(entry, from, to).map(([source, target]) => ({
      source: source.segment.text.trim(),
      target: target.segment.text.trim(),
      ...(target.forbidden && { forbidden: true }),
      ...(entry.note && { note: entry.note }),
    })),
  );
}
