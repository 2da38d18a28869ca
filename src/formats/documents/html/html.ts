// HTML and XHTML: whole pages, fragments and tag soup.
import type { FileReader } from '../types.ts';
import { declaredLanguage, declareUtf8, isDeclaration, languageChanges, openHtml } from './declarations.ts';
import type { Markup } from './markup.ts';
import { changesFor, inReadingOrder } from './passages.ts';
import { HtmlScanner } from './scanner.ts';

const FORBIDDEN =
  'The whole page is marked as not to be translated. Remove translate="no" or "notranslate" to translate it.';

export const readHtml: FileReader = (bytes, { from, to }) => {
  const file = openHtml(bytes, from);
  const scanner = new HtmlScanner(file);
  const declarations: Markup[] = [];
  scanner.scan(file.text, 0, (markup) => isDeclaration(markup) && scanner.isTranslating && declarations.push(markup));
  const passages = inReadingOrder(scanner.passages);
  const language = declaredLanguage(declarations);
  return {
    format: 'html',
    encoding: file.encoding,
    declared: language ? { from: language } : {},
    count: passages.length,
    units: passages.map(({ unit }) => unit),
    warnings: scanner.isForbidden ? [FORBIDDEN] : [],
    skipped: [],
    write(translations) {
      const changes = changesFor(file.text, passages, translations);
      if (changes.length === 0) return bytes;
      return file.patch([...changes, ...languageChanges(declarations, to)], (text) => declareUtf8(text, file.encoding));
    },
  };
};
