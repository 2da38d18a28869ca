import type { Term } from '../../text/bitext.ts';

/** A segment's plain text, with what a service that takes instructions should know. */
export interface Query {
  text: string;
  terms?: readonly Term[];
  matches?: readonly { source: string; target: string }[];
}

export interface Answer {
  text: string;
  alternatives?: string[];
}

export type RemoteKind = 'libretranslate' | 'openai' | 'apertium';

export interface RemoteSettings {
  kind: RemoteKind;
  url: string;
  model?: string;
  key?: string;
}

/** One service, for one pair of languages. */
export interface Connector {
  /** The most that one request may hold. */
  batch: { segments: number; characters: number };
  /** Requests under way at once. */
  concurrency: number;
  /** How long a request may take, if longer than usual. */
  timeoutMs?: number;
  /** It reads the queries' terms and matches. */
  usesContext?: boolean;
  /** One request, with an answer for each query. It throws a ServiceError. */
  translate(queries: readonly Query[], signal: AbortSignal): Promise<Answer[]>;
}

/** Its message names the cause and what to do, and never holds a key. */
export class ServiceError extends Error {
  override name = 'ServiceError';

  constructor(
    message: string,
    readonly detail: {
      /** Asking again may help, after `retryAfterMs` if the service said so. */
      retry?: boolean;
      retryAfterMs?: number;
      /** No other request will fare better, as with a wrong key or address. */
      fatal?: boolean;
    } = {},
  ) {
    super(message);
  }
}
