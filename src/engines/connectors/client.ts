import { type Answer, type Connector, type Query, ServiceError } from './connector.ts';
import { Semaphore, sleep, untilAborted, withController } from './waiting.ts';

const TIMEOUT_MS = 30_000;
const RETRIES = 3;
const BACKOFF_MS = 1000;
const LONGEST_WAIT_MS = 120_000;
const CACHED_ANSWERS = 5000;

export interface ClientOptions {
  timeoutMs?: number;
  /** The wait before the first retry. It doubles for each further one. */
  backoffMs?: number;
}

type Result = Answer | ServiceError;
type Entry = readonly [key: string, query: Query];

class TimeoutError extends ServiceError {}

function tidied({ text, alternatives = [] }: Answer, query: Query): Result {
  const tidy = (raw: string): string => {
    const clean = raw
      .normalize('NFC')
      .replace(/\r\n?/g, '\n')
      .replace(/[^\P{Cc}\n\t]/gu, '')
      .trim();
    // A line of input must stay one line of output.
    return query.text.includes('\n') ? clean : clean.replace(/\s*[\n\u2028\u2029]\s*/g, ' ');
  };
  const [best, ...others] = new Set([text, ...alternatives].map(tidy));
  if (best === '') return new ServiceError('The service sent an empty translation.');
  return others.some(Boolean) ? { text: best, alternatives: others.filter(Boolean) } : { text: best };
}

/** Asks one service politely: in batches, a few at a time, once for each text, and again only where that may help. */
export class OutsideClient {
  /** The least recently used first. */
  private readonly cache = new Map<string, Answer>();
  private readonly slots: Semaphore;
  /** A service that asks one request to wait means all of them. */
  private quietUntil = 0;
  private failuresInRow = 0;

  constructor(
    private readonly connector: Connector,
    private readonly options: ClientOptions = {},
  ) {
    this.slots = new Semaphore(connector.concurrency);
  }

  /**
   * A result for each query, in order. After a fatal error, all that are unanswered get that error; a later call
   * tries afresh. It rejects with the signal's reason when cancelled, and answers that came before stay cached.
   */
  translate(queries: readonly Query[], signal: AbortSignal): Promise<(Answer | ServiceError)[]> {
    const { usesContext, concurrency } = this.connector;
    const keys = queries.map(({ text, terms, matches }) =>
      usesContext ? JSON.stringify([text, terms, matches]) : text,
    );
    const results = new Map<string, Result>();
    const isOpen = ([key, { text }]: Entry): boolean => {
      const known = text.trim() === '' ? { text } : this.cache.get(key);
      if (known) results.set(key, this.remember(key, known));
      return !known;
    };
    const batches = this.batches([...new Map(keys.map((key, i) => [key, queries[i]]))].filter(isOpen));

    return withController(signal, async (stop) => {
      const askNext = async (): Promise<boolean> => {
        stop.signal.throwIfAborted();
        const next = batches.next();
        // Another call may have fetched some while this one waited for its turn.
        const batch = next.done ? [] : next.value.filter(isOpen);
        if (batch.length === 0) return !next.done;
        const answers = await this.ask(
          batch.map(([, query]) => query),
          stop,
        );
        batch.forEach(([key], i) => {
          const answer = answers[i];
          results.set(key, answer instanceof ServiceError ? answer : this.remember(key, answer));
        });
        return true;
      };
      const work = async (): Promise<void> => {
        while (await this.slots.run(askNext));
      };
      try {
        if (keys.some((key) => !results.has(key))) {
          await untilAborted(Promise.all(Array.from({ length: concurrency }, work)), stop.signal);
        }
      } catch (error) {
        stop.abort(error);
        if (signal.aborted || !(error instanceof ServiceError)) throw error;
      }
      return keys.map((key) => results.get(key) ?? (stop.signal.reason as ServiceError));
    });
  }

  private remember(key: string, answer: Answer): Answer {
    this.cache.delete(key);
    this.cache.set(key, answer);
    if (this.cache.size > CACHED_ANSWERS) this.cache.delete(this.cache.keys().next().value!);
    return answer;
  }

  /** Cut as they are needed, since a connector may lower its limits on the way. A text over the limit goes alone. */
  private *batches(entries: readonly Entry[]): Generator<Entry[], void> {
    let [batch, size]: [Entry[], number] = [[], 0];
    for (const entry of entries) {
      const { segments, characters } = this.connector.batch;
      const { length } = entry[1].text;
      if (batch.length >= segments || (batch.length > 0 && size + length > characters)) {
        yield batch;
        [batch, size] = [[], 0];
      }
      batch.push(entry);
      size += length;
    }
    yield batch;
  }

  /** One batch, with its retries. A fatal error aborts `stop` at once, before any other request can start. */
  private async ask(queries: readonly Query[], stop: AbortController): Promise<Result[]> {
    const giveUp = (message: string): never => {
      stop.abort(new ServiceError(message, { fatal: true }));
      throw stop.signal.reason;
    };
    for (let attempt = 0; ; attempt++) {
      while (this.quietUntil > Date.now()) await sleep(this.quietUntil - Date.now(), stop.signal);
      try {
        const answers = await this.request(queries, stop.signal);
        this.failuresInRow = 0;
        return answers.map((answer, i) => tidied(answer, queries[i]));
      } catch (error) {
        if (stop.signal.aborted || !(error instanceof ServiceError)) throw error;
        const { fatal, retry, retryAfterMs = 0 } = error.detail;
        if (fatal) giveUp(error.message);
        if (retryAfterMs > LONGEST_WAIT_MS) {
          giveUp(`${error.message} It asks for a wait of ${Math.ceil(retryAfterMs / 60_000)} minutes.`);
        }
        if (retry && attempt < RETRIES) {
          const wait = Math.max(retryAfterMs, (this.options.backoffMs ?? BACKOFF_MS) * 2 ** attempt);
          this.quietUntil = Math.max(this.quietUntil, Date.now() + wait);
          continue;
        }
        // Requests under way together fail together. If one more fails after them, the service is down.
        const limit = this.connector.concurrency;
        if ((retry || error instanceof TimeoutError) && ++this.failuresInRow > limit) giveUp(error.message);
        return queries.map(() => error);
      }
    }
  }

  private request(queries: readonly Query[], signal: AbortSignal): Promise<Answer[]> {
    const ms = this.options.timeoutMs ?? this.connector.timeoutMs ?? TIMEOUT_MS;
    return withController(signal, async (controller) => {
      const late = `The service timed out: no answer in ${ms / 1000} seconds. Check that it is not overloaded.`;
      const timer = setTimeout(() => controller.abort(new TimeoutError(late)), ms);
      try {
        const answers = await untilAborted(this.connector.translate(queries, controller.signal), controller.signal);
        if (answers.length === queries.length) return answers;
        throw new ServiceError('The service sent the wrong number of lines, so they cannot be matched to segments.');
      } finally {
        clearTimeout(timer);
      }
    });
  }
}
