import { isCapitalized, isInitial } from '../text/casing.ts';
import { packStrings, type StringArrays } from '../text/string-table.ts';
import { isWord, keyOf } from '../text/tokens.ts';
import { GrowingArray } from './growing-array.ts';
import { BOUNDARY, frequencies, Numbering } from './vocabulary.ts';
import type { WordReader } from './word-reader.ts';

/** How each token is written in mid-sentence. A form is the space before a token, if any, and its text. */
export interface SpellingArrays {
  forms: StringArrays;
  /** In step with the tokens of the side. */
  ids: Uint32Array;
}

/** Until truecasing, marks a form whose capital may be due to its place alone. */
const INITIAL = '\n';
/** Any other gap is recorded as a plain space. */
const SPACES = [' ', '', '\u00a0', '\u202f'];
const VARIANTS = 2 * SPACES.length;

function spaceBetween(text: string, from: number, to: number): number {
  if (to - from !== 1) return Number(from === to);
  return text.charCodeAt(from) === 0x20 ? 0 : Math.max(0, SPACES.indexOf(text[from]));
}

function owesCapitalToPlace(target: WordReader, index: number, source: WordReader): boolean {
  const token = target.token(index);
  // Only the marks since the last word matter.
  const tokens = [token];
  for (let at = index - 1; at >= 0 && (at === index - 1 || !isWord(tokens[0].text)); at--)
    tokens.unshift(target.token(at));
  // A capital that the source has too, on the same word, belongs to a name.
  return (
    token.text !== token.key &&
    isInitial(tokens, tokens.length - 1) &&
    !(token.text.length > 2 && source.has(token.text))
  );
}

/** Records the spelling of the target side, and undoes sentence-initial capitals. */
export class SpellingRecorder {
  private readonly forms = new Numbering();
  private readonly ids = new GrowingArray(Uint32Array);
  /** The form of each spelling after each space, initial or not; 0 until it is met. */
  private variants = new Uint32Array(1024);
  private unit = new Uint32Array(0);

  /** The two readers have just read the unit. */
  add(text: string, target: WordReader, source: WordReader): void {
    const { count, starts, ends, spellingIds, capitalized } = target;
    if (count >= this.unit.length) this.unit = new Uint32Array(2 * count + 1);
    const { unit } = this;
    for (let i = 0; i < count; i++) {
      const space = i === 0 ? 0 : spaceBetween(text, ends[i - 1], starts[i]);
      const initial = capitalized[spellingIds[i]] && owesCapitalToPlace(target, i, source);
      const variant = VARIANTS * spellingIds[i] + 2 * space + Number(initial);
      if (variant >= this.variants.length) {
        const larger = new Uint32Array(2 * variant);
        larger.set(this.variants);
        this.variants = larger;
      }
      unit[i] = this.variants[variant] ||= this.forms.id(
        (initial ? INITIAL : '') + SPACES[space] + target.token(i).text,
      );
    }
    unit[count] = BOUNDARY;
    this.ids.append(unit.subarray(0, count + 1));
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
