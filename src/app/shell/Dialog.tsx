import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  /** The focus starts on the child marked `data-autofocus`. */
  children: ReactNode;
}

export function Dialog({ title, onClose, wide, children }: Props): ReactElement {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current!;
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => {
      dialog.close();
      // CodeMirror's caret needs the focus to return after React has put back its own idea of the selection.
      queueMicrotask(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
    };
  }, []);
  return (
    // A dismissed file chooser sends a cancel event of its own, which bubbles.
    <dialog
      ref={element}
      aria-label={title}
      className={wide ? 'wide' : undefined}
      onCancel={(event) => {
        if (event.target !== event.currentTarget) return;
        // Whether it closes is for the owner to say.
        event.preventDefault();
        onClose();
      }}
    >
      <header>
        <h2>{title}</h2>
        <button className="quiet" onClick={onClose}>
          Close
        </button>
      </header>
      {children}
    </dialog>
  );
}
