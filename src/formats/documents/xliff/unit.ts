// What the readers of a trans-unit (XLIFF 1) and of a unit (XLIFF 2) share.
import type { TextChange } from '../../../text/change.ts';
import { isSameSegment } from '../../../text/tags.ts';
import type { Skipped } from '../../resources/types.ts';
import { descendants, textOf } from '../../resources/xml.ts';
import type { PlacedElement } from '../placed-xml.ts';
import type { Brief, DocumentUnit, Translation } from '../types.ts';
import { allBelow, prefixedValue } from './markup.ts';
import type { SegmentPair } from './segment-pair.ts';

/** What a unit inherits from the elements around it. */
export interface Scope {
  locked: boolean;
  keepsSpace: boolean;
  notes: string[];
  context?: string;
}

export interface Surroundings {
  /** The whole file. */
  text: string;
  version: string;
  scope: Scope;
  /** Trados defines these before the units, by id. */
  comments: Map<string, string[]>;
  tags: Map<string, string>;
  skipped: Skipped[];
}

export interface PatchableUnit {
  units: DocumentUnit[];
  /** Takes an item for each of `units`. */
  patch(translations: readonly (Translation | undefined)[]): TextChange[];
}

/** `new` is a state in which a copy of the source is only a filler. */
export type Progress = 'new' | 'draft' | 'confirmed';

const NO_UNITS: PatchableUnit = { units: [], patch: () => [] };

export function keepsSpaceIn(element: PlacedElement | undefined, inherited: boolean): boolean {
  const space = element?.attributes['xml:space'];
  return space ? space === 'preserve' : inherited;
}

export function scopeIn(element: PlacedElement, outer: Scope): Scope {
  const { translate } = element.attributes;
  const isLocked = /^(?:true|locked|yes|1)$/i.test(prefixedValue(element, 'locked') ?? '');
  return {
    ...outer,
    locked: isLocked || (translate ? translate === 'no' : outer.locked),
    keepsSpace: keepsSpaceIn(element, outer.keepsSpace),
  };
}

export function skip({ skipped }: Surroundings, { line, attributes }: PlacedElement, why: string): PatchableUnit {
  skipped.push({ where: `line ${line}${attributes.id ? `, id ${attributes.id}` : ''}`, why });
  return NO_UNITS;
}

export function skipEmbeddedTexts(around: Surroundings, source: PlacedElement): void {
  for (const code of allBelow(source).filter(({ name }) => /^(?:bpt|ept|ph|it)$/.test(name))) {
    if (descendants(code, 'sub').filter((sub) => textOf(sub).trim()).length > 1)
      skip(around, code, 'several texts inside one code, which is kept as it is');
  }
}

export const hasText = ({ source }: SegmentPair): boolean => source.text.trim() !== '';

export function unitOf({ source, target, codes }: SegmentPair, progress: Progress, facts: Brief): DocumentUnit {
  const notes = [...new Set(facts.notes)].filter(Boolean);
  const machine = facts.machine?.filter(({ text }) => text) ?? [];
  const brief: Brief = {
    ...(facts.locked && { locked: true }),
    ...(facts.context && { context: facts.context }),
    ...(notes.length > 0 && { notes }),
    ...(source.tags.length > 0 && { codes }),
    ...(machine.length > 0 && { machine }),
  };
  const isFiller = progress === 'new' && !facts.locked && target?.text.trim() === source.text.trim();
  return {
    source,
    ...(target && !isFiller && { given: { segment: target, confirmed: progress === 'confirmed' } }),
    ...(Object.keys(brief).length > 0 && { brief }),
  };
}

export interface Edit {
  confirmed: boolean;
  /** Absent if only the state changes. */
  xml?: string;
}

/** Undefined if the file already says this, or may not be changed here. */
export function editOf(pair: SegmentPair, { given, brief }: DocumentUnit, translation?: Translation): Edit | undefined {
  if (!translation || brief?.locked) return undefined;
  const { segment, confirmed } = translation;
  if (!given || !isSameSegment(given.segment, segment)) return { confirmed, xml: pair.xml(segment) };
  return confirmed === given.confirmed ? undefined : { confirmed };
}
