import type { Connector } from './connector.ts';
import { type Endpoint, field, StatusError } from './endpoint.ts';
import { type Pair, pairName, subtags } from './languages.ts';

/** `markUnknown=no` leaves the marks of words that failed in transfer (@) or generation (#), and doubled spaces. */
const withoutMarks = (text: string, source: string): string =>
  text
    .replace(/(?<![\p{L}\p{N}])[#@](?=\p{L})|(?<=\p{L})#(?= )/gu, (mark) => (source.includes(mark) ? mark : ''))
    .replace(/ {2,}/g, ' ');

export function apertium(endpoint: Endpoint, pair: Pair): Connector {
  // APy turns two-letter codes into its three-letter ones. A variant such as `eng_US` is a pair of its own.
  const [from, to] = [subtags(pair.from), subtags(pair.to)];
  const general = `${from.language}|${to.language}`;
  let preferred = to.region ? `${general}_${to.region}` : general;

  async function ask(q: string, signal: AbortSignal): Promise<string> {
    const langpair = preferred;
    const form = new URLSearchParams({ q, langpair, format: 'txt', markUnknown: 'no' });
    if (endpoint.key) form.set('key', endpoint.key);
    try {
      const reply = await endpoint.post((path) => `${path.replace(/\/translate$/, '')}/translate`, form, signal);
      const text = field(reply, 'responseData', 'translatedText');
      if (typeof text !== 'string') throw endpoint.malformed();
      return withoutMarks(text, q);
    } catch (error) {
      if (!(error instanceof StatusError && error.status === 400 && /pair/.test(error.said))) throw error;
      if (langpair === general) {
        throw endpoint.fatal(`has no pair ${pairName(pair)} installed. Install it and restart; /listPairs shows them.`);
      }
      preferred = general;
      return ask(q, signal);
    }
  }

  return {
    // It takes one text, and its rules would move words across the line breaks of a joined one.
    batch: { segments: 1, characters: Infinity },
    concurrency: 2,
    translate: (queries, signal) => Promise.all(queries.map(async ({ text }) => ({ text: await ask(text, signal) }))),
  };
}
