import { Fragment, type ReactElement } from 'react';
import { useEditor } from '../editing/store.ts';
import type { Bindings } from '../keys/bindings.ts';
import { useBindings } from '../keys/use-bindings.ts';
import { currentOffer, wantsOffer } from '../type-ahead/offer.ts';

/** Left and Right with the same modifiers are written as one. */
function bothWays([back]: readonly string[], [forth]: readonly string[]): string {
  const isPair = back?.endsWith('Left') && back.replace(/Left$/, 'Right') === forth;
  return isPair ? back.replace(/Left$/, '←→') : [back, forth].filter(Boolean).join(' / ');
}

const HINTS = {
  phrases: (keys) => ({ 'next phrase': keys.nextPhrase[0], menu: keys.openMenu[0], confirm: keys.confirm[0] }),
  offer: (keys) => ({
    'take the word': keys.acceptWord[0],
    'take all': keys.acceptAll[0],
    dismiss: keys.dismiss[0],
    confirm: keys.confirm[0],
  }),
  menu: (keys) => ({
    pick: '1–9',
    filter: 'a–z',
    widen: bothWays(keys.widenLeft, keys.widenRight),
    narrow: bothWays(keys.narrowLeft, keys.narrowRight),
    move: bothWays(keys.moveLeft, keys.moveRight),
  }),
} satisfies Record<string, (keys: Bindings) => Record<string, string | undefined>>;

export function KeyHints(): ReactElement {
  const bindings = useBindings();
  // While an answer is awaited the hints stay, or they would flicker at every key.
  const hints = useEditor((state) => {
    if (state.menuItem !== undefined) return HINTS.menu;
    return wantsOffer(state) && currentOffer(state)?.word !== '' ? HINTS.offer : HINTS.phrases;
  });
  return (
    <span className="grow key-hints">
      {Object.entries({ ...hints(bindings), 'all keys': bindings.help[0] })
        .filter(([, key]) => key)
        .map(([does, key]) => (
          <Fragment key={does}>
            <kbd>{key}</kbd> {does}{' '}
          </Fragment>
        ))}
    </span>
  );
}
