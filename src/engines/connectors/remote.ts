import { apertium } from './apertium.ts';
import type { Connector, RemoteKind, RemoteSettings } from './connector.ts';
import { Endpoint, type Service } from './endpoint.ts';
import type { Pair } from './languages.ts';
import { libreTranslate } from './libretranslate.ts';
import { openAiChat } from './openai.ts';

export const REMOTE_KINDS: Record<RemoteKind, { label: string; usualUrl: string; needsModel?: boolean }> = {
  libretranslate: { label: 'LibreTranslate', usualUrl: 'http://127.0.0.1:5000' },
  openai: { label: 'OpenAI-compatible chat', usualUrl: 'http://127.0.0.1:11434/v1', needsModel: true },
  apertium: { label: 'Apertium APy', usualUrl: 'http://127.0.0.1:2737' },
};

const PROXY_ADVICE = 'a proxy in front of it must pass on the Access-Control-Allow-Origin header.';

const SERVICES: Record<
  RemoteKind,
  { cors: Service['cors']; open: (endpoint: Endpoint, pair: Pair, model?: string) => Connector }
> = {
  libretranslate: { cors: PROXY_ADVICE, open: libreTranslate },
  openai: {
    cors: "start Ollama with OLLAMA_ORIGINS set to this page's origin, or allow that origin in your server's settings.",
    open: openAiChat,
  },
  apertium: { cors: PROXY_ADVICE, open: apertium },
};

/** It contacts nothing until asked to translate. Faulty settings show then, as a fatal ServiceError. */
export function openRemote(settings: RemoteSettings, pair: Pair, send: typeof globalThis.fetch): Connector {
  const { cors, open } = SERVICES[settings.kind];
  return open(new Endpoint({ label: REMOTE_KINDS[settings.kind].label, cors }, settings, send), pair, settings.model);
}
