import { type ReactElement, type SyntheticEvent, useMemo, useState } from 'react';
import { activeTarget } from '../editing/document.ts';
import { useEditorStore } from '../editing/store.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { counted } from '../shell/format.ts';
import { HitList } from './HitList.tsx';
import { findHits, type Hit, type Search } from './replace.ts';

interface Props {
  onReplace: (hits: readonly Hit[]) => void;
  onClose: () => void;
}

const keyOf = ({ row, from }: Hit): string => `${row} ${from}`;

export function ReplaceDialog({ onReplace, onClose }: Props): ReactElement {
  // The rows as they were on opening: drafts that arrive meanwhile must not shift the preview under its ticks.
  const [state] = useState(useEditorStore().getState);
  const [search, setSearch] = useState<Search>({
    find: activeTarget(state).text.slice(state.selection.start, state.selection.end),
    replacement: '',
    matchCase: false,
    wholeWords: false,
  });
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const hits = useMemo(() => findHits(state, search), [state, search]);
  const undrafted = useMemo(() => state.rows.filter((row) => !row.target && !row.brief?.locked).length, [state]);
  const isTicked = (hit: Hit): boolean => hit.crossesTag === (toggled.size > 0 && toggled.has(keyOf(hit)));
  const ticked = hits.filter(isTicked);

  function change(changes: Partial<Search>): void {
    setSearch({ ...search, ...changes });
    if ('find' in changes) setToggled(new Set());
  }

  function toggle(hit: Hit): void {
    const next = new Set(toggled);
    if (!next.delete(keyOf(hit))) next.add(keyOf(hit));
    setToggled(next);
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    onReplace(ticked);
    onClose();
  }

  const field = (key: 'find' | 'replacement', label: string): ReactElement => (
    <label>
      {label}
      <input
        data-autofocus={key === 'find' || undefined}
        lang={state.project.pair.to}
        dir="auto"
        value={search[key]}
        onChange={({ target }) => change({ [key]: target.value })}
      />
    </label>
  );
  const option = (key: 'matchCase' | 'wholeWords', label: string): ReactElement => (
    <label>
      <input type="checkbox" checked={search[key]} onChange={({ target }) => change({ [key]: target.checked })} />{' '}
      {label}
    </label>
  );
  const tickAll = (on: boolean): void => setToggled(new Set(hits.filter((hit) => hit.crossesTag === on).map(keyOf)));

  return (
    <Dialog title="Find and replace in the translation" onClose={onClose} wide>
      <form onSubmit={submit}>
        <div className="fields">
          {field('find', 'Find')}
          {field('replacement', 'Replace with')}
          <div className="actions">
            {option('matchCase', 'Match case')}
            {option('wholeWords', 'Whole words')}
          </div>
        </div>
        <HitList hits={hits} language={state.project.pair.to} isTicked={isTicked} onToggle={toggle} />
        <div className="actions">
          <label>
            <input
              type="checkbox"
              disabled={hits.length === 0}
              checked={hits.length > 0 && ticked.length === hits.length}
              onChange={({ target }) => tickAll(target.checked)}
            />{' '}
            All
          </label>
          <span className="hint grow" aria-live="polite">
            {search.find && `${counted(hits.length, 'change')} found. `}
            {state.shown && `Only the ${counted(state.shown.length, 'segment')} of the filter. `}
            {undrafted > 0 && `${counted(undrafted, 'segment')} with no draft yet.`}
          </span>
          <button className="primary" disabled={ticked.length === 0}>
            Make {counted(ticked.length, 'change')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
