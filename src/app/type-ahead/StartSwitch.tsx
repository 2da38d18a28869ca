import type { ReactElement } from 'react';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { focusTarget } from '../editor/target-view.ts';
import { useKeyTitle } from '../keys/use-bindings.ts';
import './type-ahead.css';

const WAYS = [
  { empty: false, label: 'From the draft', title: 'Segments start with a draft' },
  { empty: true, label: 'Type-ahead', title: 'Segments start empty, with suggestions as you type' },
];

export function StartSwitch(): ReactElement {
  const { setStartsEmpty } = useEditorStore().getState();
  const startsEmpty = useEditor((state) => state.project.startsEmpty ?? false);
  const keyTitle = useKeyTitle();
  return (
    <span className="start-switch" role="group" aria-label="Way to work">
      {WAYS.map(({ empty, label, title }) => (
        <button
          key={label}
          title={keyTitle('switchStart', title)}
          aria-pressed={empty === startsEmpty}
          onClick={() => {
            setStartsEmpty(empty);
            focusTarget();
          }}
        >
          {label}
        </button>
      ))}
    </span>
  );
}
