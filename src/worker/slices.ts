import type { Task } from '../memory/task.ts';

const SLICE_MS = 12;

/** Lets waiting messages in. A timer would do, but browsers hold nested timers back. */
export function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Longer than the gap between two keys of a word. */
const TYPING_PAUSE_MS = 250;
let typingUntil = 0;

export function setTyping(typing: boolean): void {
  typingUntil = typing ? performance.now() + TYPING_PAUSE_MS : 0;
}

/** Background work calls this before each step. A step cannot be interrupted, so none starts until typing pauses. */
export async function giveWay(): Promise<void> {
  await breathe();
  while (performance.now() < typingUntil) await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS / 5));
}

/** Runs long work so that drafts and look-ups are answered meanwhile. */
export async function inSlices<Result>(
  task: Task<Result>,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Result> {
  for (let due = 0; ;) {
    if (performance.now() >= due) {
      await giveWay();
      signal.throwIfAborted();
      due = performance.now() + SLICE_MS;
    }
    const step = task.next();
    if (step.done) return step.value;
    onProgress(step.value);
  }
}
