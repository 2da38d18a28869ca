import { isHost, type BoundForms } from '../../search/bound-forms.ts';
import type { TextChange, TextRange } from '../../text/change.ts';
import { needsSpace } from '../../text/spacing.ts';
import type { PickResult } from './pick.ts';

/** Bound forms follow their host at once, or after the marks that close it. */
const FOLLOWING = /^([)\]”’"'»」』》〉]*|\([^()]*\))(\p{L}+)/u;

/** Whether a stretch of text is written onto the word before it. */
export const isAttached = (text: string, start: number): boolean =>
  isHost(text.slice(Math.max(0, start - 3), start)) && !/(?:^|\s)["']$/.test(text.slice(Math.max(0, start - 2), start));

/**
 * A pick in a language with bound forms, where the phrase or the word after it is one. They keep to their hosts and
 * agree with them. Undefined where no bound form is concerned.
 */
export function boundPick(
  text: string,
  { start, end }: TextRange,
  replacement: string,
  bound: BoundForms,
): PickResult | undefined {
  const old = text.slice(start, end);
  const [, marks = '', next = ''] = FOLLOWING.exec(text.slice(end)) ?? [];
  const attached = isAttached(text, start);
  const isForm = bound.mark(replacement) !== undefined;
  // After a space, an empty phrase stands before a word, which may only look like a bound form.
  const isFollowed = bound.mark(next) !== undefined && (old !== '' || attached || !bound.isAlsoWord(next));
  const afterSpace = text[start - 1] === ' ' && isAttached(text, start - 1);
  const joins =
    attached ||
    (afterSpace && (isForm ? !bound.isAlsoWord(replacement) : replacement === '' && isFollowed && marks === ''));
  if (!isFollowed && !(joins && (isForm || old !== '' || replacement.startsWith(' ')))) return undefined;

  const from = joins && !attached ? start - 1 : start;
  // A free word needs a space where a bound form, or nothing, stood. Menus give it one; typed text may lack it.
  const isFree = attached && !isForm && /^[\p{L}\p{N}]/u.test(replacement) && old === '' && isFollowed;
  const lead = text.slice(0, from) + (isFree ? ' ' : '');
  const phrase = joins && isForm ? bound.agree(lead, replacement) : replacement;
  const gap =
    old === '' && !attached && !isFollowed && needsSpace(phrase, text.slice(end)) && text[end] !== ' ' ? ' ' : '';
  const changes: TextChange[] = [{ from, to: end, insert: lead.slice(from) + phrase + gap }];
  const agreed = isFollowed && isHost(lead + phrase + marks) ? bound.agree(lead + phrase + marks, next) : next;
  if (agreed !== next) changes.push({ from: end + marks.length, to: end + marks.length + next.length, insert: agreed });
  return { changes, range: { start: lead.length, end: lead.length + phrase.length } };
}
