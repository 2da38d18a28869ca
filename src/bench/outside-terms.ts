import { readPack } from '../cli/pack-files.ts';
import { chrfScore, chrfStatistics } from '../metrics/chrf.ts';
import { sumStatistics } from '../metrics/statistics.ts';
import { readColumns } from '../packs/files.ts';
import type { Term } from '../text/bitext.ts';
import { plainSegment } from '../text/segment.ts';
import { openTranslator } from '../translator/index.ts';
import { rounded } from './scores.ts';

const TERMS = 100;
const SHORTEST = 6;

/** The tuning set's commonest long words, each with a made-up target that no engine would write. */
function frequentTerms(): Term[] {
  const counts = new Map<string, number>();
  for (const [text] of readColumns('../shared/data/tune/news.es-en.tsv', ['es']))
    for (const word of text.match(/(?<!\p{L})\p{Ll}+/gu) ?? [])
      if (word.length >= SHORTEST) counts.set(word, (counts.get(word) ?? 0) + 1);
  const letters = (number: number): string => String(number).replace(/\d/g, (digit) => 'bcdfghklmn'[Number(digit)]);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, TERMS)
    .map(([source], at) => ({ source, target: `zq${letters(100 + at)}ot` }));
}

/** How many occurrences of terms reach a draft that is built on Bergamot's, and how much of that draft stays. */
export async function benchOutsideTerms(): Promise<void> {
  const translator = await openTranslator({ from: 'es', to: 'en' }, readPack);
  translator.use({ memories: [], terms: frequentTerms() });
  let [occurrences, reached] = [0, 0];
  const kept: number[][] = [];
  for (const [source, text] of readColumns('../shared/data/test/news.es-en.tsv', ['es', 'mt:bergamot'])) {
    const segment = plainSegment(source);
    const hits = translator
      .findTerms(segment)
      .filter(({ start, end, term }) => source.slice(start, end).toLowerCase() === term.source);
    if (hits.length === 0) continue;
    const draft = translator.translate(segment, { outside: [{ engine: 'mt:bergamot', text }], menus: false }).text;
    for (const target of new Set(hits.map(({ term }) => term.target))) {
      const wanted = hits.filter(({ term }) => term.target === target).length;
      occurrences += wanted;
      reached += Math.min(wanted, draft.toLowerCase().split(target).length - 1);
    }
    kept.push(chrfStatistics(draft, text));
  }
  console.table({
    occurrences,
    'reach the draft, %': rounded((100 * reached) / occurrences),
    "chrF against Bergamot's": rounded(chrfScore(sumStatistics(kept))),
  });
}
