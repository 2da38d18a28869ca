import type { ReactElement } from 'react';
import { ENGINES } from '../../translator/engine-catalogue.ts';
import { TYPED } from '../editing/phrases.ts';
import { EngineMark } from '../editor/EngineMark.tsx';
import { originInfo } from '../editor/origin.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { type Shortcut, SHORTCUTS } from './shortcuts.ts';
import './keys.css';

const GROUPS = [
  ['In the editor', undefined],
  ['While a suggestion shows', 'offer'],
  ['In a menu', 'menu'],
] as const;

const OTHER_KEYS: Shortcut[] = [
  { keys: ['Up', 'Down', 'Enter'], does: 'Go through the menu, and pick', during: 'menu' },
  { keys: ['1–9'], does: 'Pick at once', during: 'menu' },
  { keys: ['a–z'], does: 'Filter the menu, or write your own', during: 'menu' },
  { keys: ['Esc'], does: 'Close the menu, or return to the translation' },
  { keys: ['Esc, Tab'], does: 'Leave the translation for the other controls' },
];

export function HelpDialog({ onClose }: { onClose: () => void }): ReactElement {
  return (
    <Dialog title="Keys" onClose={onClose} wide>
      <div className="key-groups">
        {GROUPS.map(([title, showing]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl className="key-list">
              {[...Object.values<Shortcut>(SHORTCUTS), ...OTHER_KEYS]
                .filter(({ during }) => during === showing)
                .map(({ keys, does }) => (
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
        On a Mac, ⌘ works in place of Ctrl. The letter after a phrase says where it came from; one with no letter is
        knowledge-based or, for languages with no pack, from a memory.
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
