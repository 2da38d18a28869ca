import { isOutside, outsideLabel } from '../engines/outside/outside-draft.ts';
import { capitalize } from '../text/casing.ts';
import { primaryLanguage } from '../text/language-code.ts';
import type { EngineInfo, LanguagePair } from './types.ts';

/** The pairs of `src/pairs/catalogue.ts`, listed again so that the app need not load their engines to know them. */
export const PACKS: readonly string[] = ['es-en', 'zh-en', 'en-ko', 'en-zh', 'zh-ko'];

export const packName = ({ from, to }: LanguagePair): string => `${primaryLanguage(from)}-${primaryLanguage(to)}`;
export function languagesOf(pack: string): LanguagePair {
  const [from, to] = pack.split('-');
  return { from, to };
}

export const hasPack = (pair: LanguagePair): boolean => PACKS.includes(packName(pair));

/** Whether the pair's pack has sentence styles, and perhaps domains. */
export const hasStyles = (pair: LanguagePair): boolean => hasPack(pair) && primaryLanguage(pair.to) === 'ko';

export const ENGINES: readonly EngineInfo[] = [
  { name: 'dictionary', label: 'Dictionary', mark: 'D' },
  { name: 'glossary', label: 'Glossary', mark: 'G' },
  { name: 'terminology', label: 'Domain terminology', mark: 'S' },
  { name: 'gazetteer', label: 'Names and numbers', mark: 'N' },
  { name: 'names', label: 'Named entities', mark: '#' },
  { name: 'compounds', label: 'Compound units', mark: 'U' },
  { name: 'cognates', label: 'Cognate guess', mark: '?', doubtful: true },
  { name: 'guesses', label: 'Guess by reading or through English', mark: '?', doubtful: true },
  { name: 'examples', label: 'Examples', mark: 'E' },
  { name: 'knowledge', label: 'Knowledge-based', mark: 'K' },
  { name: 'templates', label: 'Templates', mark: 'X' },
  { name: 'chunks', label: 'Chunks', mark: 'C' },
  { name: 'structures', label: 'Clause structures', mark: 'P' },
  { name: 'fail-soft', label: 'Fail-soft', mark: 'F' },
  { name: 'memory', label: 'Memory', mark: 'M' },
  { name: 'match', label: 'Match', mark: '=' },
  { name: 'terms', label: 'Terms', mark: '§' },
  { name: 'variants', label: 'Variant', mark: 'V' },
  { name: 'source', label: 'Untranslated', mark: '!', doubtful: true },
];

export const engineInfo = (name: string): EngineInfo =>
  ENGINES.find((engine) => engine.name === name) ??
  (isOutside(name)
    ? { name, label: outsideLabel(name), mark: `↗${outsideLabel(name).charAt(0).toUpperCase()}` }
    : { name, label: name, mark: name.charAt(0).toUpperCase() });

/** The steps of a pipeline that sign no edges. */
const STEPS: Readonly<Record<string, string | undefined>> = {
  'exact-match': 'Exact match',
  'fuzzy-match': 'Fuzzy match',
  segmenter: 'Segmentation and tags',
  outside: 'Outside drafts',
};

export const stepLabel = (name: string): string => STEPS[name] ?? capitalize(engineInfo(name).label);

export const PIPELINES: Readonly<Record<string, { label: string; description: string } | undefined>> = {
  default: { label: 'Best', description: 'All engines compete, and the language model helps to choose.' },
  lazy: { label: 'Lazy', description: 'Weak engines run only on the gaps that strong ones leave.' },
  'micro-engines': {
    label: 'Micro-engines',
    description: 'The engines run in turn, and the first translation of the whole segment is the draft.',
  },
  fromto: {
    label: 'FromTo/EK',
    description: 'One parse of the sentence, or the fewest longest phrases that cover it.',
  },
  'chunks-plain': {
    label: 'Chunks in source order',
    description: 'The chunk-based hybrid, with no reordering inside chunks.',
  },
  chunks: {
    label: 'Chunks',
    description: 'Chunks are put in order by the structure of each clause, and their words by the language model.',
  },
  mates: {
    label: 'MATES/CK',
    description: 'The best tree of the sentence or of each clause, put into Korean by transfer patterns.',
  },
  pangloss: { label: 'Pangloss', description: 'The 1994 system: three independent engines and the plain chart walk.' },
};
