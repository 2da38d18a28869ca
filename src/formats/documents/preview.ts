// A translated page, made safe to show. The sandbox, the policy and the removals would each do without the others.
import { micromark } from 'micromark';
import { frontmatterHtml } from 'micromark-extension-frontmatter';
import { gfmHtml } from 'micromark-extension-gfm';
import { parse, serialize, type DefaultTreeAdapterTypes as Tree, type Token } from 'parse5';
import { directionOf, openHtml } from './html/declarations.ts';
import { names } from './html/elements.ts';
import { FRONT_MATTER, SYNTAX } from './markdown/syntax.ts';
import { escapeAttribute } from './placed-xml.ts';
import { TextFile } from './text-file.ts';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'; base-uri 'none'";
const REMOVED = names(
  'script meta base link iframe frame frameset object embed applet portal template noscript noembed noframes set animate',
);
const ADDRESSES = names(
  'href src srcset srcdoc action formaction poster background data ping manifest lowsrc dynsrc longdesc cite',
);
const PAGE_STYLE = 'a{color:#0645ad;text-decoration:underline}';
const MARKDOWN_STYLE = `body{font:16px/1.5 system-ui,sans-serif;max-width:46em;margin:1em auto;padding:0 1em}
table{border-collapse:collapse}td,th{border:1px solid #ccc;padding:.3em .6em}pre{overflow:auto}pre,code{background:#f3f3f3}
blockquote{margin-inline:0;padding-inline:1em;border-inline-start:4px solid #ccc}img{max-width:100%}`;

const localStyle = (css: string): string =>
  css.replace(/@import[^;]*;?/gi, '').replace(/(?:url|image-set)\((?!\s*["']?data:image\/)[^)]*\)?/gi, 'none');

const isHarmless = ({ name, value }: Token.Attribute, element: string): boolean =>
  ADDRESSES.has(name) ? element === 'img' && name === 'src' && /^data:image\//i.test(value) : !name.startsWith('on');

function disarm(parent: Tree.ParentNode): void {
  parent.childNodes = parent.childNodes.filter(({ nodeName }) => nodeName !== '#comment' && !REMOVED.has(nodeName));
  for (const node of parent.childNodes) {
    if ('value' in node && parent.nodeName === 'style') node.value = localStyle(node.value);
    if (!('tagName' in node)) continue;
    node.attrs = node.attrs.filter((attribute) => isHarmless(attribute, node.tagName));
    for (const attribute of node.attrs) if (attribute.name === 'style') attribute.value = localStyle(attribute.value);
    disarm(node);
  }
}

function renderMarkdown(text: string): string {
  const htmlExtensions = [gfmHtml(), frontmatterHtml(FRONT_MATTER)];
  const options = { allowDangerousHtml: true, allowDangerousProtocol: true, extensions: SYNTAX, htmlExtensions };
  return `<style>${MARKDOWN_STYLE}</style>${micromark(text, options)}`;
}

/** XHTML may write `<script/>`, which in an HTML page would swallow all that follows. */
const closeEmptyElements = (html: string): string =>
  html.replace(/<(script|style|title|textarea|iframe)(?:\s[^<>]*)?\/>/gi, '<$1></$1>');

/** A page for `<iframe sandbox="" srcdoc>`, from a file that its reader has accepted. It runs and fetches nothing. */
export function previewPage(format: 'html' | 'markdown', bytes: Uint8Array, language: string): string {
  const html = format === 'html' ? openHtml(bytes, language).text : renderMarkdown(new TextFile(bytes, language).text);
  const page = parse(closeEmptyElements(html));
  page.childNodes = page.childNodes.filter(({ nodeName }) => nodeName === 'html');
  disarm(page);
  // A later <html> tag only adds the attributes that this one lacks.
  const root = `<html lang="${escapeAttribute(language)}" dir="${directionOf(language)}">`;
  const policy = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
  return `<!doctype html>${root}${policy}<style>${PAGE_STYLE}</style>${serialize(page)}`;
}
