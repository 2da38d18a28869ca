import { type ReactElement, type ReactNode, useState } from 'react';
import { rowSum } from '../../storage/row-changes.ts';
import { useEditor } from '../editing/store.ts';
import { formatCount } from '../shell/format.ts';
import { CostTable } from './CostTable.tsx';
import { EditScript } from './EditScript.tsx';
import { EngineTable } from './EngineTable.tsx';
import { priceableIn, referenceOf } from './pricing.ts';
import { ReferenceDialog } from './ReferenceDialog.tsx';
import { useSampledRows } from './use-sampled-rows.ts';
import './meter.css';

/** Comparing engines drafts everything once more for each, so a longer document waits to be asked. */
const COMPARED_UNASKED = 100;

const referencesIn = rowSum((row) => Boolean(row.reference));

/** Its content exists, and costs, only while it is open. */
function Fold({
  title,
  startsOpen,
  children,
}: {
  title: string;
  startsOpen: boolean;
  children: ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(startsOpen);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && children}
    </details>
  );
}

export function Meter(): ReactElement {
  const sample = useSampledRows();
  // Just after a split, the sample is a row short.
  const active = useEditor((state) => Math.min(state.active, sample.rows.length - 1));
  const [askingForReference, setAskingForReference] = useState(false);
  const { rows } = sample;
  const reference = referenceOf(rows[active]);
  const measured = priceableIn(rows);
  const hasReferences = referencesIn(rows) > 0;

  return (
    <section className="meter" aria-label="Meter">
      <h2>Keystroke cost</h2>
      <CostTable sample={sample} active={active} />
      <p className="hint">
        Against {hasReferences ? 'the reference' : 'your confirmed text'}, in {formatCount(measured)} of{' '}
        {formatCount(rows.length)} segments.{' '}
        <button className="link" onClick={() => setAskingForReference(true)}>
          {hasReferences ? 'Replace the reference' : 'Add a reference'}
        </button>
      </p>
      <Fold title="Engines alone and together" startsOpen={rows.length <= COMPARED_UNASKED}>
        {measured > 0 ? <EngineTable sample={sample} /> : <p className="hint">Confirm a segment to compare them.</p>}
      </Fold>
      <Fold title="Cheapest edit script" startsOpen={false}>
        {reference === undefined ? (
          <p className="hint">This segment has no reference and is not confirmed.</p>
        ) : (
          // Against the confirmed text nothing remains, so the script starts from the draft.
          <EditScript
            text={(rows[active].reference ? rows[active].target?.text : rows[active].draft) ?? ''}
            reference={reference}
          />
        )}
      </Fold>
      {askingForReference && <ReferenceDialog onClose={() => setAskingForReference(false)} />}
    </section>
  );
}
