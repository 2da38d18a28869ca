// Gettext catalogues and templates: a unit for each message, or for each plural form of the target language.
import { placeholdersIn } from '../../../text/placeholders.ts';
import { plainSegment } from '../../../text/segment.ts';
import { TextFile } from '../text-file.ts';
import type { DocumentUnit, FileReader } from '../types.ts';
import { declaredCharset, languageField, pluralFormsFor } from './header.ts';
import { flagsOf, isHeader, readMessages, type Message } from './messages.ts';
import { writeCatalogue } from './patching.ts';
import { describeForm, servesFew, usualPluralForms, type PluralForms } from './plural-forms.ts';
import { unescapeString } from './strings.ts';

/** Finding a line's number reads the file up to it. */
const NUMBERED_SKIPS = 20;

function notesOf({ comments }: Message): string[] {
  const lines = (marker: RegExp): string[] =>
    comments.flatMap(({ text }) => (marker.test(text) && text.replace(marker, '').trim()) || []);
  const references = lines(/^#:/).join(' ');
  const previous = /msgid ((?:"(?:[^"\\]|\\.)*" ?)+)/.exec(lines(/^#\|/).join(' '))?.[1].trim();
  return [
    lines(/^#\./).join('\n'),
    lines(/^#(?![.:,|]|msg)/).join('\n'),
    previous && `Earlier source: ${unescapeString(previous.slice(1, -1).replace(/(?<!\\)" "/g, ''))}`,
    references && `Used in ${references}`,
  ].filter((note): note is string => Boolean(note));
}

/** The singular is for the form of 1, unless that form also serves 21 and "One file" has no place for the number. */
function sourceOf({ id, plural }: Message, { numbers }: PluralForms, form: number): string {
  if (plural === undefined) return id;
  if (numbers.length === 1 || !numbers[form].includes(1)) return plural;
  return servesFew(numbers[form]) || placeholdersIn(id).length >= placeholdersIn(plural).length ? id : plural;
}

const formCount = ({ plural }: Message, { numbers }: PluralForms): number =>
  plural === undefined ? 1 : numbers.length;
const isBlank = ({ id }: Message): boolean => id.trim() === '';

function unitsOf(message: Message, forms: PluralForms): DocumentUnit[] {
  if (isBlank(message)) return [];
  const notes = notesOf(message);
  const confirmed = !flagsOf(message).includes('fuzzy');
  return Array.from({ length: formCount(message, forms) }, (_, form) => {
    const given = message.strings[form]?.text;
    const context = [message.context, message.plural !== undefined && describeForm(forms, form)]
      .filter(Boolean)
      .join(' · ');
    const brief = { ...(context && { context }), ...(notes.length > 0 && { notes }) };
    return {
      source: plainSegment(sourceOf(message, forms, form)),
      ...(given && { given: { segment: plainSegment(given), confirmed } }),
      ...(Object.keys(brief).length > 0 && { brief }),
    };
  });
}

export const readPo: FileReader = (bytes, { from, to }) => {
  const charset = declaredCharset(bytes);
  const file = new TextFile(bytes, from, charset);
  const all = readMessages(file);
  const [header, messages] = [all.find(isHeader), all.filter((message) => !isHeader(message))];
  const fields = header?.strings[0].text ?? '';
  const known = pluralFormsFor(fields, to);
  const forms = known ?? usualPluralForms('en')!;
  const [source, target] = [languageField(fields, 'X-Source-Language'), languageField(fields, 'Language')];
  const plurals = messages.filter(({ plural }) => plural !== undefined);
  const count = forms.numbers.length;
  const warnings: string[] = [];
  if (!known && plurals.length > 0)
    warnings.push(
      `The plural forms of “${to}” are not known, so English ones are used. To change them, set Language and Plural-Forms in the file's header.`,
    );
  if (plurals.some(({ strings }) => strings.length !== count && strings.some(({ text }) => text)))
    warnings.push(`Some messages were translated with other plural forms than the ${count} of “${to}”. Check them.`);
  return {
    format: 'po',
    encoding: file.encoding,
    declared: { ...(source && { from: source }), ...(target && { to: target }) },
    count: messages.length,
    units: messages.flatMap((message) => unitsOf(message, forms)),
    warnings,
    skipped: messages.filter(isBlank).map(({ start }, at) => ({
      where: at < NUMBERED_SKIPS ? `line ${file.lineAt(start)}` : 'further on',
      why: 'the msgid is blank',
    })),
    write(translations) {
      let next = 0;
      const byMessage = messages.map((message) =>
        Array.from({ length: formCount(message, forms) }, () => (isBlank(message) ? undefined : translations[next++])),
      );
      return writeCatalogue({ file, to, forms, charset, header, messages }, byMessage);
    },
  };
};
