import { isCapitalized, isInitial } from '../text/casing.ts';
import { packStrings, type StringArrays } from '../text/string-table.ts';
import { keyOf, type Token } from '../text/tokens.ts';
import { GrowingArray } from './growing-array.ts';
import { BOUNDARY, frequencies, Numbering } from './vocabulary.ts';

/** How each token is written in mid-sentence. A form is the space before a token, if any, and its text. */
export interface SpellingArrays {
  forms: StringArrays;
  /** In step with the tokens of the side. */
  ids: Uint32Array;
}

/** Until truecasing, marks a form whose capital may be due to its place alone. */
const INITIAL = '\n';
const NO_BREAK_SPACE = /^[\u00a0\u202f]$/;

/** Records the spelling of the target side, and undoes sentence-initial capitals. */
export class SpellingRecorder {
  private readonly forms = new Numbering();
  private readonly ids = new GrowingArray(Uint32Array);

  add(text: string, tokens: readonly Token[], sourceTokens: readonly Token[]): void {
    tokens.forEach((token, i) => {
      const gap = i === 0 ? ' ' : text.slice(tokens[i - 1].end, token.start);
      const space = gap === '' || gap === ' ' || NO_BREAK_SPACE.test(gap) ? gap : ' ';
      // A capital that the source has too, on the same word, belongs to a name.
      const initial =
        token.text !== token.key &&
        isCapitalized(token.text) &&
        isInitial(tokens, i) &&
        !sourceTokens.some((other) => other.text === token.text && other.text.length > 2);
      this.ids.push(this.forms.id((initial ? INITIAL : '') + space + token.text));
    });
    this.ids.push(BOUNDARY);
  }

  finish(): SpellingArrays {
    const ids = this.ids.finish();
    const counts = frequencies(ids, this.forms.strings.length);
    const capitalLead = new Map<string, number>();
    this.forms.strings.forEach((form, id) => {
      if (form.startsWith(INITIAL)) return;
      const word = form.trimStart();
      const key = keyOf(word);
      capitalLead.set(key, (capitalLead.get(key) ?? 0) + (isCapitalized(word) ? counts[id] : -counts[id]));
    });
    const forms = this.forms.strings.map((marked) => {
      if (!marked.startsWith(INITIAL)) return marked;
      const form = marked.slice(INITIAL.length);
      const word = form.trimStart();
      const keepsCapital = /.\p{Lu}/u.test(word) || (capitalLead.get(keyOf(word)) ?? 0) > 0;
      return keepsCapital ? form : form.toLowerCase();
    });
    return { forms: packStrings(forms), ids };
  }
}
