import { isRecognizer } from '../chart/pipeline.ts';
import { readPackFile } from '../formats/array-file.ts';
import { PAIRS } from '../pairs/catalogue.ts';
import type { Pair } from '../pairs/pair.ts';
import { piecesOf } from '../search/decoder.ts';
import { composeDraft } from '../search/drafting.ts';
import { Fitting } from '../search/fitting.ts';
import { InputError } from '../text/input-error.ts';
import { primaryLanguage } from '../text/language-code.ts';
import { tokenize } from '../text/tokens.ts';
import { reportChart } from './chart-report.ts';
import { fitPreference, PICK_RATES, preferenceOf } from './preference.ts';
import { decode, fillChart, type Run } from './run.ts';
import type { DraftOptions, LanguagePair, PackReader, Translator } from './types.ts';

export async function openPair({ from, to }: LanguagePair, readPack: PackReader): Promise<Pair> {
  const open = PAIRS[`${primaryLanguage(from)}-${primaryLanguage(to)}`];
  if (!open)
    throw new InputError(`There is no language pack for ${from} to ${to}. There is: ${Object.keys(PAIRS).join(', ')}.`);
  return open(async (file) => readPackFile(file, await readPack(file)));
}

export async function openTranslator(languages: LanguagePair, readPack: PackReader): Promise<Translator> {
  const pair = await openPair(languages, readPack);
  const pipelines = Object.keys(pair.systems);
  let adapted: Fitting | undefined;

  function run(text: string, { engines, pipeline = 'default' }: DraftOptions = {}): Run {
    if (!pipelines.includes(pipeline))
      throw new InputError(`There is no pipeline "${pipeline}". This pair has: ${pipelines.join(', ')}.`);
    const shipped = pair.systems[pipeline];
    const system =
      adapted && shipped.weights === pair.systems.default.weights ? { ...shipped, weights: adapted.weights } : shipped;
    return decode(system, fillChart(pair, system, text, engines));
  }

  return {
    pair: languages,
    pipelines,
    engines: pair.systems.default.steps.filter(isRecognizer).map(({ name }) => name),
    translate({ text, tags }, options) {
      if (options?.engines?.length === 0) return { text, tags: [...tags], phrases: [] };
      const { chart, decoder, derivation } = run(text, options);
      return composeDraft(chart, tags, piecesOf(derivation), decoder, { liaison: pair.liaison, menus: options?.menus });
    },
    chart: ({ text }, options) => reportChart(run(text, options), pair.liaison),
    preference: ({ text }, pick, options) => preferenceOf(run(text, options), pick, pair.liaison),
    adapt: (preference) =>
      fitPreference((adapted ??= new Fitting(pair.systems.default.weights, PICK_RATES)), preference),
    resetWeights: () => void (adapted = undefined),
    coverage(text) {
      const words = tokenize(text).filter((token) => /^[\p{Ll}\p{M}]+$/u.test(token.text));
      return { words: words.length, known: words.filter((word) => pair.tokenize(word.text).every(pair.knows)).length };
    },
  };
}
