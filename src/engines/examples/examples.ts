import type { Chart, Edge, Span } from '../../chart/chart.ts';
import { SOURCE, type Recognizer } from '../../chart/pipeline.ts';
import { rankedSlot } from '../../chart/rendering.ts';
import type { Fragment, Query } from '../../memory/index.ts';
import { isInitial } from '../../text/casing.ts';
import { isUnspaced } from '../../text/tokens.ts';
import { FragmentRenderer } from './fragment-rendering.ts';
import type { FragmentSource } from './pooled-base.ts';
import { Reorderer, type Movable } from './reordering.ts';

/** The engine of the fragments of the translator's memories. */
export const MEMORY = 'memory';

export interface ExamplesOptions {
  /** Names the engine, and begins the names of its features. */
  name: string;
  /** The fewest tokens that make a fragment. */
  shortest: number;
  /** False where a grammar does the reordering. */
  reorders?: boolean;
  /** The most translations of a fragment. Few are needed where a lexicon offers others. */
  most?: number;
}

const MATCH_QUALITY: Record<Fragment['match'], number> = { exact: 1, pattern: 0.9, relative: 0.5 };

const UNKNOWN_MOVES = { passesPrevious: 0.2, passesNext: 0.2, jumpsBack: 0, jumpsAhead: 0, isUnknown: true };
const UNKNOWN_QUALITY = 0.01;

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

/** The words that no engine has translated so far. They stay as they are, but others may pass them. */
function untranslated(chart: Chart, span: Span, found: readonly Edge[]): Movable[] {
  const known = new Set(
    [...chart.edges, ...found].filter((edge) => edge.end - edge.start === 1).map((edge) => edge.start),
  );
  const words: Movable[] = [];
  for (let start = span.start; start < span.end; start++) {
    if (known.has(start)) continue;
    const rendering = rankedSlot(start, start + 1, SOURCE, [chart.tokens[start].text]);
    words.push({ start, end: start + 1, quality: UNKNOWN_QUALITY, rendering, ...UNKNOWN_MOVES });
  }
  return words;
}

/** Translates the fragments of the input that occur in a base of examples. */
export function examples(base: FragmentSource, { name, shortest, reorders = true, most }: ExamplesOptions): Recognizer {
  return {
    name,
    recognize(chart: Chart, span: Span): Edge[] {
      const input = queries(chart, span);
      const bySpan = new Map<string, Fragment[]>();
      for (const found of base.fragments(input, shortest, most)) {
        const fragment =
          span.start === 0 ? found : { ...found, start: span.start + found.start, end: span.start + found.end };
        const key = `${fragment.start} ${fragment.end}`;
        bySpan.set(key, [...(bySpan.get(key) ?? []), fragment]);
      }
      const pairs = [...bySpan.values()].filter(([{ start, end }]) => end - start === 2).length;
      const familiarity = (pairs + 0.5) / input.length;
      const renderer = new FragmentRenderer(name, chart, base.similarityTo(input), base.expansion, familiarity);
      const edges = Array.from(bySpan.values(), (fragments): Edge & Movable => {
        const { start, end, passesPrevious, passesNext, jumpsBack, jumpsAhead } = fragments[0];
        const moves = { passesPrevious, passesNext, jumpsBack, jumpsAhead };
        const quality = Math.max(...fragments.map(qualityOf));
        return { start, end, engine: name, quality, rendering: renderer.render(fragments), ...moves };
      });
      if (!reorders) return edges;
      // An engine that leaves single words to others cannot tell which of them are unknown.
      const unknown = shortest > 1 ? [] : untranslated(chart, span, edges);
      return [...edges, ...new Reorderer(name, chart, [...edges, ...unknown]).edges()];
    },
  };
}
