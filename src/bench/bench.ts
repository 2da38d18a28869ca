// npm run bench [-- NAME… PAIR… UNITS]: speed and memory, each beside a peer or a limit. See docs/figures.md.
import { cpus } from 'node:os';
import { PACKS } from '../translator/engine-catalogue.ts';
import { benchAblation } from './ablation.ts';
import { benchAnalysis } from './analysis.ts';
import { benchBackup } from './backup.ts';
import { benchBrowser } from './browser.ts';
import { benchCorrelation } from './correlation.ts';
import { benchDocx } from './docx.ts';
import { benchDomains } from './domains.ts';
import { benchEndurance } from './endurance.ts';
import { benchFlores } from './flores.ts';
import { benchMemory } from './memory.ts';
import { benchNames } from './names.ts';
import { benchNews } from './news.ts';
import { benchOutsideTerms } from './outside-terms.ts';
import { benchPruning } from './pruning.ts';
import { benchTyping } from './typing.ts';
import { benchVisit } from './visit.ts';

const BENCHMARKS: Record<string, (size: number | undefined, packs: readonly string[]) => void | Promise<void>> = {
  news: benchNews,
  flores: benchFlores,
  ablation: benchAblation,
  analysis: benchAnalysis,
  visit: benchVisit,
  browser: benchBrowser,
  backup: benchBackup,
  typing: benchTyping,
  endurance: benchEndurance,
  memory: benchMemory,
  correlation: benchCorrelation,
  docx: benchDocx,
  terms: benchOutsideTerms,
  names: benchNames,
  domains: benchDomains,
  pruning: benchPruning,
};

const isSize = (argument: string): boolean => /^[1-9]\d*$/.test(argument);
const [size] = process.argv.slice(2).filter(isSize).map(Number);
const packs = PACKS.filter((pack) => process.argv.includes(pack));
const named = process.argv.slice(2).filter((argument) => !isSize(argument) && !packs.includes(argument));
const unknown = named.find((name) => !(name in BENCHMARKS));
if (unknown) throw new Error(`There is no benchmark "${unknown}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of named.length > 0 ? named : Object.keys(BENCHMARKS)) {
  console.log(`\n${name}`);
  await BENCHMARKS[name](size, packs.length > 0 ? packs : PACKS);
}
