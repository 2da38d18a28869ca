import type { Target, TargetPhrase } from '../../storage/records.ts';

// For tests: a target in one line, such as `«a» «black|dark» «cat».`, where | starts an alternative.

/** The nth phrase translates source offsets n to n + 1. */
export function parseTarget(notation: string): Target {
  let text = '';
  const phrases: TargetPhrase[] = [];
  for (const [at, part] of notation.split(/[«»]/).entries()) {
    const [present, ...others] = part.split('|');
    if (at % 2 === 1) {
      phrases.push({
        start: text.length,
        end: text.length + present.length,
        sourceStart: phrases.length,
        sourceEnd: phrases.length + 1,
        engine: 'dictionary',
        score: 1,
        alternatives: others.map((other) => ({ text: other, engine: 'glossary' })),
      });
    }
    text += present;
  }
  return { text, tags: [], phrases };
}

export const showTarget = ({ text, phrases }: Target): string =>
  phrases.reduceRight((shown, { start, end, alternatives }) => {
    const choices = [text.slice(start, end), ...alternatives.map((choice) => choice.text)];
    return `${shown.slice(0, start)}«${choices.join('|')}»${shown.slice(end)}`;
  }, text);
