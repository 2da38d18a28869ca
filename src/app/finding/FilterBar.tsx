import { type ReactElement, useEffect, useState } from 'react';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { focusTarget } from '../editor/target-view.ts';
import { useKeyTitle } from '../keys/use-bindings.ts';
import { formatCount } from '../shell/format.ts';
import { type Filter, filterRows, NO_FILTER, SIDES, STATES } from './filter.ts';
import { FILTER_TEXT_ID } from './ids.ts';
import { isShown, positionOf } from './shown.ts';
import './finding.css';

export function FilterBar({ onReplace }: { onReplace: () => void }): ReactElement {
  const store = useEditorStore();
  const { files, segments } = useEditor((state) => state.project);
  const count = useEditor((state) => state.shown?.length);
  const keyTitle = useKeyTitle();
  const [filter, setFilter] = useState(NO_FILTER);

  // The rows are chosen here and not at each edit, so that none vanishes under the translator's hands.
  function change(changes: Partial<Filter>): void {
    const next = { ...filter, ...changes };
    setFilter(next);
    const state = store.getState();
    const shown = filterRows(state, next);
    store.setState({ shown });
    if (shown?.length && !isShown({ shown }, state.active)) state.activate(shown[0]);
  }

  // A row that is reached some other way, such as from a list of warnings, joins those shown.
  useEffect(
    () =>
      store.subscribe((state, before) => {
        const { shown, active } = state;
        if (shown && active !== before.active && !isShown(state, active))
          store.setState({ shown: shown.toSpliced(positionOf(state, active), 0, active) });
      }),
    [store],
  );

  function clear(): void {
    change({ ...NO_FILTER, file: undefined });
    // After the active row has been drawn again, if the filter hid it.
    requestAnimationFrame(focusTarget);
  }

  return (
    <div role="search" aria-label="Filter" className="filter-bar actions" data-keeps-focus>
      <select
        aria-label="Show"
        value={filter.state}
        onChange={({ target }) => change({ state: target.value as Filter['state'] })}
      >
        {Object.entries(STATES).map(([state, { label }]) => (
          <option key={state} value={state}>
            {label}
          </option>
        ))}
      </select>
      {files.length > 1 && (
        <select
          aria-label="File"
          value={filter.file ?? ''}
          onChange={({ target }) => change({ file: target.value ? Number(target.value) : undefined })}
        >
          <option value="">All files</option>
          {files.map(({ name }, file) => (
            <option key={file} value={file}>
              {name}
            </option>
          ))}
        </select>
      )}
      <input
        id={FILTER_TEXT_ID}
        aria-label="Filter by text"
        placeholder={keyTitle('filter', 'Filter by text')}
        dir="auto"
        autoComplete="off"
        value={filter.text}
        onChange={({ target }) => change({ text: target.value })}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
          event.preventDefault();
          focusTarget();
        }}
      />
      {filter.text && (
        <>
          <select
            aria-label="Look in"
            value={filter.side}
            onChange={({ target }) => change({ side: target.value as Filter['side'] })}
          >
            {Object.entries(SIDES).map(([side, label]) => (
              <option key={side} value={side}>
                {label}
              </option>
            ))}
          </select>
          <label>
            <input
              type="checkbox"
              checked={filter.exact}
              onChange={({ target }) => change({ exact: target.checked })}
            />{' '}
            Case and accents
          </label>
        </>
      )}
      <span className="grow" />
      {count !== undefined && (
        <>
          <span className="hint" aria-live="polite">
            {formatCount(count)} of {formatCount(segments)}
          </span>
          <button className="link" onClick={clear}>
            Show all
          </button>
        </>
      )}
      <button className="quiet" title={keyTitle('replace')} onClick={onReplace}>
        Replace…
      </button>
    </div>
  );
}
