import type { Adjustments, Setting } from '../chart/chart.ts';
import type { Draft } from '../chart/draft.ts';
import { isRecognizer } from '../chart/pipeline.ts';
import { spacePlaceholders } from '../chart/tag-placement.ts';
import { withMatchTags } from '../engines/matches/match-tags.ts';
import { MATCH } from '../engines/matches/matches.ts';
import { forbids } from '../engines/terms/constraint.ts';
import { readPackFile } from '../formats/array-file.ts';
import { liaisonOf } from '../languages/liaison.ts';
import { wordingOf } from '../languages/wording.ts';
import { traditionalStandard } from '../languages/zh/generation/script.ts';
import { PAIRS } from '../pairs/catalogue.ts';
import type { Pair, System } from '../pairs/pair.ts';
import { pairWithoutPack } from '../pairs/without-pack.ts';
import { latticeOf, latticeOfText } from '../search/completion/lattice.ts';
import { Predictor } from '../search/completion/predictor.ts';
import { piecesOf } from '../search/decoder.ts';
import { composeDraft } from '../search/drafting.ts';
import { Fitting } from '../search/fitting.ts';
import { NO_MODEL, type WordModel } from '../search/language-model.ts';
import { InputError } from '../text/input-error.ts';
import type { Segment } from '../text/segment.ts';
import { tokenize } from '../text/tokens.ts';
import { analyze } from './reports/analysis.ts';
import { assemble, draftingHits, withWords } from './assembly.ts';
import { reportChart } from './reports/chart-report.ts';
import { packName } from './engine-catalogue.ts';
import { glossesOf } from './reports/glosses.ts';
import { Library } from './library.ts';
import { reportMatch } from './reports/match-report.ts';
import { rewalk } from './picks/pins.ts';
import { fitPreference, PICK_RATES, preferenceOf } from './picks/preference.ts';
import { rivalParses } from './reports/rival-parses.ts';
import { decode, fillChart, type Run } from './run.ts';
import { resegmented } from './reports/segmentation.ts';
import { termFaults } from './reports/term-faults.ts';
import { traceRun } from './reports/trace.ts';
import type { DraftOptions, LanguagePair, PackReader, Translator } from './types.ts';

const MOST_MATCHES = 9;
const opened = new WeakMap<PackReader, Map<string, Promise<Pair>>>();

/** A pack is read once for each reader, however many translators use it. */
export function openPair(languages: LanguagePair, readPack: PackReader): Promise<Pair> {
  const open = PAIRS[packName(languages)];
  const name = [packName(languages), traditionalStandard(languages.to)].join(' ');
  if (!open) return Promise.resolve({ ...pairWithoutPack(), liaison: liaisonOf(languages.to) });
  const pairs = opened.get(readPack) ?? new Map<string, Promise<Pair>>();
  opened.set(readPack, pairs);
  if (!pairs.has(name)) {
    pairs.set(
      name,
      open(async (file) => readPackFile(file, await readPack(file)), languages.to),
    );
    pairs.get(name)!.catch(() => pairs.delete(name));
  }
  return pairs.get(name)!;
}

export async function openTranslator(languages: LanguagePair, readPack: PackReader): Promise<Translator> {
  const pair = await openPair(languages, readPack);
  const pipelines = Object.keys(pair.systems);
  const library = new Library(pair, languages);
  const wording = wordingOf(languages.to);
  let adapted: Fitting | undefined;
  let adjustments: Adjustments | undefined;

  const settingOf = (texts: readonly string[], given: Setting = {}): Setting =>
    pair.domains?.settingOf(texts, given) ?? (pair.style ? { style: given.style ?? pair.style } : given);
  const settingFor = (text: string, options?: DraftOptions): Setting => ({
    adjustments,
    ...settingOf([text], options?.setting),
  });

  function systemFor(options: DraftOptions = {}): System {
    const { pipeline = 'default' } = options;
    if (!pipelines.includes(pipeline))
      throw new InputError(`There is no pipeline "${pipeline}". This pair has: ${pipelines.join(', ')}.`);
    const shipped = pair.systems[pipeline];
    const weights = adapted && shipped.weights === pair.systems.default.weights ? adapted.weights : shipped.weights;
    return assemble(pair, { ...shipped, weights }, library, options);
  }

  // The editor asks about one segment again and again, between other work. Whatever changes drafts forgets these.
  let lastRun: { key: string; run: Run } | undefined;
  let lastPredictor: { key: string; predictor: Predictor } | undefined;
  const keyOf = (text: string, { engines, pipeline, off, previous, outside, setting }: DraftOptions = {}): string =>
    JSON.stringify([text, engines, pipeline, off, previous, outside, setting]);
  const changing =
    <Args extends unknown[]>(change: (...args: Args) => unknown) =>
    (...args: Args): void => {
      lastRun = lastPredictor = undefined;
      change(...args);
    };

  function run(text: string, options?: DraftOptions): Run {
    const key = keyOf(text, options);
    if (lastRun?.key !== key) {
      // Let go first, or the collector copies the old chart for as long as the new one takes.
      lastRun = undefined;
      const system = systemFor(options);
      lastRun = {
        key,
        run: decode(system, fillChart(pair, system, text, options?.engines, settingFor(text, options))),
      };
    }
    return lastRun.run;
  }

  /** The plain walk has no language model, but type-ahead still needs one. */
  const typingModel = (): WordModel => systemFor().model ?? NO_MODEL;

  function predictor(text: string, options?: DraftOptions): Predictor {
    const key = keyOf(text, options);
    if (lastPredictor?.key !== key) {
      const { chart, decoder, derivation } = run(text, options);
      const isForbidden = forbids(library.terms, chart);
      const lattice = latticeOf(chart, piecesOf(derivation), decoder, pair.liaison, isForbidden);
      const forbidsWord = (word: string): boolean => isForbidden({ start: 0, end: chart.size }, word);
      lastPredictor = { key, predictor: new Predictor(lattice, typingModel(), pair.liaison, forbidsWord) };
    }
    return lastPredictor.predictor;
  }

  const compose = ({ tags }: Segment, { chart, decoder, derivation }: Run, menus?: boolean): Draft =>
    composeDraft(chart, tags, piecesOf(derivation), decoder, {
      liaison: pair.liaison,
      menus,
      ...wording,
      forbids: forbids(library.terms, chart),
    });

  function settleTags(segment: Segment, draft: Draft, options?: DraftOptions): Draft {
    if (segment.tags.length === 0) return draft;
    const isMatch = draft.phrases.some(({ engine }) => engine === MATCH);
    const hit = isMatch ? draftingHits(pair, library, segment.text, options?.previous).at(0) : undefined;
    return hit ? withMatchTags(segment, hit.unit, draft) : spacePlaceholders(segment, draft);
  }

  return {
    pair: languages,
    pipelines,
    get engines() {
      return systemFor()
        .steps.filter(isRecognizer)
        .map(({ name }) => name);
    },
    translate(segment, options) {
      if (options?.engines?.length === 0 && !options.outside?.length)
        return { text: segment.text, tags: [...segment.tags], phrases: [] };
      return settleTags(segment, compose(segment, run(segment.text, options), options?.menus), options);
    },
    chart: ({ text }, options) => reportChart(run(text, options), pair.liaison, pair.respell),
    trace: ({ text }, options) => traceRun(pair, systemFor(options), text, settingFor(text, options)),
    parses: ({ text }, span, options) => rivalParses(run(text, options), span, pair.liaison),
    adjustRules: changing((rules) => (adjustments = rules)),
    domains: pair.domains?.domains.map(({ name, style }) => ({ name, style })) ?? [],
    settingOf,
    glosses: ({ text }) => glossesOf(pair, text),
    analyze: (text, tokenized = false) => analyze(pair, text, tokenized),
    complete: ({ text }, prefix, options) => predictor(text, options).complete(prefix),
    completerFor(text) {
      const own = new Predictor(latticeOfText(text), typingModel(), pair.liaison);
      return (prefix) => own.complete(prefix);
    },
    rewalk(segment, pins, options) {
      // An outside sentence has no other walk.
      if (options?.outside?.length) return undefined;
      const system = systemFor(options);
      const first = run(segment.text, options);
      const recut = resegmented(system, first.chart, pins);
      const base = recut
        ? decode(system, fillChart(pair, recut, segment.text, options?.engines, first.chart.setting))
        : first;
      const pinned = rewalk(system, base, pins, pair.liaison);
      return pinned && settleTags(segment, compose(segment, pinned), options);
    },

    memoryOptions: pair.memoryOptions,
    use: changing((resources) => library.use(resources)),
    learn: changing((key, unit) => library.learn(key, unit)),
    studyOutside: changing((pairs) => library.studyOutside(pairs)),
    matches(segment, options) {
      const hits = segment.text.trim() ? library.hits(segment.text, options?.previous).slice(0, MOST_MATCHES) : [];
      // Matches are repaired from the local engines' edges, which an outside draft would take out of the search.
      const own = hits.length > 0 ? run(segment.text, { ...options, outside: undefined }) : undefined;
      return hits.map((hit) =>
        reportMatch(pair, own!, withWords(pair, hit), (repaired) =>
          withMatchTags(segment, hit.unit, compose(segment, repaired)),
        ),
      );
    },
    hasTemplates: library.templates !== undefined,
    templates: ({ text }) => library.templates?.list(text) ?? [],
    changeTemplates: changing((changes) => library.templates?.use(changes)),
    findTerms({ text }) {
      const tokens = pair.tokenize(text);
      return library.terms
        .find(tokens)
        .map(({ start, end, term }) => ({ start: tokens[start].start, end: tokens[end - 1].end, term }));
    },
    termFaults: (source, target) =>
      library.terms.isEmpty ? [] : termFaults(library.terms, pair.tokenize(source), target),
    bestMatch: (text, previous) => library.importedHits(text, previous)[0],
    concordance: (text, side) => library.concordance(text, side),
    cite: (source, target) => library.cite(source, target),

    // A correction of an outside engine says nothing of the pack's weights.
    preference: ({ text }, pick, options) =>
      options?.outside?.length ? undefined : preferenceOf(run(text, options), pick, pair.liaison),
    adapt: changing((preference) =>
      fitPreference((adapted ??= new Fitting(pair.systems.default.weights, PICK_RATES)), preference),
    ),
    resetWeights: changing(() => (adapted = undefined)),
    coverage(text) {
      const words = tokenize(text).filter((token) => /^[\p{Ll}\p{M}]+$/u.test(token.text));
      return { words: words.length, known: words.filter((word) => pair.tokenize(word.text).every(pair.knows)).length };
    },
  };
}
