// The look of a run, without the noise that Word leaves as one types.
import type { PlacedElement } from '../placed-xml.ts';
import { attributeOf, childOf, elementsIn, isOn, localName } from './elements.ts';

export interface RunFormat {
  /** The `w:rPr` of the first run that had it. */
  properties?: PlacedElement;
  /** The properties that show, each in one spelling. */
  traits: string[];
  /** Equal for runs that look the same. */
  key: string;
  /** It would show even on a space. */
  marksSpaces: boolean;
}

export type Script = 'latin' | 'eastAsia' | 'bidi';

const NOISE = new Set(['lang', 'noProof', 'kern', 'rtl', 'cs', 'snapToGrid', 'webHidden']);
const COMPLEX_ONLY = new Set(['bCs', 'iCs', 'szCs']);
const NOISY_ATTRIBUTE = /^(?:hint|id|date|dateUtc)$/;
/** The attributes of `w:rFonts` that only one kind of script uses. */
const FONTS_OF: Partial<Record<string, Script>> = {
  eastAsia: 'eastAsia',
  eastAsiaTheme: 'eastAsia',
  cs: 'bidi',
  cstheme: 'bidi',
};
const ON_SPACES = new Set(['u', 'strike', 'dstrike', 'highlight', 'shd', 'bdr']);
const NAMES: Partial<Record<string, string>> = {
  b: 'bold',
  i: 'italic',
  u: 'underline',
  strike: 'struck out',
  dstrike: 'struck out',
  caps: 'capitals',
  smallCaps: 'small capitals',
  color: 'colour',
  highlight: 'highlight',
  shd: 'shading',
  sz: 'size',
  rFonts: 'font',
  rPrChange: 'tracked formatting',
};

/** Word keeps a font and a language for each of three kinds of script. */
export function scriptOf(text: string): Script {
  if (/[\u1100-\u11ff\u3040-\u9fff\uac00-\ud7af]/.test(text)) return 'eastAsia';
  return /[\u0590-\u0e7f]/.test(text) ? 'bidi' : 'latin';
}

function traitOf(property: PlacedElement, script: Script): string {
  const settings = Object.entries(property.attributes)
    .map(([name, value]) => [localName(name), value])
    .filter(([name = '', value = '']) => {
      if (property.name === 'rFonts') return name !== 'hint' && (FONTS_OF[name] ?? script) === script;
      return !NOISY_ATTRIBUTE.test(name) && !(name === 'val' && /^(?:1|true|on)$/.test(value));
    })
    .map(([name, value]) => `${name}=${value?.replace(/^(?:false|off)$/, '0')}`)
    .sort();
  if (property.name === 'rFonts' && settings.length === 0) return '';
  return [property.name, ...settings, ...elementsIn(property).map((child) => traitOf(child, script))].join(' ');
}

/** `script` is that of the paragraph. */
export function formatOf(properties: PlacedElement | undefined, script: Script): RunFormat {
  const shown = elementsIn(properties).filter(
    ({ name }) => !NOISE.has(name) && (script === 'bidi' || !COMPLEX_ONLY.has(name)),
  );
  const traits = shown
    .map((property) => traitOf(property, script))
    .filter(Boolean)
    .sort();
  return {
    properties,
    traits,
    key: traits.join(),
    marksSpaces: shown.some((property) => ON_SPACES.has(property.name) && isOn(property)),
  };
}

/** How a format differs from the one around it, in a few words. */
export function describeFormat(format: RunFormat, around: RunFormat): string {
  const differing = [...format.traits, ...around.traits].filter(
    (trait) => format.traits.includes(trait) !== around.traits.includes(trait),
  );
  const words = differing.flatMap((trait) => {
    const [name] = trait.split(' ');
    const own = childOf(format.properties, name);
    if (name === 'vertAlign') return attributeOf(own) ?? 'baseline';
    if (name === 'rStyle') return own ? `style ${attributeOf(own) ?? ''}` : 'no style';
    if (!NAMES[name]) return [];
    return isOn(own) || /^(?:color|sz|rFonts)$/.test(name) ? NAMES[name] : `not ${NAMES[name]}`;
  });
  return [...new Set(words)].join(', ') || 'formatting';
}
