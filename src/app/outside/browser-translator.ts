// The browser's own on-device Translator API. Workers do not have it, so this connector lives in the page.
import { type Connector, ServiceError } from '../../engines/connectors/connector.ts';
import { primaryLanguage } from '../../text/language-code.ts';
import type { LanguagePair } from '../../translator/types.ts';

interface Languages {
  sourceLanguage: string;
  targetLanguage: string;
}

interface Session {
  translate(text: string, options: { signal: AbortSignal }): Promise<string>;
}

interface TranslatorApi {
  availability(languages: Languages): Promise<Availability | null>;
  /** Aborting the signal later destroys the session. */
  create(options: Languages & { signal: AbortSignal; monitor?: (monitor: EventTarget) => void }): Promise<Session>;
}

export type Availability = 'unavailable' | 'downloadable' | 'downloading' | 'available';

const api = (): TranslatorApi | undefined => (globalThis as { Translator?: TranslatorApi }).Translator;

export const hasBrowserTranslator = (): boolean => typeof api()?.availability === 'function';

/** Models are by language, and for Chinese by script. */
const codeOf = (language: string): string =>
  primaryLanguage(language) === 'zh' && new Intl.Locale(language).maximize().script === 'Hant'
    ? 'zh-Hant'
    : primaryLanguage(language);

const languagesOf = ({ from, to }: LanguagePair): Languages => ({
  sourceLanguage: codeOf(from),
  targetLanguage: codeOf(to),
});

export const availability = async (pair: LanguagePair): Promise<Availability> =>
  (hasBrowserTranslator() && (await api()!.availability(languagesOf(pair)))) || 'unavailable';

const ADVICE: Readonly<Record<string, string | undefined>> = {
  NotAllowedError: 'The browser has no model for these languages yet. Click Download in Settings.',
  NotSupportedError: 'This browser cannot translate between these languages. Choose another engine.',
  NetworkError: 'The browser could not download its model. Check the connection and try again.',
};

function explained(error: unknown): ServiceError {
  const { name, message } = error as Error;
  // A segment that is too long says nothing about the others.
  const fatal = name !== 'QuotaExceededError';
  return new ServiceError(ADVICE[name] ?? `The browser’s translator failed: ${message}`, { fatal });
}

/** To be called from a click, without which the browser downloads nothing. */
export async function downloadModel(pair: LanguagePair, report: (share: number) => void): Promise<void> {
  const life = new AbortController();
  const monitor = (target: EventTarget): void =>
    target.addEventListener('downloadprogress', (event) => report((event as ProgressEvent).loaded));
  try {
    await api()!.create({ ...languagesOf(pair), signal: life.signal, monitor });
  } catch (error) {
    throw explained(error);
  } finally {
    life.abort();
  }
}

/** The model stays in memory until `life` is aborted. */
export async function openBrowserTranslator(pair: LanguagePair, life: AbortSignal): Promise<Connector> {
  const state = await availability(pair);
  // A recent click on anything else would let the browser start a download that nobody asked for.
  if (state !== 'available')
    throw explained({ name: state === 'unavailable' ? 'NotSupportedError' : 'NotAllowedError' });
  const session = await api()!
    .create({ ...languagesOf(pair), signal: life })
    .catch((error) => Promise.reject(explained(error)));
  return {
    batch: { segments: 1, characters: 4000 },
    concurrency: 1,
    async translate([query], signal) {
      const text = await session.translate(query.text, { signal }).catch((error) => {
        signal.throwIfAborted();
        throw explained(error);
      });
      if (!text.trim()) throw new ServiceError('The browser’s translator gave an empty translation.');
      return [{ text: text.trim() }];
    },
  };
}
