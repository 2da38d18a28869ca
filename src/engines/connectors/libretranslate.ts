import type { Answer, Connector } from './connector.ts';
import { type Endpoint, field, StatusError } from './endpoint.ts';
import { type Pair, pairName, subtags } from './languages.ts';

const ALTERNATIVES = 3;

/** The models' own codes. Servers that list `zh-Hans`, `zh-Hant` and `pt-BR` take these too, and older ones only these. */
const VARIANTS: Partial<Record<string, string>> = { 'zh-Hant': 'zt', 'pt-BR': 'pb', no: 'nb', fil: 'tl' };
/** Variants whose language will do on a server that lacks them. */
const FALLBACKS: Partial<Record<string, string>> = { pb: 'pt' };

function codeOf(code: string): string {
  const { language, script, region } = subtags(code);
  return VARIANTS[`${language}-${script}`] ?? VARIANTS[`${language}-${region}`] ?? VARIANTS[language] ?? language;
}

export function libreTranslate(endpoint: Endpoint, pair: Pair): Connector {
  // A server's limits show only in its refusals, so these shrink to what it takes.
  let asked = { source: codeOf(pair.from), target: codeOf(pair.to), alternatives: ALTERNATIVES };
  const batch = { segments: 16, characters: 2000 };

  function answersOf(reply: unknown): Answer[] {
    const translated = field(reply, 'translatedText');
    const isBatch = Array.isArray(translated);
    return (isBatch ? (translated as unknown[]) : [translated]).map((text, i) => {
      if (typeof text !== 'string') throw endpoint.malformed();
      const others = isBatch ? field(reply, 'alternatives', i) : field(reply, 'alternatives');
      const alternatives = Array.isArray(others) ? others.filter((other) => typeof other === 'string') : [];
      return alternatives.length > 0 ? { text, alternatives } : { text };
    });
  }

  async function ask(q: string[], signal: AbortSignal): Promise<Answer[]> {
    const { source, target, alternatives } = asked;
    const body = { q, source, target, alternatives, format: 'text', api_key: endpoint.key || undefined };
    try {
      return answersOf(await endpoint.post((path) => `${path.replace(/\/translate$/, '')}/translate`, body, signal));
    } catch (error) {
      if (!(error instanceof StatusError) || error.status !== 400) throw error;
      if (/alternatives/.test(error.said) && alternatives > 0) {
        asked = { ...asked, alternatives: Math.min(alternatives - 1, Number(/<= (\d+)/.exec(error.said)?.[1] ?? 0)) };
      } else if (/exceeds .* limit/.test(error.said) && q.length > 1) {
        const half = Math.ceil(q.length / 2);
        batch.segments = Math.min(batch.segments, half);
        return [...(await ask(q.slice(0, half), signal)), ...(await ask(q.slice(half), signal))];
      } else if (/not supported|not available/.test(error.said)) {
        if (!FALLBACKS[source] && !FALLBACKS[target]) {
          throw endpoint.fatal(`does not translate ${pairName(pair)}. Install these languages on it (--load-only).`);
        }
        asked = { ...asked, source: FALLBACKS[source] ?? source, target: FALLBACKS[target] ?? target };
      } else throw error;
      return ask(q, signal);
    }
  }

  return {
    batch,
    concurrency: 2,
    translate: (queries, signal) =>
      ask(
        queries.map(({ text }) => text),
        signal,
      ),
  };
}
