// npm run bench [-- NAME… UNITS]: speed and memory, each beside a peer or a limit. See docs/figures.md.
import { cpus } from 'node:os';
import { benchAblation } from './ablation.ts';
import { benchBrowser } from './browser.ts';
import { benchCorrelation } from './correlation.ts';
import { benchDocx } from './docx.ts';
import { benchMemory } from './memory.ts';
import { benchNews } from './news.ts';
import { benchOutsideTerms } from './outside-terms.ts';
import { benchTyping } from './typing.ts';

const BENCHMARKS: Record<string, (size?: number) => void | Promise<void>> = {
  news: benchNews,
  ablation: benchAblation,
  browser: benchBrowser,
  typing: benchTyping,
  memory: benchMemory,
  correlation: benchCorrelation,
  docx: benchDocx,
  terms: benchOutsideTerms,
};

const isSize = (argument: string): boolean => /^[1-9]\d*$/.test(argument);
const [size] = process.argv.slice(2).filter(isSize).map(Number);
const named = process.argv.slice(2).filter((argument) => !isSize(argument));
const unknown = named.find((name) => !(name in BENCHMARKS));
if (unknown) throw new Error(`There is no benchmark "${unknown}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of named.length > 0 ? named : Object.keys(BENCHMARKS)) {
  console.log(`\n${name}`);
  await BENCHMARKS[name](size);
}
