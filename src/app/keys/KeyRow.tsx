import { type ReactElement, useRef } from 'react';
import { isChanged } from './bindings.ts';
import { type Command, SHORTCUTS } from './shortcuts.ts';
import { useBindings } from './use-bindings.ts';
import type { Rebinding } from './use-rebinding.ts';

/** A command with a button for each of its keys, and one for another. */
export function KeyRow({ command, rebinding }: { command: Command; rebinding: Rebinding }): ReactElement {
  const bindings = useBindings();
  const keys = useRef<HTMLElement>(null);
  const { does } = SHORTCUTS[command];
  const { awaited } = rebinding;

  return (
    <div>
      <dt ref={keys}>
        {[...bindings[command], undefined].map((chord, at) => {
          const isAwaited = awaited?.command === command && awaited.at === at;
          return (
            // By place, so that the focus stays as a key is changed, added or removed.
            <button
              key={at}
              className={chord || isAwaited ? undefined : 'add-key'}
              aria-label={chord ? `Change ${chord}: ${does}` : `Add a key: ${does}`}
              title={chord ? 'Change this key' : 'Add a key'}
              aria-pressed={isAwaited}
              onClick={({ currentTarget }) => {
                // Safari does not focus a button that is clicked.
                currentTarget.focus();
                rebinding.start({ command, at });
              }}
              onKeyDown={rebinding.press}
              onBlur={rebinding.cancel}
            >
              {isAwaited ? <kbd>Press a key…</kbd> : chord ? <kbd>{chord}</kbd> : '+'}
            </button>
          );
        })}
      </dt>
      <dd>
        {does}
        {isChanged(bindings, command) && (
          <button
            className="link"
            aria-label={`Reset: ${does}`}
            onClick={() => {
              keys.current?.querySelector('button')?.focus();
              rebinding.reset(command);
            }}
          >
            Reset
          </button>
        )}
      </dd>
    </div>
  );
}
