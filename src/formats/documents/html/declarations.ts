// What a page says about its own encoding and language.
import { applyChanges, type TextChange } from '../../../text/change.ts';
import { sniff } from '../../binary.ts';
import { declareXmlUtf8, escapeAttribute } from '../placed-xml.ts';
import { TextFile } from '../text-file.ts';
import { names, valueOf } from './elements.ts';
import { maskTemplates, scanMarkup, type Attribute, type Markup } from './markup.ts';

const XML_ENCODING = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/;
const CHARSET = /(charset\s*=\s*["']?)([\w.:-]+)/i;
const RIGHT_TO_LEFT = names('Arab Hebr Thaa Syrc Nkoo Adlm Rohg');

export function directionOf(language: string): 'ltr' | 'rtl' {
  try {
    return RIGHT_TO_LEFT.has(new Intl.Locale(language.replaceAll('_', '-')).maximize().script ?? '') ? 'rtl' : 'ltr';
  } catch {
    return 'ltr';
  }
}

export const isDeclaration = ({ kind, name }: Markup): boolean =>
  kind === 'doctype' || (kind === 'start' && /^(?:html|head|body|meta)$/.test(name));

function declarationsIn(text: string): Markup[] {
  const found: Markup[] = [];
  scanMarkup(maskTemplates(text), 0, (markup) => isDeclaration(markup) && found.push(markup));
  return found;
}

const isCharset = (tag: Markup): boolean =>
  tag.name === 'meta' && (tag.attributes.has('charset') || /^content-type$/i.test(valueOf(tag, 'http-equiv')));

export function openHtml(bytes: Uint8Array, language: string): TextFile {
  const start = sniff(bytes);
  const metas = declarationsIn(start).filter(isCharset);
  const charset = metas.map((tag) => CHARSET.exec(start.slice(tag.start, tag.end))?.[2]).find(Boolean);
  return new TextFile(bytes, language, XML_ENCODING.exec(start)?.[1] ?? charset);
}

/** A fragment belongs to a page that declares for it, so it gets a declaration only if its encoding changes. */
export function declareUtf8(page: string, formerEncoding: string): string {
  const text = declareXmlUtf8(page);
  const tags = declarationsIn(text);
  const changes = tags.filter(isCharset).flatMap(({ start, end }) => {
    const tag = text.slice(start, end);
    return CHARSET.test(tag) ? [{ from: start, to: end, insert: tag.replace(CHARSET, '$1utf-8') }] : [];
  });
  if (changes.length > 0) return applyChanges(text, changes);
  const [head, html] = ['head', 'html'].map((name) => tags.find((tag) => tag.name === name));
  const doctype = tags.find(({ kind }) => kind === 'doctype');
  const isXml = /^\s*<\?xml/.test(text) || html?.attributes.has('xmlns');
  if (
    (isXml && (!head || head.selfClosing)) ||
    (formerEncoding === 'utf-8' && tags.every(({ name }) => name === 'meta'))
  )
    return text;
  const isOld = isXml || (doctype && /public/i.test(text.slice(doctype.start, doctype.end)));
  const said = isOld ? 'http-equiv="Content-Type" content="text/html; charset=utf-8"' : 'charset="utf-8"';
  const at = (head ?? html ?? doctype)?.end ?? 0;
  return `${text.slice(0, at)}<meta ${said}${isXml ? ' /' : ''}>${text.slice(at)}`;
}

function languageAttributes(tag: Markup): Attribute[] {
  const isLanguageMeta = /^content-language$/i.test(valueOf(tag, 'http-equiv') || valueOf(tag, 'name'));
  const wanted = tag.name === 'meta' ? (isLanguageMeta ? ['content'] : []) : ['lang', 'xml:lang'];
  // A value that a template fills in is left to it.
  return wanted.flatMap((name) => tag.attributes.get(name) ?? []).filter(({ value }) => /^[\w, -]+$/.test(value));
}

export const declaredLanguage = (tags: readonly Markup[]): string | undefined =>
  tags.flatMap(languageAttributes)[0]?.value;

export function languageChanges(tags: readonly Markup[], language: string): TextChange[] {
  const set = ({ start, end }: Attribute, insert: string): TextChange => ({ from: start, to: end, insert });
  const [code, direction] = [escapeAttribute(language), directionOf(language)];
  const changes = tags.flatMap(languageAttributes).map((attribute) => set(attribute, code));
  for (const tag of tags) {
    const dir = tag.attributes.get('dir');
    if (dir && /^(?:ltr|rtl)$/i.test(dir.value)) changes.push(set(dir, direction));
  }
  const html = tags.find(({ name }) => name === 'html');
  if (!html) return changes;
  const lang = html.attributes.has('lang') || html.attributes.has('xml:lang') ? '' : ` lang="${code}"`;
  const dir = direction === 'rtl' && !html.attributes.has('dir') ? ' dir="rtl"' : '';
  const at = html.start + '<html'.length;
  return [...changes, { from: at, to: at, insert: lang + dir }];
}
