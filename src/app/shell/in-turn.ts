let lastTurn: Promise<unknown> = Promise.resolve();

/** One look-up at a time, dropped if outdated by its turn, so that typing and moving on never build up a backlog. */
export function inTurn<T>(signal: AbortSignal, lookUp: () => Promise<T>): Promise<T> {
  const turn = lastTurn.then(() => {
    signal.throwIfAborted();
    return lookUp();
  });
  lastTurn = turn.catch(() => undefined);
  return turn;
}
