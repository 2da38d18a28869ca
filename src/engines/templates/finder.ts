import { byStart, type Chart } from '../../chart/chart.ts';
import type { ExampleBase } from '../../memory/index.ts';
import type { NamedMemory } from '../matches/matches.ts';
import { fitTemplate, isTrustworthy, type Fit } from './fitting.ts';
import { clauseSpans, slotSpans } from './slot-spans.ts';
import { TemplateBase, type TemplateLanguages } from './template-base.ts';
import { templateKey, type TemplateChange } from './template.ts';

export interface Finding extends Fit {
  change: TemplateChange | undefined;
}

export interface TemplateSource extends NamedMemory {
  /** How like a clause a unit must be to be learned from. By default every unit may be. */
  leastLikeness?: number;
}

/** Of the templates that the translator has not changed. */
const MOST_PER_CLAUSE = 2;
/** In tokens. A longer sentence is still tried clause by clause. */
const LONGEST_CLAUSE = 80;

/** Finds the templates that fit a segment, in the memories and among those that the translator has changed. */
export class TemplateFinder {
  private readonly bases = new WeakMap<ExampleBase, TemplateBase>();
  private changes = new Map<string, TemplateChange>();

  /** `memories` gives the highest priority first. */
  constructor(
    private readonly memories: () => TemplateSource[],
    readonly languages: TemplateLanguages,
  ) {}

  /** Replaces the changes. */
  use(changes: readonly TemplateChange[]): void {
    this.changes = new Map(changes.map((change) => [templateKey(change.template), change]));
  }

  /** Disabled templates are among them. */
  find(chart: Chart): Finding[] {
    const spans = slotSpans(chart);
    const starting = byStart(chart.size, spans);
    const sought = chart.tokens.map(({ key }) => ({ key, open: false }));
    for (const { start, end } of spans) for (let at = start; at < end; at++) sought[at].open = true;
    const memories = this.memories();
    return clauseSpans(chart.tokens).flatMap((clause) => {
      if (clause.end - clause.start > LONGEST_CLAUSE) return [];
      const changed = [...this.changes.values()].flatMap((change) => {
        const fit = fitTemplate(change.template, chart, clause, starting);
        return fit ? { ...fit, change } : [];
      });
      const seen = new Set<string>();
      const learned = memories
        .flatMap(({ name, memory: { base }, leastLikeness }) =>
          base ? this.templatesOf(base, leastLikeness).near(sought.slice(clause.start, clause.end), name) : [],
        )
        .filter((template) => !this.changes.has(templateKey(template)))
        .flatMap((template) => fitTemplate(template, chart, clause, starting) ?? [])
        .filter(isTrustworthy)
        .sort((a, b) => b.known - a.known)
        .filter(({ template }) => seen.size < seen.add(templateKey(template)).size);
      return [...changed, ...learned.slice(0, MOST_PER_CLAUSE).map((fit) => ({ ...fit, change: undefined }))];
    });
  }

  /** Each template that fits a text, once. */
  list(text: string): TemplateChange[] {
    const found = this.find(this.languages.analyze(text)).map(({ template, change }) => change ?? { template });
    const byKey = new Map(found.map((change) => [templateKey(change.template), change]));
    // Sorted, so that a change does not move a template in the list.
    return [...byKey.keys()].sort().map((key) => byKey.get(key)!);
  }

  private templatesOf(base: ExampleBase, leastLikeness?: number): TemplateBase {
    if (!this.bases.has(base)) this.bases.set(base, new TemplateBase(base, this.languages, leastLikeness));
    return this.bases.get(base)!;
  }
}
