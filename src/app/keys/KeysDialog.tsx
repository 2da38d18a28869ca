import type { ReactElement } from 'react';
import { ENGINES } from '../../translator/engine-catalogue.ts';
import { TYPED } from '../editing/phrases.ts';
import { EngineMark } from '../editor/EngineMark.tsx';
import { originInfo } from '../editor/origin.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { KeyRow } from './KeyRow.tsx';
import { COMMANDS, type Shortcut, shortcutOf } from './shortcuts.ts';
import { useRebinding } from './use-rebinding.ts';
import './keys.css';

const GROUPS = [
  ['In the editor', undefined],
  ['While a suggestion shows', 'offer'],
  ['In a menu', 'menu'],
] as const;

/** They work as in any list or field, and cannot be changed. */
const FIXED_KEYS: Shortcut[] = [
  { keys: ['Up', 'Down', 'Enter'], does: 'Go through the menu, and pick', during: 'menu' },
  { keys: ['1–9'], does: 'Pick at once', during: 'menu' },
  { keys: ['a–z'], does: 'Filter the menu, or write your own', during: 'menu' },
  { keys: ['Esc'], does: 'Close the menu, or return to the translation' },
  { keys: ['Esc, Tab'], does: 'Leave the translation for the other controls' },
];

export function KeysDialog({ onClose }: { onClose: () => void }): ReactElement {
  const rebinding = useRebinding();
  return (
    <Dialog title="Keys" onClose={onClose} wide>
      <div className="key-news actions">
        <p className="grow" role="status">
          {rebinding.news}
        </p>
        <button onClick={rebinding.resetAll}>Reset all keys</button>
      </div>
      <div className="key-groups">
        {GROUPS.map(([title, showing]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl className="key-list">
              {COMMANDS.filter((command) => shortcutOf(command).during === showing).map((command) => (
                <KeyRow key={command} command={command} rebinding={rebinding} />
              ))}
              {FIXED_KEYS.filter(({ during }) => during === showing).map(({ keys, does }) => (
                <div key={does}>
                  <dt>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dt>
                  <dd>{does}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p className="hint">
        On a Mac, ⌘ works in place of Ctrl. Keys with a dashed outline are fixed. The letter after a phrase says where
        it came from; one with no letter is knowledge-based or, for languages with no pack, from a memory.
      </p>
      <ul className="legend">
        {[...ENGINES, originInfo(TYPED)].map(({ name, label }) => (
          <li key={name}>
            <EngineMark engine={name} /> {label}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
