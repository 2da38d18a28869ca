// All the checks that need only one segment and its translation.
import type { Term } from '../../text/bitext.ts';
import { primaryLanguage } from '../../text/language-code.ts';
import type { Segment } from '../../text/segment.ts';
import { inlinesOf } from '../../text/tags.ts';
import { checkPlaceholders, checkTags, checkWrittenTags, maskPlaceholders } from './markup.ts';
import { checkNumbers } from './numbers.ts';
import { checkEnding, checkSpaces } from './punctuation.ts';
import { checkSubtitle, type Cue } from './subtitles.ts';
import { type CheckedLanguages, type Warning, warning } from './warning.ts';

const MASK = '□';
const ADDRESS = /(?:https?:\/\/|www\.)[!-~]*[\w/]|[\w.+-]{1,64}@[\w.-]*\w/g;
const PLAIN_WORD = /(?<!\S)\p{Ll}[\p{Ll}\p{M}]+(?=[\s,.;:!?])|(?<!\S)\p{Ll}{2,}$|\p{Lo}{2}/gu;

/** Names, codes and single words are often the same in two languages. Running text is not. */
const isRunningText = (text: string): boolean => (text.match(PLAIN_WORD)?.length ?? 0) >= 2;

const wordsOf = (text: string): string => maskPlaceholders(text, MASK).replace(ADDRESS, MASK);

/** An image or a break between two spaces keeps them apart. Formatting does not. */
const spacingOf = (segment: Segment): string =>
  inlinesOf(segment)
    .map((inline) => (typeof inline === 'string' ? inline : inline.kind === 'standalone' ? MASK : ''))
    .join('');

export function checkSegment(source: Segment, target: Segment, languages: CheckedLanguages, cue?: Cue): Warning[] {
  if (!target.text.trim() && source.text.trim()) return [warning('empty', '', 'There is no translation.')];
  const [original, translated] = [wordsOf(source.text), wordsOf(target.text)];
  const isCopy =
    original.trim() === translated.trim() &&
    primaryLanguage(languages.from) !== primaryLanguage(languages.to) &&
    isRunningText(original);
  return [
    ...checkTags(source, target),
    ...checkWrittenTags(source.text, target.text),
    ...checkPlaceholders(source.text, target.text),
    ...checkNumbers(original, translated, languages),
    ...(isCopy ? [warning('untranslated', '', 'The translation is the same as the source.')] : []),
    // A sentence runs on over cues, and subtitles in some languages end without a stop.
    ...(cue ? checkSubtitle(target.text, cue, languages.to) : checkEnding(original, translated, languages)),
    ...checkSpaces(spacingOf(source), spacingOf(target), languages),
  ];
}

/** Either a forbidden term that was used, or the terms of which one was required. */
export function termWarning(terms: readonly Term[]): Warning {
  const [{ source, forbidden }] = terms;
  const targets = [...new Set(terms.map(({ target }) => `“${target}”`))].join(' or ');
  return forbidden
    ? warning('terms', `forbidden ${source} ${targets}`, `${targets} is forbidden for “${source}”.`, true)
    : warning('terms', `missing ${source} ${targets}`, `The term for “${source}” is ${targets}.`);
}
