import type { Span } from '../../chart/chart.ts';
import type { Term } from '../../text/bitext.ts';
import { Cache } from '../../text/cache.ts';
import { isUpperCase } from '../../text/casing.ts';
import { isUnspaced, tokenize, type Token } from '../../text/tokens.ts';

/** How one language's text is cut into words, and the listed forms that a word may stand for. */
export interface Wording {
  tokenize(text: string): Token[];
  baseForms(key: string): readonly string[];
}

export interface Occurrence extends Span {
  term: Term;
  /** The text has another form than the listed one. */
  inflected: boolean;
}

/** Finds terms wherever a reader would see them. */
export class TermIndex {
  private readonly byFirstWord = new Map<string, { term: Term; tokens: Token[] }[]>();
  private readonly forms = { source: new Cache<readonly string[]>(), target: new Cache<readonly string[]>() };

  constructor(
    terms: readonly Term[],
    private readonly wordings: Record<'source' | 'target', Wording>,
  ) {
    for (const term of terms) {
      const tokens = wordings.source.tokenize(term.source);
      if (tokens.length === 0 || term.target.trim() === '') continue;
      const listed = this.byFirstWord.get(tokens[0].key);
      if (listed) listed.push({ term, tokens });
      else this.byFirstWord.set(tokens[0].key, [{ term, tokens }]);
    }
  }

  get isEmpty(): boolean {
    return this.byFirstWord.size === 0;
  }

  /** In the order of the text; at one place the longest first, then those in the listed form, then by priority. */
  find(tokens: readonly Token[]): Occurrence[] {
    const found: Occurrence[] = [];
    tokens.forEach(({ key }, start) => {
      for (const form of new Set(this.baseForms('source', key))) {
        for (const { term, tokens: wanted } of this.byFirstWord.get(form) ?? []) {
          if (!this.stands('source', wanted, tokens, start)) continue;
          const inflected = wanted.some((word, i) => word.key !== tokens[start + i].key);
          found.push({ start, end: start + wanted.length, term, inflected });
        }
      }
    });
    return found.sort((a, b) => a.start - b.start || b.end - a.end || Number(a.inflected) - Number(b.inflected));
  }

  /** Whether a translation has a term's target, in any form. */
  uses(text: string, { target }: Term): boolean {
    const [wanted, tokens] = [tokenize(target), tokenize(text)];
    return tokens.some((_, start) => this.stands('target', wanted, tokens, start));
  }

  private stands(
    side: 'source' | 'target',
    wanted: readonly Token[],
    tokens: readonly Token[],
    start: number,
  ): boolean {
    return wanted.every((word, i) => {
      const token = tokens[start + i];
      if (!token || !this.baseForms(side, token.key).includes(word.key)) return false;
      // "WHO" is not "who", and in text without spaces a term has none inside.
      if (isUpperCase(word.text) && word.text.length < 5 && !token.text.startsWith(word.text)) return false;
      return (
        i === 0 ||
        !isUnspaced(word.text) ||
        !isUnspaced(wanted[i - 1].text) ||
        tokens[start + i - 1].end === token.start
      );
    });
  }

  private baseForms(side: 'source' | 'target', key: string): readonly string[] {
    return this.forms[side].get(key, () => this.wordings[side].baseForms(key));
  }
}
