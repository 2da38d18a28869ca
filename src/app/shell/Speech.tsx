import { type ReactElement, useCallback, useState } from 'react';

export interface Saying {
  text: string;
  /** A new turn has the same words said again. */
  turn: number;
}

export function useSpeech(): [saying: Saying | undefined, say: (text: string) => void] {
  const [saying, setSaying] = useState<Saying>();
  return [saying, useCallback((text) => setSaying((last) => ({ text, turn: (last?.turn ?? 0) + 1 })), [])];
}

/** Words for a screen reader alone. It must be on the page before it has anything to say. */
export function Speech({ saying }: { saying: Saying | undefined }): ReactElement {
  return (
    <div className="speech" aria-live="polite">
      {saying && <p key={saying.turn}>{saying.text}</p>}
    </div>
  );
}
