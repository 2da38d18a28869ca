/** Long work that can run in slices. It yields how far it has come, from 0 to 1. */
export type Task<Result> = Generator<number, Result, void>;

export function complete<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Runs a task as the stretch `from`..`to` of a larger one. */
export function* stage<Result>(from: number, to: number, task: Task<Result>): Task<Result> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}
