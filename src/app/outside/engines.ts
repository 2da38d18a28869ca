import { OutsideClient } from '../../engines/connectors/client.ts';
import { type Connector, ServiceError } from '../../engines/connectors/connector.ts';
import { openRemote } from '../../engines/connectors/remote.ts';
import type { OutsideEngine } from '../../storage/records.ts';
import { isRemote, readKey } from '../../storage/remote-engines.ts';
import { InputError } from '../../text/input-error.ts';
import { primaryLanguage } from '../../text/language-code.ts';
import type { LanguagePair } from '../../translator/types.ts';
import { openBrowserTranslator } from './browser-translator.ts';

export const BROWSER_ENGINE: OutsideEngine = { kind: 'browser', name: 'Browser', on: false };

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** Where an engine's text goes. */
export function destinationOf(engine: OutsideEngine): string {
  if (!isRemote(engine)) return engine.kind === 'browser' ? 'text stays in this browser' : 'recorded, sends nothing';
  const { host, hostname, protocol } = new URL(engine.url);
  const remark = LOOPBACK.test(hostname) ? ', on this machine' : protocol === 'http:' ? ', unencrypted' : '';
  return `text goes to ${host}${remark}`;
}

/** The address is stored with the project and shown, so it must hold no secret. */
export function checkedAddress(typed: string): string {
  const url = URL.canParse(typed.trim()) ? new URL(typed.trim()) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new InputError('The address must start with http:// or https://.');
  if (url.username || url.password || url.search || url.hash)
    throw new InputError('The address must have no password, “?” or “#”. A key goes in the Key field.');
  return url.href.replace(/\/+$/, '');
}

export function freeName(wanted: string, taken: readonly { name: string }[]): string {
  const base = wanted.replace(/^(?:mt:)+/, '') || 'Engine';
  let name = base;
  for (let number = 2; taken.some((engine) => engine.name === name); number++) name = `${base} ${number}`;
  return name;
}

export async function connect(
  engine: OutsideEngine,
  pair: LanguagePair,
  life: AbortSignal,
  key?: string,
): Promise<Connector> {
  if (!isRemote(engine)) return openBrowserTranslator(pair, life);
  const { kind, url, model } = engine;
  return openRemote({ kind, url, model, key: key || (await readKey(engine)) }, pair, fetch.bind(globalThis));
}

/** Sends the source language's own name, so that a test gives away nothing of the project. Returns what to show. */
export async function testEngine(engine: OutsideEngine, pair: LanguagePair, key?: string): Promise<string> {
  const language = primaryLanguage(pair.from);
  const text = new Intl.DisplayNames([language], { type: 'language' }).of(language) ?? language;
  const life = new AbortController();
  try {
    const client = new OutsideClient(await connect(engine, pair, life.signal, key));
    const [answer] = await client.translate([{ text }], life.signal);
    if (answer instanceof ServiceError) throw answer;
    return `It works: “${text}” became “${answer.text}”.`;
  } finally {
    life.abort();
  }
}
