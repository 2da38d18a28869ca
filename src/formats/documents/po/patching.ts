// The changes that put translations into a PO file.
import { applyChanges, type TextChange } from '../../../text/change.ts';
import type { TextFile } from '../text-file.ts';
import type { Translation } from '../types.ts';
import { usableFormat } from './format-strings.ts';
import { charsetHolds, completeHeader, headerField } from './header.ts';
import { flagsIn, flagsOf, type Field, type Message } from './messages.ts';
import { servesFew, type PluralForms } from './plural-forms.ts';
import { fieldLines } from './strings.ts';

export interface Catalogue {
  file: TextFile;
  /** The target language, and its forms. */
  to: string;
  forms: PluralForms;
  charset?: string;
  header?: Message;
  messages: Message[];
}

const startsLine = ({ text }: TextFile, at: number): boolean => at === 0 || /[\r\n]/.test(text[at - 1]);

function removal(file: TextFile, { start, end }: Field): TextChange {
  const lineEnd = file.text.startsWith('\r\n', end) ? 2 : 1;
  return { from: start, to: startsLine(file, start) ? end + lineEnd : end, insert: '' };
}

function markFuzzy(file: TextFile, message: Message): TextChange[] {
  if (flagsOf(message).includes('fuzzy')) return [];
  // Of several lines of flags, gettext heeds the last.
  const flags = message.comments.findLast((comment) => flagsIn(comment).length > 0);
  if (flags) return [{ from: flags.start, to: flags.start + 1, insert: '#, fuzzy' }];
  const at = message.comments.find(({ text }) => text.startsWith('#|'))?.start ?? message.start;
  return [{ from: at, to: at, insert: `${startsLine(file, at) ? '' : file.newline}#, fuzzy${file.newline}` }];
}

const clearFuzzy = (file: TextFile, { comments }: Message): TextChange[] =>
  comments.flatMap((comment) => {
    if (comment.text.startsWith('#|')) return removal(file, comment);
    if (!flagsIn(comment).includes('fuzzy')) return [];
    const rest = comment.text.replace(/,\s*fuzzy\b/g, '');
    return /\w/.test(rest) ? { from: comment.start, to: comment.end, insert: rest } : removal(file, comment);
  });

/** gettext demands that a translation begin and end with a line break exactly where its msgid does. */
function withEndsOf(id: string, text: string): string {
  if (!/[^\n]/.test(text)) return '';
  const opened = id.startsWith('\n') ? text.replace(/^\n?/, '\n') : text.replace(/^\n+/, '');
  return id.endsWith('\n') ? opened.replace(/(?<!\n)$/, '\n') : opened.replace(/(?<!\n)\n+$/, '');
}

function replaceStrings(file: TextFile, message: Message, texts: readonly string[]): TextChange[] {
  const { strings, plural } = message;
  const wrapped = !flagsOf(message).includes('no-wrap');
  const written = (text: string, form: number): string =>
    fieldLines(plural === undefined ? 'msgstr' : `msgstr[${form}]`, text, wrapped).join(file.newline);
  if (texts.length !== strings.length)
    return [{ from: strings[0].start, to: strings.at(-1)!.end, insert: texts.map(written).join(file.newline) }];
  return strings.flatMap(({ text, start, end }, form) =>
    text === texts[form] ? [] : { from: start, to: end, insert: written(texts[form], form) },
  );
}

/** `translations` has an item for each form. */
function patchMessage(
  { file, forms }: Catalogue,
  message: Message,
  translations: readonly (Translation | undefined)[],
): TextChange[] {
  const { id, plural, strings } = message;
  const flags = flagsOf(message);
  const wasSure = !flags.includes('fuzzy') && strings.length === translations.length;
  const results = translations.map((translation, form) => {
    const text = withEndsOf(id, translation?.segment.text ?? strings[form]?.text ?? '');
    const mayOmit = plural !== undefined && servesFew(forms.numbers[form]);
    const usable = usableFormat(plural ?? id, text, flags, mayOmit);
    return { text: usable ?? text, isSure: Boolean(usable) && (translation?.confirmed ?? wasSure) };
  });
  const texts = results.map(({ text }) => text);
  const isFuzzy = texts.some(Boolean) && !results.every(({ isSure }) => isSure);
  return [...(isFuzzy ? markFuzzy : clearFuzzy)(file, message), ...replaceStrings(file, message, texts)];
}

function patchHeader({ file, header, to, forms }: Catalogue, charset: string): TextChange[] {
  const text = completeHeader(header?.strings[0].text ?? '', to, charset, forms);
  if (header) return [...clearFuzzy(file, header), ...replaceStrings(file, header, [text])];
  return [{ from: 0, to: 0, insert: ['msgid ""', ...fieldLines('msgstr', text), '', ''].join(file.newline) }];
}

/** `translations` has, for each message, an item for each of its forms. */
export function writeCatalogue(catalogue: Catalogue, translations: readonly (Translation | undefined)[][]): Uint8Array {
  const { file, forms, header, messages, charset = '' } = catalogue;
  const hasNewRule = headerField(header?.strings[0].text ?? '', 'Plural-Forms') !== forms.rule;
  const changes = messages.flatMap((message, at) => {
    // Under a new rule, msgfmt rejects any message that keeps the old number of forms.
    const isMisshapen = hasNewRule && message.strings.length !== translations[at].length;
    return isMisshapen || translations[at].some(Boolean) ? patchMessage(catalogue, message, translations[at]) : [];
  });
  const keepsCharset = charsetHolds(charset, file.encoding, changes.map(({ insert }) => insert).join(''));
  const all = [...patchHeader(catalogue, keepsCharset ? charset : 'UTF-8'), ...changes];
  if (keepsCharset || file.encoding === 'utf-8') return file.patch(all);
  return new TextEncoder().encode(
    applyChanges(
      file.text,
      all.toSorted((a, b) => a.from - b.from || a.to - b.to),
    ),
  );
}
