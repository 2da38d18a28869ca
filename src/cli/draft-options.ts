// The options that all translating commands share.
import { type Setting, STYLES } from '../chart/chart.ts';
import { outsideName } from '../engines/outside/outside-draft.ts';
import { namedLanguages } from '../formats/documents/reading.ts';
import { primaryLanguage } from '../text/language-code.ts';
import { enginesWhenLearning } from '../translator/evaluation/evaluate.ts';
import type { DraftOptions, LanguagePair, Translator } from '../translator/types.ts';
import { UsageError } from './command.ts';
import { DEFAULT_PAIR, type Options } from './options.ts';

export const DRAFT_OPTIONS = [
  'from',
  'to',
  'engines',
  'pipeline',
  'domain',
  'style',
  'memory',
  'glossary',
  'remote',
  'model',
  'json',
] as const;

const LANGUAGE_CODE = /^[a-z]{2,3}(?:[-_][a-z\d]{1,8})*$/i;

/** The pair of the options. What they leave open comes from the file, if it names its languages. */
export function choosePair(options: Options, file?: { name: string; bytes: Uint8Array }): LanguagePair {
  const malformed = [options.from, options.to].find((code) => code !== undefined && !LANGUAGE_CODE.test(code));
  if (malformed !== undefined) throw new UsageError(`"${malformed}" is not a language code such as es or en-GB.`);
  const stated = { from: options.from ?? DEFAULT_PAIR.from, to: options.to ?? DEFAULT_PAIR.to };
  const named = file && !(options.from && options.to) ? namedLanguages(file.bytes, file.name, stated) : [];
  if (!Array.isArray(named)) {
    const valid = (code = ''): string | undefined => (LANGUAGE_CODE.test(code) ? code : undefined);
    const to = options.to ?? valid(named.to) ?? stated.to;
    // A PO file names only its target language, and its messages are English by custom.
    const usual = named.to && primaryLanguage(to) !== 'en' ? 'en' : stated.from;
    return { from: options.from ?? valid(named.from) ?? usual, to };
  }
  // A test set with several references repeats its target language.
  const header = [...new Set(named)];
  if (header.length < 2) return stated;

  const choose = (side: keyof LanguagePair, taken = ''): string => {
    const free = header.filter((code) => primaryLanguage(code) !== primaryLanguage(taken));
    // The order of two columns shows the direction; that of more does not.
    const usual = header.length > 2 ? free.find((code) => primaryLanguage(code) === DEFAULT_PAIR[side]) : undefined;
    return options[side] ?? usual ?? free.at(0) ?? stated[side];
  };
  const from = choose('from', options.to);
  return { from, to: choose('to', from) };
}

function chooseSetting(domain: string | undefined, written: string | undefined, translator: Translator): Setting {
  if ((domain ?? written) === undefined) return {};
  const { domains } = translator;
  if (!translator.settingOf([]).style) throw new UsageError('This pair has no domains or styles to choose from.');
  const names = ['general', ...domains.map(({ name }) => name)];
  if (domain !== undefined && !names.includes(domain))
    throw new UsageError(`There is no domain "${domain}". This pair has: ${names.join(', ')}.`);
  const style = STYLES.find((each) => each === written);
  if (style !== written) throw new UsageError(`There is no style "${written}". Choose ${STYLES.join(' or ')}.`);
  return { domains: domain === undefined ? undefined : domain === 'general' ? [] : [domain], style };
}

/** `outside` names the outside engines that `default` includes, and `onRequest` those that join only by name. */
export function chooseDraftOptions(
  { engines, pipeline, learn, domain, style }: Options,
  translator: Translator,
  outside: readonly string[],
  onRequest: readonly string[] = [],
): DraftOptions {
  const usual = [...(learn ? enginesWhenLearning(translator) : translator.engines), ...outside];
  const available = [...new Set([...usual, ...onRequest])];
  if (pipeline !== undefined && !translator.pipelines.includes(pipeline)) {
    throw new UsageError(`There is no pipeline "${pipeline}". This pair has: ${translator.pipelines.join(', ')}.`);
  }
  const named = engines?.split(',').flatMap((written) => {
    const name = written.trim();
    if (name === 'default') return usual;
    if (name === 'none') return [];
    if (available.includes(name)) return name;
    if (available.includes(outsideName(name))) return outsideName(name);
    throw new UsageError(`There is no engine "${name}". This pair has: ${available.join(', ')}.`);
  });
  return { engines: named && [...new Set(named)], pipeline, setting: chooseSetting(domain, style, translator) };
}
