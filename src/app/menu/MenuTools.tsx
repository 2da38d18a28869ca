import type { ReactElement } from 'react';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { SHORTCUTS } from '../keys/shortcuts.ts';
import { useKeyTitle } from '../keys/use-bindings.ts';
import { reshape } from './reshaping.ts';

const TOOLS = [
  ['Widen', 'widenLeft', 'widenRight'],
  ['Narrow', 'narrowLeft', 'narrowRight'],
  ['Move', 'moveLeft', 'moveRight'],
] as const;

export function MenuTools(): ReactElement {
  const store = useEditorStore();
  const keyTitle = useKeyTitle();
  const notice = useEditor((state) => state.menuNotice);
  return (
    <footer>
      {notice && (
        <div role="status" aria-live="off">
          {notice}
        </div>
      )}
      {TOOLS.map(([label, ...commands]) => (
        <span key={label}>
          {label}
          {commands.map((command, side) => (
            <button
              key={command}
              className="quiet"
              tabIndex={-1}
              aria-label={SHORTCUTS[command].does}
              title={keyTitle(command)}
              onClick={() => void reshape(store, command)}
            >
              {side === 0 ? '←' : '→'}
            </button>
          ))}
        </span>
      ))}
    </footer>
  );
}
