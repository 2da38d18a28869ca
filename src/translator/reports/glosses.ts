import { byStart } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import { isRecognizer } from '../../chart/pipeline.ts';
import type { Pair } from '../../pairs/pair.ts';
import { isWord } from '../../text/tokens.ts';
import { fillChart } from '../run.ts';
import type { Gloss } from '../types.ts';
import { wordKinds } from './segmentation.ts';

const MOST_READINGS = 4;
const MOST_SENSES = 6;

function readingsOf(lexemes: readonly Lexeme[], { liaison, respell }: Pair): Gloss['readings'] {
  const readings = new Map<string, Gloss['readings'][number]>();
  for (const { entry } of lexemes.toSorted((a, b) => b.probability - a.probability)) {
    const { lemma, category } = entry;
    const key = `${lemma} ${category}`;
    const senses = new Set([
      ...(readings.get(key)?.senses ?? []),
      ...entry.senses.flatMap(({ text }) => (liaison?.bound?.attach('', text) ?? respell?.(text) ?? text) || []),
    ]);
    readings.set(key, { lemma, category, senses: [...senses].slice(0, MOST_SENSES) });
  }
  return [...readings.values()].slice(0, MOST_READINGS);
}

/** The words of a text as the default pipeline's selectors read them. No switch or early stop takes a gloss away. */
export function glossesOf(pair: Pair, text: string): Gloss[] {
  const system = pair.systems.default;
  const steps = system.steps.slice(0, system.steps.findLastIndex((step) => !isRecognizer(step)) + 1);
  const chart = fillChart(pair, { ...system, steps, stopEarly: false }, text);
  const kindOf = wordKinds(chart);
  // The other parts of speech of a chosen word are worth knowing; the words of other segmentations are not.
  const words = [
    ...chart.edges.filter((edge) => kindOf(edge) !== 'rival'),
    ...chart.dropped.filter((edge) => kindOf(edge) === 'chosen'),
  ].flatMap(({ lexeme }) => lexeme ?? []);
  return byStart(chart.size, words).flatMap((lexemes, start) =>
    [...new Set(lexemes.map(({ end }) => end))]
      .sort((a, b) => a - b)
      .filter((end) => isWord(chart.source({ start, end })))
      .map((end): Gloss => {
        const readings = readingsOf(
          lexemes.filter((lexeme) => lexeme.end === end),
          pair,
        );
        const pronunciation = pair.pronounce?.(readings[0].lemma) || undefined;
        return { start: chart.tokens[start].start, end: chart.tokens[end - 1].end, pronunciation, readings };
      }),
  );
}
