import { parseTraits, type Traits } from '../../chart/lexeme.ts';
import { dataLines, expressionOn, type DataFile } from '../../text/data-file.ts';

// Numbers, dates and money, as data. See the head of a pair's patterns.txt for the notation.

export interface Pattern {
  /** Words and `<set>` names. */
  elements: string[];
  category: string;
  templates: string[];
  traits: Traits;
}

export interface PatternMatch {
  pattern: Pattern;
  end: number;
  texts: string[];
}

interface Rewrite {
  expression: RegExp;
  replacement: string;
}

export class Patterns {
  private readonly sets = new Map<string, Rewrite[]>();
  private readonly patterns: Pattern[] = [];
  private readonly openings = new Set<string>();

  constructor(file: DataFile) {
    for (const line of dataLines(file)) {
      const member = /^(<\w+>) (\S+) → (.+)$/.exec(line.text);
      if (member) {
        const rewrite = { expression: expressionOn(line, `^(?:${member[2]})$`), replacement: member[3] };
        this.sets.set(member[1], [...(this.sets.get(member[1]) ?? []), rewrite]);
        continue;
      }
      const [source, category, templates, traits = ''] = line.text.split('|');
      if (!templates) line.fail('expected "<set> expression → text" or "pattern|category|templates"');
      const elements = source.split(' ');
      const unknown = elements.find((element) => element.startsWith('<') && !this.sets.has(element));
      if (unknown) line.fail(`the set ${unknown} is not defined above`);
      this.openings.add(elements[0]);
      this.patterns.push({ elements, category, templates: templates.split('; '), traits: parseTraits(traits) });
    }
  }

  /** What a word becomes as a member of each set that it belongs to. */
  memberships(key: string): Map<string, string> {
    const values = new Map<string, string>();
    for (const [name, rewrites] of this.sets) {
      const rewrite = rewrites.find(({ expression }) => expression.test(key));
      // A group that took no part leaves its separator behind.
      if (rewrite) values.set(name, key.replace(rewrite.expression, rewrite.replacement).replace(/[.,]+(?!\d)/g, ''));
    }
    return values;
  }

  match(
    keys: readonly string[],
    members: readonly Map<string, string>[],
    start: number,
    limit: number,
  ): PatternMatch[] {
    const matches: PatternMatch[] = [];
    if (members[start].size === 0 && !this.openings.has(keys[start])) return matches;
    for (const pattern of this.patterns) {
      const { elements, templates } = pattern;
      const end = start + elements.length;
      if (
        end > limit ||
        !elements.every((element, i) => element === keys[start + i] || members[start + i].has(element))
      )
        continue;
      const values = elements.flatMap((element, i) => members[start + i].get(element) ?? []);
      const texts = templates.map((template) => template.replace(/\{(\d)\}/g, (_, n: string) => values[Number(n) - 1]));
      matches.push({ pattern, end, texts });
    }
    return matches;
  }
}
