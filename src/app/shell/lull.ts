/** Longer than the pause between two keys or clicks of one piece of work. */
const LULL_MS = 700;
const POLL_MS = 50;

let lastInput = -Infinity;
for (const type of ['keydown', 'pointerdown']) {
  globalThis.addEventListener?.(type, () => (lastInput = performance.now()), { capture: true, passive: true });
}

/** Waits until the translator's hands rest, or the work has become urgent. */
export async function lull(isUrgent: () => boolean): Promise<void> {
  while (performance.now() - lastInput < LULL_MS && !isUrgent())
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}
