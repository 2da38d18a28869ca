import { LIMITS } from './limits.ts';
import type { ResourceEntry, ResourceSummary, Skipped, Variant } from './types.ts';

/** Counts a file's units, and holds the usable ones until they are taken. */
export class Collector {
  private entries: ResourceEntry[] = [];
  private places: string[] = [];
  /** By lower-case code, as first written. */
  private readonly languages = new Map<string, string>();
  private readonly skipped: Skipped[] = [];
  private skippedCount = 0;
  private units = 0;

  /** Takes a unit with all its variants, empty ones too. */
  add(where: string, all: Variant[], note?: string): void {
    for (const { language } of all) {
      const key = language.toLowerCase();
      if (language && !this.languages.has(key)) this.languages.set(key, language);
    }
    const variants = all.filter(({ segment }) => /\S/.test(segment.text));
    const first = variants.at(0)?.language;
    if (first === undefined) return this.skip(where, 'no text');
    if (!variants.some(({ language }, i) => i > 0 && (language !== first || !language))) {
      const missing = all.find(({ language }) => language && language !== first);
      return this.skip(where, missing ? `no ${missing.language} text` : `only ${first || 'one'} text`);
    }
    this.units++;
    this.entries.push(note ? { variants, note } : { variants });
    this.places.push(where);
  }

  skip(where: string, why: string): void {
    this.units++;
    this.report(where, why);
  }

  /** Something left out that is not a unit. */
  report(where: string, why: string): void {
    if (this.skippedCount++ < LIMITS.listedSkips) this.skipped.push({ where, why });
  }

  take(): { entries: ResourceEntry[]; places: string[] } {
    const { entries, places } = this;
    [this.entries, this.places] = [[], []];
    return { entries, places };
  }

  counts(): Omit<ResourceSummary, 'format' | 'kind' | 'encoding'> {
    const { units, skipped, skippedCount } = this;
    return { languages: [...this.languages.values()], units, skipped, skippedCount };
  }
}
