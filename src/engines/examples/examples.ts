import type { Chart, Edge, Span } from '../../chart/chart.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import type { ExampleBase, Fragment, Query } from '../../memory/index.ts';
import { isInitial } from '../../text/casing.ts';
import { isUnspaced } from '../../text/tokens.ts';
import { FragmentRenderer } from './fragment-rendering.ts';
import { swaps, type Movable } from './reordering.ts';

export interface ExamplesOptions {
  /** Names the engine, and begins the names of its features. */
  name: string;
  /** The fewest tokens that make a fragment. */
  shortest: number;
}

const MATCH_QUALITY: Record<Fragment['match'], number> = { exact: 1, pattern: 0.9, relative: 0.5 };

/** Long fragments, and those whose examples agree, are better. */
function qualityOf({ start, end, match, translations, sampled }: Fragment): number {
  const agreement = translations[0].count / sampled;
  return MATCH_QUALITY[match] * (1 - 0.5 / (end - start)) * (0.5 + 0.5 * Math.min(1, agreement));
}

/** Numbers, code, names, and words of a cased script amid text without spaces. */
function queries({ tokens }: Chart, { start, end }: Span): Query[] {
  const unspaced = tokens.some(({ text }) => isUnspaced(text));
  return tokens.slice(start, end).map(({ key, text }, i) => ({
    key,
    looksLiteral:
      /[\d_]|.\p{Lu}/u.test(text) ||
      (/^\p{Lu}/u.test(text) && !isInitial(tokens, start + i)) ||
      (unspaced && /^[\p{Lu}\p{Ll}]/u.test(text)),
  }));
}

/** Translates the fragments of the input that occur in a base of examples. */
export function examples(base: ExampleBase, { name, shortest }: ExamplesOptions): Recognizer {
  return {
    name,
    recognize(chart: Chart, span: Span): Edge[] {
      const input = queries(chart, span);
      const bySpan = new Map<string, Fragment[]>();
      for (const found of base.fragments(input, shortest)) {
        const fragment = { ...found, start: span.start + found.start, end: span.start + found.end };
        const key = `${fragment.start} ${fragment.end}`;
        bySpan.set(key, [...(bySpan.get(key) ?? []), fragment]);
      }
      const renderer = new FragmentRenderer(name, chart, base.similarityTo(input));
      const edges = Array.from(bySpan.values(), (fragments): Movable => {
        const { start, end, passesPrevious, passesNext } = fragments[0];
        const quality = Math.max(...fragments.map(qualityOf));
        return { start, end, engine: name, quality, rendering: renderer.render(fragments), passesPrevious, passesNext };
      });
      return [...edges, ...swaps(edges, chart.size)];
    },
  };
}
