// What the services share: one POST, and its faults put into words that hold no secret.
import { type RemoteSettings, ServiceError } from './connector.ts';

/** What differs between services in the advice. */
export interface Service {
  label: string;
  /** How to let a page of another origin call it. */
  cors: string;
}

const LOOPBACK = /^(?:localhost|.+\.localhost|127\.[\d.]+|\[::1\])$/;
const DROPPED = /ECONNRESET|UND_ERR_SOCKET|EPIPE/;
const QUOTED_CHARACTERS = 200;

/** A reply with an error status. A connector may know better what `said` means. */
export class StatusError extends ServiceError {
  constructor(
    message: string,
    detail: ServiceError['detail'],
    readonly status: number,
    /** The service's own explanation, without secrets. */
    readonly said: string,
  ) {
    super(message, detail);
  }
}

/** The value at a path into parsed JSON of any shape. */
export const field = (json: unknown, ...path: (string | number)[]): unknown =>
  path.reduce((value, key) => (value as Record<string | number, unknown> | null | undefined)?.[key], json);

export function parseAddress(text: string): URL | undefined {
  try {
    const url = new URL(text.trim());
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** `Retry-After` is a number of seconds or a date. */
export function retryAfterMs(header: string | null, now: number): number | undefined {
  if (!header) return undefined;
  const wait = /^\d+(?:\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export class Endpoint {
  readonly key: string;
  private readonly url: URL | undefined;
  /** The service in messages. Any part of the address but its origin may hold a key. */
  readonly name: string;

  constructor(
    private readonly service: Service,
    settings: RemoteSettings,
    private readonly send: typeof globalThis.fetch,
  ) {
    this.key = settings.key?.trim() ?? '';
    this.url = parseAddress(settings.url);
    this.name = this.url ? `${service.label} at ${this.url.origin}` : service.label;
  }

  /** `route` makes the request's path from that of the address, which comes without a final slash. */
  async post(
    route: (path: string) => string,
    body: URLSearchParams | object,
    signal: AbortSignal,
    bearer = '',
  ): Promise<unknown> {
    if (!this.url) throw this.fatal('needs an address that begins with http:// or https://.');
    if (/[^ -~]/.test(bearer))
      throw this.fatal('cannot be sent this key, which has unusual characters. Copy it again.');
    const url = new URL(this.url);
    url.pathname = route(url.pathname.replace(/\/+$/, ''));
    url.username = url.password = '';
    const isForm = body instanceof URLSearchParams;
    const authorization = bearer ? `Bearer ${bearer}` : this.login && `Basic ${this.login}`;
    // Called as a method, a browser's fetch throws "Illegal invocation".
    const { send } = this;
    let response: Response;
    let text: string;
    try {
      response = await send(url.href, {
        method: 'POST',
        headers: { ...(!isForm && { 'content-type': 'application/json' }), ...(authorization && { authorization }) },
        body: isForm ? body : JSON.stringify(body),
        // A redirect would take the key and the text to a place that the user never named.
        redirect: 'manual',
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
        signal,
      });
      text = await response.text();
    } catch (error) {
      signal.throwIfAborted();
      throw this.unreachable(url, error);
    }
    const json = parseJson(text);
    if (!response.ok) throw this.refusal(response, json);
    if (text.trim() === '') throw new ServiceError(`${this.name} sent an empty reply.`);
    if (json === undefined) throw this.malformed();
    return json;
  }

  fatal(predicate: string): ServiceError {
    return new ServiceError(`${this.name} ${predicate}`, { fatal: true });
  }

  malformed(): ServiceError {
    return new ServiceError(`${this.name} sent a malformed reply. Check that the address is that of its API.`);
  }

  /** The address's user and password, for a proxy that asks for them. */
  private get login(): string {
    const { username = '', password = '' } = this.url ?? {};
    const bytes = new TextEncoder().encode(`${decoded(username)}:${decoded(password)}`);
    return username || password ? btoa(String.fromCharCode(...bytes)) : '';
  }

  private withoutSecrets(text: string): string {
    const { username, password, searchParams, pathname } = this.url!;
    const inPath = pathname.split('/').filter((part) => part.length > 11);
    const secrets = [this.key, this.login, username, password, ...searchParams.values(), ...inPath]
      .flatMap((secret) => [secret, decoded(secret), encodeURIComponent(secret)])
      .filter(Boolean)
      .sort((a, b) => b.length - a.length);
    // Some services quote a key with its middle starred out.
    return secrets.reduce((rest, secret) => rest.replaceAll(secret, '…'), text).replace(/\S*\*{3}\S*/g, '…');
  }

  private unreachable(url: URL, error: unknown): ServiceError {
    // Node names the cause. A browser hides it, so that CORS looks the same as a service that is down.
    const cause = field(error, 'cause');
    const code = field(cause, 'code');
    if (typeof code === 'string' && DROPPED.test(code)) {
      return new ServiceError(`${this.name} dropped the connection.`, { retry: true });
    }
    const advice = [
      `cannot be reached${typeof code === 'string' ? ` (${code})` : ''}.`,
      'Check that it is running and that the address is right.',
    ];
    if (!cause) advice.push(`If so, it may be refusing this page (CORS): ${this.service.cors}`);
    if (!cause && url.protocol === 'http:' && !LOOPBACK.test(url.hostname)) {
      advice.push('An https page may not call http on another machine (mixed content): use an https address.');
    }
    return this.fatal(advice.join(' '));
  }

  private refusal({ status, type, headers }: Response, json: unknown): ServiceError {
    if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
      return this.fatal('redirects elsewhere, which is not followed. Give the final address, often with https.');
    }
    const explanation = [['error', 'message'], ['error'], ['explanation'], ['message'], ['detail']]
      .map((path) => field(json, ...path))
      .find((value) => typeof value === 'string');
    const said = this.withoutSecrets((explanation ?? '').slice(0, 100 * QUOTED_CHARACTERS))
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .slice(0, QUOTED_CHARACTERS);
    const fault = (what: string, advice: string, detail: ServiceError['detail'], quote = said): ServiceError => {
      const message = `${this.name} ${what} (HTTP ${status}${quote && `: ${quote}`}). ${advice}`;
      return new StatusError(message.trim(), detail, status, said);
    };
    if (status === 401 || status === 403 || (status === 400 && /api.?key/i.test(said))) {
      return this.key
        ? fault('refused the key', 'Check the key and what it may use.', { fatal: true }, '')
        : fault('refused access', 'Give it an API key.', { fatal: true }, '');
    }
    if (status === 404 || status === 405) return fault('has no such API', 'Check the address.', { fatal: true });
    if (field(json, 'error', 'code') === 'insufficient_quota' || status === 402) {
      return fault('says that the quota is used up', 'Check the account.', { fatal: true }, '');
    }
    const again = { retry: true, retryAfterMs: retryAfterMs(headers.get('retry-after'), Date.now()) };
    if (status === 429) return fault('has had too many requests', 'Try again later.', again, '');
    if (status >= 500 || status === 408) return fault('failed', 'Try again later, or see its log.', again);
    return fault('rejected the request', '', {});
  }
}
