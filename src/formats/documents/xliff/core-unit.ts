// A unit of XLIFF 2.0 to 2.2. Ignorables and the order of targets stay as they are.
import type { TextChange } from '../../../text/change.ts';
import { childrenNamed, textOf, wordsOf } from '../../resources/xml.ts';
import type { PlacedElement } from '../placed-xml.ts';
import type { Brief, DocumentUnit, Translation } from '../types.ts';
import { MACHINE, namesMachine } from './dialects.ts';
import { addTarget, allBelow, childNamed, elementsIn, setAttributes, setContent } from './markup.ts';
import { hasText, editOf, keepsSpaceIn, scopeIn, skip, unitOf } from './unit.ts';
import type { PatchableUnit, Progress, Surroundings } from './unit.ts';
import { SegmentPair, type PairOptions } from './segment-pair.ts';

interface Part {
  unit: DocumentUnit;
  patch(translation: Translation | undefined): TextChange[];
}

const inside = (unit: PlacedElement, list: string): PlacedElement[] => childrenNamed(unit, list).flatMap(elementsIn);

/** The id at the end of a reference such as `#/f=f1/u=u1/t=m1`. */
const idIn = (reference: string | undefined): string | undefined => reference?.split(/[#/=]/).at(-1);

/** A note that refers to another segment of the unit is left to that one. */
function notesOf(unit: PlacedElement, segment: PlacedElement, segmentIds: Set<string | undefined>): string[] {
  const isOwn = ({ attributes: { ref } }: PlacedElement): boolean =>
    !ref || idIn(ref) === segment.attributes.id || !segmentIds.has(idIn(ref));
  return [
    ...inside(unit, 'notes')
      .filter(isOwn)
      .map((note) => textOf(note).trim()),
    ...allBelow(segment).map(({ attributes }) => (attributes.type === 'comment' && attributes.value) || ''),
  ];
}

/** A match for a few words of the segment is no translation of it. */
function proposalsOf(
  unit: PlacedElement,
  segment: PlacedElement,
  source: PlacedElement,
  options: PairOptions,
): NonNullable<Brief['machine']> {
  return inside(unit, 'matches').flatMap((match) => {
    const { type, ref, origin = MACHINE } = match.attributes;
    const matched = childNamed(match, 'source');
    const isOwn = (ref && idIn(ref) === segment.attributes.id) || (matched && wordsOf(matched) === wordsOf(source));
    if (type !== 'mt' || !isOwn) return [];
    return [{ origin, text: new SegmentPair(source, childNamed(match, 'target'), options).target?.text.trim() ?? '' }];
  });
}

const progressOf = ({ attributes: { state = '' } }: PlacedElement): Progress =>
  /^(?:translated|reviewed|final)$/.test(state) ? 'confirmed' : 'new';

export function readCoreUnit(element: PlacedElement, around: Surroundings): PatchableUnit {
  const { text } = around;
  const scope = scopeIn(element, around.scope);
  const data = new Map(inside(element, 'originalData').map((item) => [item.attributes.id ?? '', textOf(item)]));
  const segments = childrenNamed(element, 'segment');
  const segmentIds = new Set(segments.map(({ attributes }) => attributes.id));

  function readSegment(segment: PlacedElement): Part[] {
    const [source, target] = ['source', 'target'].map((name) => childNamed(segment, name));
    if (!source) {
      skip(around, segment, 'a segment with no source');
      return [];
    }
    const keepsSpace = keepsSpaceIn(source, scope.keepsSpace);
    const options: PairOptions = {
      text,
      keepsSpace: { source: keepsSpace, target: keepsSpaceIn(target, keepsSpace) },
      describe: ({ attributes }) => data.get(attributes.dataRef ?? attributes.dataRefStart ?? ''),
    };
    const pair = new SegmentPair(source, target, options);
    if (!hasText(pair)) return [];
    const isPartlyOpen = scope.locked && allBelow(source).some(({ attributes }) => attributes.translate === 'yes');
    const isMachine = pair.target && namesMachine(segment.attributes.subState);
    const unit = unitOf(pair, progressOf(segment), {
      locked: scope.locked && !isPartlyOpen,
      context: element.attributes.name ?? scope.context,
      notes: [
        ...scope.notes,
        ...notesOf(element, segment, segmentIds),
        isPartlyOpen ? 'Translate only the marked text.' : '',
      ],
      machine: [
        ...(isMachine ? [{ origin: MACHINE, text: pair.target.text.trim() }] : []),
        ...proposalsOf(element, segment, source, options),
      ],
    });
    const patch: Part['patch'] = (translation) => {
      const edit = editOf(pair, unit, translation);
      if (!edit) return [];
      // The standard has a writer that sets the state drop the subState.
      const state = setAttributes(text, segment, {
        state: edit.confirmed ? 'translated' : 'initial',
        subState: undefined,
      });
      if (edit.xml === undefined) return [state];
      return [state, target ? setContent(text, target, edit.xml) : addTarget(text, source, edit.xml)];
    };
    return [{ unit, patch }];
  }

  const parts = segments.flatMap(readSegment);
  if (parts.length === 0 && segments.every((segment) => childNamed(segment, 'source')))
    return skip(around, element, 'no text');
  return {
    units: parts.map(({ unit }) => unit),
    patch: (translations) => parts.flatMap((part, at) => part.patch(translations[at])),
  };
}
