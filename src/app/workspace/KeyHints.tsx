import { Fragment, type ReactElement } from 'react';
import { useEditor } from '../editing/store.ts';
import { currentOffer, wantsOffer } from '../type-ahead/offer.ts';

const HINTS = {
  phrases: { Tab: 'next phrase', F2: 'menu', 'Ctrl+Enter': 'confirm' },
  offer: { Tab: 'take the word', 'Shift+Enter': 'take all', Esc: 'dismiss', 'Ctrl+Enter': 'confirm' },
  menu: { '1–9': 'pick', 'a–z': 'filter', 'Shift+←→': 'widen', 'Ctrl+Shift+←→': 'narrow', 'Ctrl+←→': 'move' },
};

export function KeyHints(): ReactElement {
  // While an answer is awaited the hints stay, or they would flicker at every key.
  const hints = useEditor((state) => {
    if (state.menuItem !== undefined) return HINTS.menu;
    return wantsOffer(state) && currentOffer(state)?.word !== '' ? HINTS.offer : HINTS.phrases;
  });
  return (
    <span className="grow key-hints">
      {Object.entries({ ...hints, F1: 'all keys' }).map(([key, does]) => (
        <Fragment key={key}>
          <kbd>{key}</kbd> {does}{' '}
        </Fragment>
      ))}
    </span>
  );
}
