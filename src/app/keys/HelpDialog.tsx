import type { ReactElement } from 'react';
import { ENGINES } from '../../translator/engine-catalogue.ts';
import { TYPED } from '../editing/phrases.ts';
import { EngineMark } from '../editor/EngineMark.tsx';
import { originInfo } from '../editor/origin.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { SHORTCUTS } from './shortcuts.ts';
import './keys.css';

const OTHER_KEYS = [
  { keys: ['Up', 'Down', 'Enter'], does: 'In a menu: move, and pick' },
  { keys: ['1–9'], does: 'In a menu: pick at once' },
  { keys: ['Esc'], does: 'Close the menu, or return to the translation' },
  { keys: ['Esc, Tab'], does: 'Leave the translation for the other controls' },
];

export function HelpDialog({ onClose }: { onClose: () => void }): ReactElement {
  return (
    <Dialog title="Keys" onClose={onClose}>
      <dl className="key-list">
        {[...Object.values(SHORTCUTS), ...OTHER_KEYS].map(({ keys, does }) => (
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
