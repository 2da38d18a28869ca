import type { Chart, Span } from '../../../chart/chart.ts';
import type { Reading } from '../../../chart/lexeme.ts';
import type { UnitSyntax } from '../../../engines/compounds/compounds.ts';
import { PartialParser } from '../../../engines/compounds/partial-parser.ts';
import type { DataFile } from '../../../text/data-file.ts';
import data from './morphology.json' with { type: 'json' };
import { fitOf } from './penn-readings.ts';
import { likeliest, type PennTagger } from './penn-tagger.ts';
import { pennPosteriors } from './tag-selector.ts';

const STAND_INS = new Map(
  Object.entries(data.standIns).flatMap(([word, keys]) => keys.split(' ').map((key) => [key, [word]])),
);
/** That its words stand together speaks for a unit, so the tagger's doubt counts for less. */
const BENEFIT = 3;
/** For an adverb or a preposition, whose words' tags say little. */
const FROZEN = 0.9;

export function englishUnits(tagger: PennTagger, grammar: DataFile): UnitSyntax {
  function allows(chart: Chart, reading: Reading, [first, second]: readonly Span[]): number {
    const posteriors = pennPosteriors(chart, tagger);
    const share = (at: number, fit: (tag: string) => number): number =>
      [...posteriors[at]].reduce((sum, [tag, probability]) => sum + probability * fit(tag), 0);
    if (reading.category === 'noun')
      return Math.min(1, BENEFIT * share(first.end - 1, (tag) => Number(/^(?:NN|VBG|CD|FW|JJ)/.test(tag))));
    if (reading.category !== 'verb') return FROZEN;
    const verb = Math.min(1, BENEFIT * share(first.start, (tag) => fitOf(tag, reading)));
    // In "put the book on the table", "on" has an object and is no particle.
    const isParticle =
      second &&
      second.end - second.start === 1 &&
      data.particles.split(' ').includes(reading.entry.lemma.split(' ').at(-1)!);
    return isParticle
      ? verb *
          Math.min(
            1,
            share(second.start, (tag) => Number(tag === 'RP' || tag === 'RB')) +
              Number(!/^(?:DT|PRP|NN|JJ|CD)/.test(second.end < chart.size ? likeliest(posteriors[second.end]) : '')),
          )
      : verb;
  }
  return {
    parser: new PartialParser(grammar),
    tags: (chart) => pennPosteriors(chart, tagger).map(likeliest),
    standsFor: (key) => STAND_INS.get(key) ?? [],
    allows,
  };
}
