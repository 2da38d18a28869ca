// Where XLIFF 1 and its vendors keep a segment's state.
import type { TextChange } from '../../../text/change.ts';
import { descendants } from '../../resources/xml.ts';
import type { PlacedElement } from '../placed-xml.ts';
import { childNamed, prefixedName, setAttributes, type Attributes } from './markup.ts';
import type { Edit, Progress } from './unit.ts';

export interface Status {
  progress: Progress;
  locked?: boolean;
  /** The engine's name, if the target is machine translation. */
  machine?: string;
}

export interface Dialect {
  /** A segment is known by its `mid`, which an unsegmented unit lacks. */
  status(mid?: string): Status;
  /** `edits` has the changed segments, and `whole` the progress of the unit with them. */
  record(edits: { mid?: string; edit: Edit }[], whole: Progress): { changes: TextChange[]; target: Attributes };
}

export const MACHINE = 'Machine translation';

const MACHINE_ORIGIN =
  /(?:^|[^a-z])(?:[ans]?mt|machine|automated|deepl|google|modernmt|systran)(?![a-z])|machinetrans/i;
export const namesMachine = (origin = ''): boolean => MACHINE_ORIGIN.test(origin);

const progressOf = (state: string | undefined, confirmed: RegExp, fresh: RegExp): Progress =>
  state === undefined || fresh.test(state) ? 'new' : confirmed.test(state) ? 'confirmed' : 'draft';

const isRewritten = (edits: { edit: Edit }[]): boolean => edits.some(({ edit }) => edit.xml !== undefined);

/** An approval was given to the old text. */
const unapproved = ({ attributes }: PlacedElement): Attributes =>
  attributes.approved === 'yes' ? { approved: 'no' } : {};

function standard(text: string, unit: PlacedElement, version: string): Dialect {
  const { state, 'state-qualifier': qualifier } = childNamed(unit, 'target')?.attributes ?? {};
  const isApproved = unit.attributes.approved === 'yes';
  const progress = isApproved
    ? 'confirmed'
    : progressOf(state, /^(?:translated|signed-off|final)$/, /^(?:new|needs-(?:translation|l10n))$/);
  const draft = version === '1.0' ? 'needs-review' : 'needs-review-translation';
  return {
    status: () => ({ progress, machine: namesMachine(qualifier) ? MACHINE : undefined }),
    record: (edits, whole) => ({
      changes: isApproved ? [setAttributes(text, unit, unapproved(unit))] : [],
      target: {
        state: { new: 'needs-translation', draft, confirmed: 'translated' }[whole],
        // It says where the old text came from.
        ...(isRewritten(edits) && { 'state-qualifier': undefined }),
      },
    }),
  };
}

/** A vendor's file gets the standard's state only where it already has one. */
const ifStated = (unit: PlacedElement, target: Attributes): Attributes =>
  childNamed(unit, 'target')?.attributes.state === undefined ? {} : target;

function trados(text: string, unit: PlacedElement, definitions: PlacedElement, plain: Dialect): Dialect {
  const byId = new Map(descendants(definitions, 'seg').map((seg) => [seg.attributes.id, seg]));
  // The halves of a split segment are "1 a" and "1 b", with the space escaped in the mid.
  const find = (mid?: string): PlacedElement | undefined =>
    mid === undefined && byId.size === 1
      ? [...byId.values()][0]
      : (byId.get(mid) ?? byId.get(mid?.replaceAll('_x0020_', ' ')));
  const typed = {
    origin: 'interactive',
    'origin-system': undefined,
    percent: undefined,
    'text-match': undefined,
    'struct-match': undefined,
  };
  return {
    status(mid) {
      const its = find(mid)?.attributes;
      if (!its) return plain.status();
      return {
        progress: progressOf(its.conf, /^(?:Translated|Approved)/, /^Unspecified$/),
        locked: its.locked === 'true',
        machine: namesMachine(its.origin) ? (its['origin-system'] ?? MACHINE) : undefined,
      };
    },
    record(edits, whole) {
      const { changes, target } = plain.record(edits, whole);
      const bySeg = new Map(edits.map(({ mid, edit }) => [find(mid), edit]));
      for (const [seg, { confirmed, xml }] of bySeg) {
        if (seg)
          changes.push(
            setAttributes(text, seg, { conf: confirmed ? 'Translated' : 'Draft', ...(xml !== undefined && typed) }),
          );
      }
      return { changes, target: bySeg.has(undefined) ? target : ifStated(unit, target) };
    },
  };
}

function memoQ(text: string, unit: PlacedElement, statusName: string, plain: Dialect): Dialect {
  const status = unit.attributes[statusName];
  return {
    status: () => ({
      progress: progressOf(status, /Confirmed|Proofread/, /^NotStarted$/),
      machine: status === 'MachineTranslated' ? MACHINE : plain.status().machine,
    }),
    record(edits, whole) {
      const state = { [statusName]: whole === 'confirmed' ? 'ManuallyConfirmed' : 'PartiallyEdited' };
      return {
        changes: [setAttributes(text, unit, { ...state, ...unapproved(unit) })],
        target: ifStated(unit, plain.record(edits, whole).target),
      };
    },
  };
}

export function dialectOf(text: string, unit: PlacedElement, version: string): Dialect {
  const plain = standard(text, unit, version);
  const definitions = childNamed(unit, 'seg-defs');
  if (definitions) return trados(text, unit, definitions, plain);
  const status = prefixedName(unit, 'status');
  return status && (status === 'mq:status' || prefixedName(unit, 'segmentguid'))
    ? memoQ(text, unit, status, plain)
    : plain;
}
