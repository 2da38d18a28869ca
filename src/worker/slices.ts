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

/** Runs long work so that drafts and look-ups are answered meanwhile. */
export async function inSlices<Result>(
  task: Task<Result>,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Result> {
  for (let due = 0; ;) {
    if (performance.now() >= due) {
      await breathe();
      signal.throwIfAborted();
      due = performance.now() + SLICE_MS;
    }
    const step = task.next();
    if (step.done) return step.value;
    onProgress(step.value);
  }
}
