import { dataLines, expressionOn, type DataFile } from '../../text/data-file.ts';

/** A variable part is seldom longer, and a longer one is seldom parsed rightly. */
const LONGEST_PHRASE = 10;

/**
 * Tells whether a run of tags is a phrase. A rule is `name → pattern`, over tags and the names of earlier rules, with
 * `( | )`, `?`, `*` and `+`. As no rule can call itself, each is compiled to a regular expression.
 */
export class PartialParser {
  private readonly phrases = new Map<string, RegExp>();

  constructor(grammar: DataFile) {
    const sources = new Map<string, string>();
    for (const line of dataLines(grammar)) {
      const [name, pattern] = line.text.split(' → ');
      if (!pattern) line.fail('expected "name → pattern"');
      const source = pattern.replace(/ |[^\s()|?*+]+/g, (symbol) => {
        if (symbol === ' ') return '';
        if (/^[a-z]/.test(symbol) && !sources.has(symbol)) line.fail(`"${symbol}" is not defined above`);
        return `(?:${sources.get(symbol) ?? `${symbol.replace(/[$.]/g, '\\$&')} `})`;
      });
      sources.set(name, source);
      this.phrases.set(name, expressionOn(line, `^(?:${source})$`));
    }
  }

  /** Where a phrase of this name that begins at `start` can end, the nearest first. */
  ends(name: string, tags: readonly string[], start: number, limit = tags.length): number[] {
    const ends: number[] = [];
    let run = '';
    for (let end = start + 1; end <= Math.min(limit, start + LONGEST_PHRASE); end++) {
      run += `${tags[end - 1]} `;
      if (this.phrases.get(name)?.test(run)) ends.push(end);
    }
    return ends;
  }
}
