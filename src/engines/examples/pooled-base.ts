import type { ExampleBase, Expansion, Fragment, Query, Translation } from '../../memory/index.ts';
import { spell } from './cutting.ts';

/** What the example-based engine asks of its examples. */
export type FragmentSource = Pick<ExampleBase, 'fragments' | 'similarityTo' | 'expansion'>;

export interface WeightedBase {
  base: ExampleBase;
  /** What one of its occurrences counts. */
  weight: number;
}

/** However often a base has seen a fragment, it counts as this many sightings at most, so that others can be heard. */
const LOUDEST = 12;
const DOUBT = 0.5;
const MOST_TRANSLATIONS = 12;
const MOVES = ['passesPrevious', 'passesNext', 'jumpsBack', 'jumpsAhead'] as const;

/** Several bases as one: a fragment's translations are counted over all of them. */
export class PooledBase implements FragmentSource {
  readonly expansion: Expansion;

  constructor(private readonly members: readonly WeightedBase[]) {
    this.expansion = members.reduce((a, b) => (b.base.size > a.base.size ? b : a)).base.expansion;
  }

  fragments(input: readonly Query[], shortest: number, most?: number): Fragment[] {
    if (this.members.length === 1) return this.members[0].base.fragments(input, shortest, most);
    const groups = new Map<string, [member: number, Fragment][]>();
    this.members.forEach(({ base }, member) => {
      for (const fragment of base.fragments(input, shortest, most)) {
        const key = `${fragment.start} ${fragment.end} ${fragment.match}`;
        groups.set(key, [...(groups.get(key) ?? []), [member, fragment]]);
      }
    });
    // What one base only guesses from a similar word, another may know.
    const isOutdone = ({ start, end, match }: Fragment): boolean =>
      match === 'relative' && groups.has(`${start} ${end} exact`);
    return [...groups.values()].filter(([[, fragment]]) => !isOutdone(fragment)).map((group) => this.pool(group));
  }

  similarityTo(input: readonly Query[]): (unit: number) => number {
    const measures = this.members.map(({ base }) => base.similarityTo(input));
    return (unit) => measures[unit % measures.length](Math.floor(unit / measures.length));
  }

  private pool(group: readonly [number, Fragment][]): Fragment {
    const voices = group.map(([member, { sampled }]) => this.members[member].weight * Math.min(sampled, LOUDEST));
    const total = voices.reduce((a, b) => a + b);
    const pooled = new Map<
      string,
      { votes: number; count: number; loudest: number; translation: Translation; units: number[] }
    >();
    group.forEach(([member, { translations, sampled }], i) => {
      for (const translation of translations) {
        const key = translation.words.map((word) => word.copies).join('') + spell(translation.words).toLowerCase();
        const votes = (voices[i] * translation.count) / sampled;
        const entry = pooled.get(key) ?? { votes: 0, count: 0, loudest: 0, translation, units: [] };
        if (votes > entry.loudest) [entry.loudest, entry.translation] = [votes, translation];
        entry.votes += votes;
        entry.count += translation.count * this.members[member].weight;
        entry.units.push(...translation.units.map((unit) => unit * this.members.length + member));
        pooled.set(key, entry);
      }
    });
    const translations = [...pooled.values()]
      .sort((a, b) => b.votes - a.votes)
      .slice(0, MOST_TRANSLATIONS)
      .map(({ votes, count, translation, units }) => ({
        ...translation,
        count,
        units,
        forward: Math.log(votes / (total + DOUBT)),
      }));
    const sampled = group.reduce((sum, [member, fragment]) => sum + fragment.sampled * this.members[member].weight, 0);
    const result = { ...group[0][1], translations, sampled };
    for (const move of MOVES)
      result[move] = group.reduce((sum, [, fragment], i) => sum + (fragment[move] * voices[i]) / total, 0);
    return result;
  }
}
