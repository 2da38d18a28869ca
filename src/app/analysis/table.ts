import { writeRow } from '../../formats/resources/write.ts';
import {
  type Analysis,
  BAND_NAMES,
  BANDS,
  rateOf,
  type Rates,
  sumAnalyses,
  totalOf,
  weightedSize,
} from '../../metrics/analysis.ts';

export interface NamedAnalysis {
  name: string;
  analysis: Analysis;
}

/** The whole job first, if it has several files. */
export function withTotal(analyses: readonly Analysis[], names: readonly string[]): NamedAnalysis[] {
  const files = analyses.map((analysis, at) => ({ name: names[at], analysis }));
  return files.length > 1 ? [{ name: 'All files', analysis: sumAnalyses(analyses) }, ...files] : files;
}

export const percentOf = (rate: number): number => Math.round(rate * 10_000) / 100;

export function writeAnalysis(parts: readonly NamedAnalysis[], unit: string, rates: Rates | undefined): string {
  const header = ['file', 'band', 'segments', unit, 'weight %', `weighted ${unit}`];
  const lines = parts.flatMap(({ name, analysis }) => {
    const total = totalOf(analysis);
    return [
      ...BAND_NAMES.map((band) => {
        const { segments, size } = analysis[band];
        const weighted = weightedSize(analysis, rates, [band]).toFixed(2);
        return [name, BANDS[band].label, segments, size, percentOf(rateOf(band, rates)), weighted];
      }),
      [name, 'Total', total.segments, total.size, '', weightedSize(analysis, rates).toFixed(2)],
    ];
  });
  // Without the byte-order mark, Excel reads a legacy code page.
  return `\ufeff${[header, ...lines].map((cells) => writeRow(cells.map(String))).join('')}`;
}
