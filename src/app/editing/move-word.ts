import type { Target, TargetPhrase } from '../../storage/records.ts';
import { caretAt, difference, type TextRange } from '../../text/change.ts';
import type { TextEdit } from './edit.ts';

/** Phrases with no space between them: a stem and its bound forms. */
interface Word extends TextRange {
  indexes: number[];
}

function wordsOf({ text, phrases }: Target): Word[] {
  const words: Word[] = [];
  phrases.forEach(({ start, end }, index) => {
    const last = words.at(-1);
    if (last && (start === end || /^[)\]”’"'」』]*$/.test(text.slice(last.end, start)))) {
      last.indexes.push(index);
      if (start < end) last.end = end;
    } else words.push({ start, end, indexes: [index] });
  });
  // Quotation marks and brackets that close inside a word open with it.
  for (const word of words)
    if (
      /[([“‘"'「『]/.test(text[word.start - 1] ?? '') &&
      /^[^([“‘「『]*[)\]”’"'」』]/.test(text.slice(word.start, word.end))
    )
      word.start--;
  return words;
}

/** Moves a phrase's whole word past the word of the phrase at `to`. `phrase` is its new index. */
export function moveWord(target: Target, from: number, to: number): TextEdit & { phrase: number } {
  const words = wordsOf(target);
  const [own, other] = [from, to].map((index) => words.findIndex(({ indexes }) => indexes.includes(index)));
  const place = Math.max(0, Math.min(words.length - 1, own === other ? own + Math.sign(to - from) : other));
  const order = words.toSpliced(own, 1).toSpliced(place, 0, words[own]);
  // The words change places; the spaces and marks between them stay.
  let text = target.text.slice(0, words[0].start);
  const phrases: TargetPhrase[] = [];
  order.forEach(({ start, end, indexes }, at) => {
    const moved = (offset: number): number => text.length + Math.min(offset, end) - start;
    for (const phrase of indexes.map((index) => target.phrases[index]))
      phrases.push({ ...phrase, start: moved(phrase.start), end: moved(phrase.end) });
    text += target.text.slice(start, end) + target.text.slice(words[at].end, words[at + 1]?.start);
  });
  const phrase = order.flatMap(({ indexes }) => indexes).indexOf(from);
  return {
    kind: 'move',
    changes: difference(target.text, text),
    selection: caretAt(phrases[phrase].end),
    phrases,
    phrase,
  };
}
