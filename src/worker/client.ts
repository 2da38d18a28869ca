import { type Remote, wrap } from 'comlink';
import type { Service } from './service.ts';

const ATTEMPTS = 3;
/** Long work runs in slices, between which the worker sends a heartbeat. So this much silence means a hang. */
const PATIENCE_MS = 120_000;

class WorkerDeath extends Error {
  override name = 'WorkerDeath';
}

/** One worker, from its start to its death. */
export class Connection {
  alive = true;
  private messages = 0;
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  private readonly service = wrap<Service>(this.worker);
  private readonly waiting = new Set<(death: WorkerDeath) => void>();
  private readonly started: Promise<void>;

  constructor() {
    this.worker.addEventListener('error', (event) => this.bury(event.message || 'it could not be loaded'));
    this.worker.addEventListener('message', () => this.messages++);
    // A worker that is closed or killed fires no event, but it does let go of its locks.
    const lifeLock = `chartwalk.worker.${crypto.getRandomValues(new Uint32Array(2)).join('.')}`;
    this.started = this.service.start(document.baseURI, lifeLock).then(() => {
      navigator.locks?.request(lifeLock, () => this.bury('it was closed')).catch(() => undefined);
    });
  }

  call<T>(request: (service: Remote<Service>) => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      let heard = this.messages;
      const watchdog = setInterval(() => {
        if (heard === this.messages) this.bury('it did not answer');
        heard = this.messages;
      }, PATIENCE_MS);
      const settle = (): void => {
        clearInterval(watchdog);
        this.waiting.delete(fail);
      };
      const fail = (error: unknown): void => {
        settle();
        reject(error);
      };
      this.waiting.add(fail);
      this.started
        .then(() => request(this.service))
        .then(resolve, fail)
        .finally(settle);
    });
  }

  close(): void {
    this.bury('it was dismissed');
  }

  private bury(cause: string): void {
    this.alive = false;
    this.worker.terminate();
    for (const fail of this.waiting) fail(new WorkerDeath(`The translation worker stopped: ${cause}.`));
  }
}

let connection: Connection | undefined;

/** Runs a request in the worker. If the worker dies, a new one is started and asked again. */
export async function askWorker<T>(request: (service: Remote<Service>) => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    if (!connection?.alive) connection = new Connection();
    try {
      return await connection.call(request);
    } catch (error) {
      if (!(error instanceof WorkerDeath) || attempt === ATTEMPTS) throw error;
    }
  }
}
