// The header of a PO file: the msgstr of the empty msgid, a field a line.
import { primaryLanguage } from '../../../text/language-code.ts';
import { encodeText } from '../../encode.ts';
import { parsePluralForms, usualPluralForms, type PluralForms } from './plural-forms.ts';

/** Long lists of authors come before the header. */
const HEADER_BYTES = 1 << 16;
const MIME_FIELDS = 'MIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n';

export const declaredCharset = (bytes: Uint8Array): string | undefined =>
  /"Content-Type:[^"\n]{0,60}charset=([\w.:-]+)/i.exec(
    new TextDecoder('latin1').decode(bytes.subarray(0, HEADER_BYTES)),
  )?.[1];

const fieldPattern = (name: string): RegExp => new RegExp(`^${name}:(.*)`, 'im');

export const headerField = (header: string, name: string): string | undefined =>
  fieldPattern(name).exec(header)?.[1].trim();

function withField(header: string, name: string, value: string): string {
  if (headerField(header, name) === value) return header;
  const line = `${name}: ${value}`;
  return fieldPattern(name).test(header)
    ? header.replace(fieldPattern(name), () => line)
    : `${header.replace(/[^\n]$/, '$&\n')}${line}\n`;
}

/** As a BCP 47 code. Undefined for a template's blank. */
export const languageField = (header: string, name: string): string | undefined =>
  /^[a-z]{2,3}(?:[-_][a-z\d]+)*(?=$|[@.])/i.exec(headerField(header, name) ?? '')?.[0].replaceAll('_', '-');

/** The forms of the target language. Undefined if neither the header nor the table knows them. */
export function pluralFormsFor(header: string, to: string): PluralForms | undefined {
  const [own, usual] = [parsePluralForms(headerField(header, 'Plural-Forms')), usualPluralForms(to)];
  const language = languageField(header, 'Language');
  if (language) return primaryLanguage(language) === primaryLanguage(to) ? (own ?? usual) : usual;
  // With no language named, two forms may be only a template's English; more were put there for a reason.
  return own && (!usual || Math.min(own.numbers.length, usual.numbers.length) > 2) ? own : usual;
}

/** Whether gettext would read the text rightly if it were written in the encoding and declared as the charset. */
export function charsetHolds(charset: string, encoding: string, text: string): boolean {
  try {
    if (new TextDecoder(charset).encoding !== encoding || /^utf-16/.test(encoding) || /^utf8$/i.test(charset))
      return false;
  } catch {
    return false;
  }
  if (/ascii/i.test(charset)) return !/\P{ASCII}/u.test(text);
  const bytes = encodeText(text, encoding);
  // Browsers take some ISO charsets for Windows code pages, which have letters where those have controls.
  return bytes !== undefined && !(/^(?:iso|latin)/i.test(charset) && bytes.some((byte) => byte >= 0x80 && byte < 0xa0));
}

export function completeHeader(header: string, to: string, charset: string, { rule }: PluralForms): string {
  const language = languageField(header, 'Language')?.toLowerCase();
  // A target of `pt` leaves the file's `pt_BR` alone.
  const isNamed = `${language}-`.startsWith(`${to.toLowerCase()}-`);
  const typed = withField(header || MIME_FIELDS, 'Content-Type', `text/plain; charset=${charset}`);
  return withField(isNamed ? typed : withField(typed, 'Language', to.replaceAll('-', '_')), 'Plural-Forms', rule);
}
