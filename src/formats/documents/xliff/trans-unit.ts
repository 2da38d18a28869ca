// A trans-unit of XLIFF 1.0 to 1.2.
import { applyChanges, type TextChange } from '../../../text/change.ts';
import { childrenNamed, descendants, textOf, wordsOf } from '../../resources/xml.ts';
import type { PlacedElement } from '../placed-xml.ts';
import type { Brief, DocumentUnit } from '../types.ts';
import { dialectOf, MACHINE, namesMachine } from './dialects.ts';
import {
  addTarget,
  allBelow,
  childNamed,
  contentOf,
  elementsIn,
  prefixedValue,
  setAttributes,
  setContent,
} from './markup.ts';
import { SegmentPair, type PairOptions } from './segment-pair.ts';
import { editOf, hasText, keepsSpaceIn, scopeIn, skip, skipEmbeddedTexts, unitOf } from './unit.ts';
import type { Edit, PatchableUnit, Progress, Surroundings } from './unit.ts';

/** A segment's marks, or the whole source and target. */
interface Sides {
  mid?: string;
  source: PlacedElement;
  target?: PlacedElement;
}

interface Part extends Sides {
  pair: SegmentPair;
  /** Absent if it has no text. */
  unit?: DocumentUnit;
}

const segmentMarks = (parent: PlacedElement | undefined): PlacedElement[] =>
  (parent ? elementsIn(parent) : []).flatMap((child) =>
    child.name === 'mrk' && child.attributes.mtype === 'seg' ? [child] : segmentMarks(child),
  );

/** None if the unit is not segmented, or has a translation that is not. */
function segmentsOf(source: PlacedElement, segmented?: PlacedElement, target?: PlacedElement): Sides[] {
  const marks = segmentMarks(target);
  const words = target ? wordsOf(target) : '';
  if (marks.length === 0 && words && words !== wordsOf(source)) return [];
  const byMid = new Map<string | undefined, PlacedElement[]>();
  for (const mark of marks) byMid.set(mark.attributes.mid, [...(byMid.get(mark.attributes.mid) ?? []), mark]);
  return segmentMarks(segmented).map((mark) => {
    const { mid } = mark.attributes;
    return { mid, source: mark, target: byMid.get(mid)?.shift() };
  });
}

function notesOf(unit: PlacedElement): string[] {
  const memoQComments = childrenNamed(unit, 'comments')
    .flatMap(elementsIn)
    .filter(({ attributes }) => attributes.deleted !== 'true');
  const { maxwidth, 'size-unit': sizeUnit } = unit.attributes;
  const longest = Number(sizeUnit === 'char' ? maxwidth : prefixedValue(unit, 'maxlengthchars'));
  return [
    ...[...childrenNamed(unit, 'note'), ...memoQComments].map((note) => textOf(note).trim()),
    ...(longest > 0 ? [`At most ${longest} characters.`] : []),
  ];
}

function contextOf(unit: PlacedElement): string {
  const contexts = childrenNamed(unit, 'context-group').flatMap((group) => descendants(group, 'context').map(wordsOf));
  return [...new Set([unit.attributes.resname, ...contexts])].filter(Boolean).join(', ');
}

/** Proposals that name no segment are for the whole unit, so they suit only a unit of one segment. */
function proposalsOf(
  unit: PlacedElement,
  { mid, source }: Sides,
  isAlone: boolean,
  options: PairOptions,
): NonNullable<Brief['machine']> {
  return [...childrenNamed(unit, 'alt-trans'), ...childrenNamed(unit, 'insertedmatch')].flatMap((proposal) => {
    const its = proposal.attributes;
    const target = childNamed(proposal, 'target');
    const origin = its.origin ?? its.source;
    const signs = [origin, its['match-quality'], its.tool, its['tool-id'], target?.attributes['state-qualifier']];
    if (!target || !signs.some((sign) => namesMachine(sign)) || !(its.mid === mid || (isAlone && !its.mid))) return [];
    return [{ origin: origin ?? MACHINE, text: new SegmentPair(source, target, options).target?.text.trim() ?? '' }];
  });
}

/** The segmented source with the targets in its marks, so that what lies between the segments is carried over. */
function newContent(text: string, segmented: PlacedElement, parts: Part[], edits: Map<Part, Edit>): string {
  const changes = parts.map((part) => {
    const { source, target, unit } = part;
    const kept = target ?? (!unit || unit.brief?.locked ? source : undefined);
    const { from, to, insert } = setContent(text, source, edits.get(part)?.xml ?? (kept ? contentOf(text, kept) : ''));
    return { from: from - segmented.contentStart, to: to - segmented.contentStart, insert };
  });
  return applyChanges(contentOf(text, segmented), changes);
}

function progressWith(parts: Part[], edits: Map<Part, Edit>): Progress {
  const states = parts
    .filter(({ unit }) => unit && !unit.brief?.locked)
    .map((part) => edits.get(part) ?? part.unit?.given);
  return states.includes(undefined) ? 'new' : states.every((state) => state?.confirmed) ? 'confirmed' : 'draft';
}

export function readTransUnit(element: PlacedElement, around: Surroundings): PatchableUnit {
  const { text } = around;
  const [source, segmented, target] = ['source', 'seg-source', 'target'].map((name) => childNamed(element, name));
  if (!source) return skip(around, element, 'no source');
  const scope = scopeIn(element, around.scope);
  const dialect = dialectOf(text, element, around.version);
  const segments = segmentsOf(source, segmented, target);
  // Trados means all its white space, and never says so.
  const inherited = scope.keepsSpace || childNamed(element, 'seg-defs') !== undefined;
  const keepsSpace = keepsSpaceIn(source, inherited);
  const options: PairOptions = {
    text,
    keepsSpace: { source: keepsSpaceIn(segmented, keepsSpace), target: keepsSpaceIn(target, keepsSpace) },
    describe: ({ attributes }) => around.tags.get(attributes.id ?? ''),
  };
  const notes = [...scope.notes, ...notesOf(element)];
  const context = contextOf(element) || scope.context;

  const parts = (segments.length > 0 ? segments : [{ source, target }]).map((sides: Sides): Part => {
    const pair = new SegmentPair(sides.source, sides.target, options);
    if (!hasText(pair)) return { ...sides, pair };
    skipEmbeddedTexts(around, sides.source);
    const { progress, locked, machine } = dialect.status(sides.mid);
    const comments = [...allBelow(sides.source), ...allBelow(sides.target)].flatMap(
      (mark) => around.comments.get(prefixedValue(mark, 'cid') ?? '') ?? [],
    );
    const unit = unitOf(pair, progress, {
      locked: scope.locked || locked,
      context,
      notes: [...notes, ...comments],
      machine: [
        ...(machine && pair.target ? [{ origin: machine, text: pair.target.text.trim() }] : []),
        ...proposalsOf(element, sides, segments.length <= 1, options),
      ],
    });
    return { ...sides, pair, unit };
  });
  const offered = parts.filter((part): part is Part & { unit: DocumentUnit } => part.unit !== undefined);
  if (offered.length === 0) return skip(around, element, 'no text');

  const patch: PatchableUnit['patch'] = (translations): TextChange[] => {
    const edits = new Map<Part, Edit>();
    offered.forEach((part, at) => {
      const edit = editOf(part.pair, part.unit, translations[at]);
      if (edit) edits.set(part, edit);
    });
    if (edits.size === 0) return [];
    const edited = [...edits].map(([{ mid, target: mark }, edit]) => ({ mid, mark, edit }));
    const { changes, target: attributes } = dialect.record(edited, progressWith(parts, edits));
    const rewritten = edited.filter(({ edit }) => edit.xml !== undefined);
    if (!options.keepsSpace.target && rewritten.some(({ edit }) => edit.xml?.includes('\n')))
      attributes['xml:space'] = 'preserve';

    if (target && rewritten.every(({ mark }) => mark && mark !== target)) {
      const marks = rewritten.map(({ mark, edit }) => setContent(text, mark!, edit.xml!));
      return [...changes, setAttributes(text, target, attributes), ...marks];
    }
    const xml = segmented && segments.length > 0 ? newContent(text, segmented, parts, edits) : rewritten[0].edit.xml!;
    return [
      ...changes,
      target ? setContent(text, target, xml, attributes) : addTarget(text, segmented ?? source, xml, attributes),
    ];
  };
  return { units: offered.map(({ unit }) => unit), patch };
}
