import type { Draft } from '../chart/draft.ts';
import { decodeText } from '../formats/decode.ts';
import { attachReferences, readDocument, type TextDocument, writeText, writeTsv } from '../formats/document.ts';
import { editScript, keystrokeCost } from '../metrics/keystrokes.ts';
import { addPreference, deletePreferences, readPreferences } from '../storage/preferences.ts';
import type { Setup } from '../storage/records.ts';
import type { Segment } from '../text/segment.ts';
import { openTranslator } from '../translator/index.ts';
import type { ChartReport, LanguagePair, Pick, Translator } from '../translator/types.ts';

export interface Priceable {
  draft: string;
  text: string;
  reference: string;
}

/** Keystrokes to reach the reference from nothing, from the first draft and from the present text. */
export interface Costs {
  fromNothing: number;
  draft: number;
  remaining: number;
}

export interface EngineCosts {
  fromNothing: number;
  together: number;
  alone: Record<string, number>;
}

/** One segment that trips an engine must not cost its neighbours their drafts. */
export type DraftOutcome = { draft: Draft } | { fault: string };

async function fetchPack(url: URL): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The language pack ${url.pathname} did not load (HTTP ${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}

/** What the page can ask of the worker. It holds only caches, so a fresh one can take over at any time. */
export class Service {
  private readonly translators = new Map<string, Promise<Translator>>();
  private base = '';

  readonly readDocument = readDocument;
  readonly writeText = writeText;
  readonly writeTsv = writeTsv;
  readonly editScript = editScript;

  /** Resolves once the worker holds the lock, which only its death releases. */
  start(base: string, lifeLock: string): Promise<void> {
    this.base = base;
    return new Promise((resolve) => {
      if (!navigator.locks) return resolve();
      navigator.locks.request(lifeLock, () => new Promise(() => resolve())).catch(() => resolve());
    });
  }

  attachReferences(text: TextDocument, references: string | Uint8Array, to: string): TextDocument {
    return attachReferences(text, typeof references === 'string' ? references : decodeText(references).text, to);
  }

  async draft({ pair, pipeline }: Setup, segments: Segment[]): Promise<DraftOutcome[]> {
    const translator = await this.translator(pair);
    return segments.map((segment) => {
      try {
        return { draft: translator.translate(segment, { pipeline }) };
      } catch (error) {
        return { fault: String(error) };
      }
    });
  }

  async chart({ pair, pipeline }: Setup, segment: Segment): Promise<ChartReport> {
    return (await this.translator(pair)).chart(segment, { pipeline });
  }

  async pipelines(pair: LanguagePair): Promise<readonly string[]> {
    return (await this.translator(pair)).pipelines;
  }

  async learnPick({ pair, pipeline }: Setup, segment: Segment, pick: Pick): Promise<void> {
    const translator = await this.translator(pair);
    const preference = translator.preference(segment, pick, { pipeline });
    if (!preference) return;
    translator.adapt(preference);
    await addPreference(pair, preference);
  }

  async forgetPicks(pair: LanguagePair): Promise<void> {
    await deletePreferences(pair);
    (await this.translator(pair)).resetWeights();
  }

  price(rows: Priceable[]): Costs[] {
    return rows.map(({ draft, text, reference }) => {
      const cost = keystrokeCost(draft, reference);
      const remaining = text === draft ? cost : keystrokeCost(text, reference);
      return { fromNothing: keystrokeCost('', reference), draft: cost, remaining };
    });
  }

  async priceEngines({ pair, pipeline }: Setup, source: Segment, reference: string): Promise<EngineCosts> {
    const translator = await this.translator(pair);
    const cost = (engines?: string[]): number =>
      keystrokeCost(translator.translate(source, { engines, pipeline, menus: false }).text, reference);
    return {
      fromNothing: keystrokeCost('', reference),
      together: cost(),
      alone: Object.fromEntries(translator.engines.map((engine) => [engine, cost([engine])])),
    };
  }

  private async open(pair: LanguagePair): Promise<Translator> {
    const translator = await openTranslator(pair, (file) => fetchPack(new URL(`packs/${file}`, this.base)));
    for (const preference of await readPreferences(pair)) translator.adapt(preference);
    return translator;
  }

  private translator(pair: LanguagePair): Promise<Translator> {
    const key = `${pair.from} ${pair.to}`;
    let translator = this.translators.get(key);
    if (!translator) {
      translator = this.open(pair);
      this.translators.set(key, translator);
      translator.catch(() => this.translators.delete(key));
    }
    return translator;
  }
}
