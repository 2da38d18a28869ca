// XLIFF 1.0 to 2.2, with the dialects of Trados, memoQ and Wordfast.
import { InputError } from '../../../text/input-error.ts';
import { descendants, textOf, wordsOf } from '../../resources/xml.ts';
import { declareXmlUtf8, openXml, walkXml, type PlacedElement, type PlacedHandler } from '../placed-xml.ts';
import type { FileReader } from '../types.ts';
import { readCoreUnit } from './core-unit.ts';
import { isTrackedChange } from './inline.ts';
import { allBelow, elementsIn, setAttributes } from './markup.ts';
import { readTransUnit } from './trans-unit.ts';
import { scopeIn, type PatchableUnit, type Scope, type Surroundings } from './unit.ts';

const OUTERMOST: Scope = { locked: false, keepsSpace: false, notes: [] };

const GENERATIONS = {
  1: { unit: 'trans-unit', read: readTransUnit, holder: 'file', from: 'source-language', to: 'target-language' },
  2: { unit: 'unit', read: readCoreUnit, holder: 'xliff', from: 'srcLang', to: 'trgLang' },
};

/** Walks the file, and keeps track of what its units inherit. */
class Outline implements PlacedHandler {
  generation = GENERATIONS[1];
  /** The elements that declare languages. */
  readonly holders: PlacedElement[] = [];
  readonly found: (PatchableUnit & { holder?: PlacedElement })[] = [];
  readonly around: Omit<Surroundings, 'scope'>;
  hasTrackedChanges = false;
  private readonly contexts = new Map<string | undefined, string | undefined>();
  private readonly open: { element: PlacedElement; scope: Scope }[] = [];

  constructor(text: string) {
    this.around = { text, version: '', comments: new Map(), tags: new Map(), skipped: [] };
  }

  isUnit(element: PlacedElement): boolean {
    const { open } = this;
    const { name, attributes } = element;
    while (open.length > 0 && open[open.length - 1].element.end > open[open.length - 1].element.contentStart)
      open.pop();
    const parent = open.at(-1);
    if (!parent) this.readRoot(element);
    if (name === this.generation.holder) this.holders.push(element);
    if (name === 'cxt-def') this.contexts.set(attributes.id, attributes.type?.replace(/^(?:sdl:|x-tm-)/, ''));
    if (name === 'file') this.around.tags.clear();
    if (name === this.generation.unit || name === 'cmt-def') return true;
    if (parent?.element.name === 'tag-defs' && name === 'tag') return true;
    if (parent?.element.name === 'group' && ['note', 'notes', 'cxts'].includes(name)) return true;
    const isEmpty = this.around.text[element.contentStart - 2] === '/';
    if (!isEmpty) open.push({ element, scope: scopeIn(element, parent?.scope ?? OUTERMOST) });
    return false;
  }

  onUnit(element: PlacedElement): void {
    const { scope } = this.open[this.open.length - 1];
    const {
      name,
      attributes: { id = '' },
    } = element;
    const children = elementsIn(element);
    if (name === this.generation.unit) {
      this.found.push({ ...this.generation.read(element, { ...this.around, scope }), holder: this.holders.at(-1) });
      const sides = children.filter((child) => /^(?:source|seg-source|target)$/.test(child.name));
      this.hasTrackedChanges ||= sides.flatMap(allBelow).some(isTrackedChange);
    } else if (name === 'cmt-def') this.around.comments.set(id, descendants(element, 'Comment').map(wordsOf));
    else if (name === 'tag') this.around.tags.set(id, children.length > 0 ? wordsOf(children[0]) : '');
    else if (name === 'cxts') scope.context = this.contexts.get(children.at(0)?.attributes.id);
    else
      scope.notes = [...scope.notes, ...(name === 'notes' ? children : [element]).map((note) => textOf(note).trim())];
  }

  private readRoot({ name, tagName, line, attributes }: PlacedElement): void {
    if (name !== 'xliff')
      throw new InputError(`Line ${line} begins <${tagName}>, but an XLIFF file begins with <xliff>.`);
    const version = attributes.version?.trim() ?? (attributes.srcLang ? '2.0' : '1.2');
    if (parseFloat(version) >= 3)
      throw new InputError(`Line ${line} declares XLIFF ${version}. Versions 1.0 to 2.2 can be read.`);
    this.around.version = version;
    this.generation = GENERATIONS[version.startsWith('2') ? 2 : 1];
  }
}

export const readXliff: FileReader = (bytes, languages) => {
  const file = openXml(bytes, languages.from);
  const outline = new Outline(file.text);
  walkXml(file.text, outline);
  const { generation, holders, found } = outline;
  const [sources, targets] = [generation.from, generation.to].map((name) => [
    ...new Set(holders.map(({ attributes }) => attributes[name]?.trim() ?? '').filter(Boolean)),
  ]);
  const warnings = Object.entries({ source: sources, target: targets })
    .filter(([, codes]) => new Set(codes.map((code) => code.toLowerCase())).size > 1)
    .map(([side, codes]) => `The parts of this file declare different ${side} languages: ${codes.join(', ')}.`);
  if (outline.hasTrackedChanges)
    warnings.push(
      'The file has tracked changes. They are shown as accepted, and a target that you change loses its marks.',
    );

  return {
    format: 'xliff',
    encoding: file.encoding,
    declared: { ...(sources.length > 0 && { from: sources[0] }), ...(targets.length > 0 && { to: targets[0] }) },
    count: found.length,
    units: found.flatMap(({ units }) => units),
    warnings,
    skipped: outline.around.skipped,
    write(translations) {
      const unnamed = new Set<PlacedElement>();
      let next = 0;
      const changes = found.flatMap((unit) => {
        const own = unit.patch(translations.slice(next, (next += unit.units.length)));
        if (own.length > 0 && unit.holder && !unit.holder.attributes[generation.to]?.trim()) unnamed.add(unit.holder);
        return own;
      });
      if (changes.length === 0) return bytes;
      for (const holder of unnamed) changes.push(setAttributes(file.text, holder, { [generation.to]: languages.to }));
      return file.patch(changes, declareXmlUtf8);
    },
  };
};
