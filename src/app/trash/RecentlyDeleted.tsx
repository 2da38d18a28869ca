import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { type Deleted, erase, KEPT_DAYS, listDeleted, undelete } from '../../storage/trash.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { formatMoment } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import './trash.css';

/** The query that deleting anything outdates. */
export const DELETED_KEY = ['deleted'];

export const CAN_BE_UNDONE = `will move to “Recently deleted”, where it is kept for ${KEPT_DAYS} days.`;

const LABELS = { project: 'Project', memory: 'Memory', terms: 'Term base', entry: 'Entry', 'test set': 'Test set' };
const FIRST_SHOWN = 5;

export function RecentlyDeleted({ kinds }: { kinds: readonly Deleted['kind'][] }): ReactElement {
  const client = useQueryClient();
  // Other tabs change the list too.
  const { data = [] } = useQuery({ queryKey: DELETED_KEY, queryFn: listDeleted, staleTime: 0 });
  const [erasing, setErasing] = useState<Deleted>();
  const [showsAll, setShowsAll] = useState(false);
  const change = useMutation({
    mutationFn: (work: () => Promise<void>) => work(),
    onSettled: () => client.invalidateQueries().then(() => setErasing(undefined)),
  });
  const items = data.filter(({ kind }) => kinds.includes(kind));
  if (items.length === 0) return <Problem error={change.error} />;

  return (
    <section aria-label="Recently deleted" className="recently-deleted">
      <h2>Recently deleted</h2>
      <p className="hint">Erased after {KEPT_DAYS} days.</p>
      <Problem error={change.error} />
      <ul>
        {items.slice(0, showsAll ? undefined : FIRST_SHOWN).map((item) => (
          <li key={item.id}>
            <bdi title={item.name}>{item.name}</bdi>
            <span className="hint">
              {LABELS[item.kind]} · {formatMoment(item.deletedAt)}
            </span>
            <span className="actions">
              <button
                className="link"
                aria-label={`Undo deleting ${item.name}`}
                disabled={change.isPending}
                onClick={() => change.mutate(() => undelete(item))}
              >
                Undo
              </button>
              <button className="quiet" aria-label={`Erase ${item.name}`} onClick={() => setErasing(item)}>
                Erase
              </button>
            </span>
          </li>
        ))}
      </ul>
      {!showsAll && items.length > FIRST_SHOWN && (
        <button className="link" onClick={() => setShowsAll(true)}>
          Show all {items.length}
        </button>
      )}
      {erasing && (
        <Dialog title="Erase for good" onClose={() => setErasing(undefined)}>
          <p>“{erasing.name}” will be removed from this browser. This cannot be undone.</p>
          <button className="danger" disabled={change.isPending} onClick={() => change.mutate(() => erase(erasing))}>
            Erase
          </button>
        </Dialog>
      )}
    </section>
  );
}
