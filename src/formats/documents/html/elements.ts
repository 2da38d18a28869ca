// What HTML's elements and attributes mean to a translator.
import type { Markup } from './markup.ts';

export const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const VOID = names('area base basefont br col embed frame hr img input keygen link meta param source track wbr');

/** These end a paragraph. Any other element, a custom one too, is inline, as it is in a browser. */
export const BLOCKS =
  names(`address area article aside base blockquote body caption center col colgroup datalist dd details
  dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html
  legend li link listing main menu meta nav noframes noscript ol optgroup option p plaintext pre search section select style
  summary table tbody td textarea tfoot th thead title tr ul xmp`);

const CODE = names('script style code pre kbd samp template svg math xmp listing plaintext noembed rt rp');

/** Elements whose whole content is one unit. */
export const LABELS = new Map([
  ['title', 'Page title'],
  ['option', 'Menu option'],
]);

const CELL = { ends: names('td th'), within: names('table') };
const SECTION = { ends: names('thead tbody tfoot tr td th caption colgroup'), within: names('table') };
const DEFINITION = { ends: names('dd dt'), within: names('dl table') };
const RUBY = { ends: names('rb rt rp'), within: names('ruby') };
export const PARAGRAPH = { ends: names('p'), within: names('table button object template svg') };

/** End tags that may be left out: a start tag `ends` these elements, unless one of `within` is nearer. */
export const IMPLIED_ENDS = new Map(
  Object.entries({
    a: { ends: names('a'), within: BLOCKS },
    body: { ends: names('head'), within: names('html') },
    li: { ends: names('li'), within: names('ul ol menu table') },
    option: { ends: names('option'), within: names('select datalist') },
    optgroup: { ends: names('option optgroup'), within: names('select') },
    tr: { ends: names('tr td th caption colgroup'), within: names('table') },
    ...{ td: CELL, th: CELL, thead: SECTION, tbody: SECTION, tfoot: SECTION },
    ...{ dd: DEFINITION, dt: DEFINITION, rb: RUBY, rt: RUBY, rp: RUBY },
  }),
);

export const valueOf = (tag: Markup, name: string): string => tag.attributes.get(name)?.value ?? '';

export const isCode = (tag: Markup): boolean => CODE.has(tag.name);

/** Undefined if the element does as its parent does. */
export function wantsTranslation(tag: Markup): boolean | undefined {
  const said = tag.attributes.get('translate')?.value.toLowerCase();
  if (said === 'no' || /(?:^|\s)notranslate(?:\s|$)/.test(valueOf(tag, 'class'))) return false;
  return said === 'yes' || said === '' ? true : undefined;
}

const TEXT_ATTRIBUTES = new Map([
  ['alt', 'Alt text'],
  ['title', 'Tooltip'],
  ['placeholder', 'Placeholder'],
  ['aria-label', 'Screen reader label'],
  ['aria-description', 'Screen reader description'],
]);
const META_TEXT = /^(?:(?:og:|twitter:)?description|keywords|(?:og|twitter):title)$/i;

/** What to call an attribute that a reader sees or hears. Undefined for any other. */
export function attributeContext(tag: Markup, name: string): string | undefined {
  if (tag.name === 'meta') {
    const kind = valueOf(tag, 'name') || valueOf(tag, 'property');
    return name === 'content' && META_TEXT.test(kind) ? `Page ${kind.toLowerCase()}` : undefined;
  }
  if (name === 'value' && tag.name === 'input' && /^(?:submit|reset|button)$/i.test(valueOf(tag, 'type')))
    return 'Button';
  if (name === 'label' && /^(?:option|optgroup|track)$/.test(tag.name)) return 'Menu option';
  if (name === 'summary' && tag.name === 'table') return 'Table summary';
  return tag.name === 'link' ? undefined : TEXT_ATTRIBUTES.get(name);
}

const MEANINGS = new Map(
  Object.entries({
    ...{ b: 'bold', strong: 'bold', i: 'italic', em: 'italic', u: 'underline', s: 'struck out', del: 'struck out' },
    ...{ sub: 'subscript', sup: 'superscript', br: 'line break', img: 'image', input: 'form field', kbd: 'key' },
  }),
);

export function describeElement(tag: Markup): string {
  if (tag.name === 'a' && valueOf(tag, 'href')) return `link to ${valueOf(tag, 'href')}`;
  return MEANINGS.get(tag.name) ?? tag.name;
}
