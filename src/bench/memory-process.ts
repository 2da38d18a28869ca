// The measured part of `npm run bench -- memory`. It has a process to itself, so that the peak memory is its own.
import { createReadStream } from 'node:fs';
import { readPack } from '../cli/pack-files.ts';
import { readResource, unitsOf } from '../formats/resources/index.ts';
import { complete, Memory, MemoryBuilder, trainMemory, type Task } from '../memory/index.ts';
import { readData } from '../packs/files.ts';
import { plainSegment } from '../text/segment.ts';
import { openTranslator } from '../translator/index.ts';
import type { Queries } from './memory-corpus.ts';
import { rounded } from './scores.ts';

export interface MemoryReport {
  /** `cpu` counts all threads, and says more than `elapsed` on a busy machine. */
  times: Record<string, { elapsed: number; cpu: number }>;
  sizes: Record<string, number>;
  /** For each edited query. */
  lookUps: { milliseconds: number; best: string }[];
}

const [memoryFile, queryFile] = process.argv.slice(2);
const { unseen, edited } = JSON.parse(readData(queryFile).text) as Queries;
const report: MemoryReport = { times: {}, sizes: {}, lookUps: [] };
const peak = (): number => Math.round(process.resourceUsage().maxRSS / 1024);

/** Gives the milliseconds since it was called. */
function stopwatch(): () => { elapsed: number; cpu: number } {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(usage);
    return { elapsed: performance.now() - start, cpu: (user + system) / 1000 };
  };
}

async function timed<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
  const read = stopwatch();
  const result = await work();
  report.times[`${name}, s`] = { elapsed: rounded(read().elapsed / 1000), cpu: rounded(read().cpu / 1000) };
  return result;
}

function percentile(name: string, texts: readonly string[], work: (text: string) => unknown): void {
  const times = texts.map((text) => {
    const read = stopwatch();
    work(text);
    return read();
  });
  const of = (clock: 'elapsed' | 'cpu'): number =>
    rounded(times.map((time) => time[clock]).sort((a, b) => a - b)[Math.floor(0.95 * times.length)]);
  report.times[`${name}, 95th percentile, ms`] = { elapsed: of('elapsed'), cpu: of('cpu') };
}

function inSlices<Result>(task: Task<Result>): Result {
  for (let longest = 0; ;) {
    const start = performance.now();
    const step = task.next();
    longest = Math.max(longest, performance.now() - start);
    if (!step.done) continue;
    report.sizes['Longest slice of training, ms'] = Math.round(longest);
    return step.value;
  }
}

const bytesOf = (data: unknown): number =>
  ArrayBuffer.isView(data)
    ? data.byteLength
    : Object.values(data as object).reduce((sum: number, part) => sum + bytesOf(part), 0);

const translator = await openTranslator({ from: 'es', to: 'en' }, readPack);
const options = translator.memoryOptions;
const index = await timed('Import', async () => {
  const builder = new MemoryBuilder(options);
  await readResource(createReadStream(memoryFile), { name: memoryFile }, (entries) => {
    for (const unit of unitsOf(entries, 'es', 'en')) builder.add(unit);
  });
  return complete(builder.finish());
});
report.sizes['Peak after the import, MB'] = peak();
const model = await timed('Alignment, suffix arrays and language model', () => inSlices(trainMemory(index, options)));
const memory = new Memory(index, model, options);
translator.use({ memories: [{ name: 'bench', memory }], terms: [] });
percentile('Fuzzy look-up', [...unseen, ...edited], (text) => memory.fuzzy(text, 9));
percentile('Concordance', unseen.slice(0, 100), (text) =>
  memory.concordance(text.split(' ').slice(1, 3).join(' '), 'source', 50),
);
percentile('Draft with the pack', unseen, (text) => translator.translate(plainSegment(text)));
report.lookUps = edited.map((text) => {
  const read = stopwatch();
  const [match] = memory.fuzzy(text, 9);
  return { milliseconds: read().elapsed, best: match ? memory.unit(match.unit).source.text : '' };
});
report.sizes['Peak, MB'] = peak();
report.sizes['Stored, MB'] = Math.round(bytesOf([index, model]) / 2 ** 20);
// A target code that has no pack leaves the memory to draft alone. It is opened anew, so that nothing is cached.
const alone = await openTranslator({ from: 'es', to: 'und' }, readPack);
alone.use({ memories: [{ name: 'bench', memory: new Memory(index, model, options) }], terms: [] });
percentile('Draft from the memory alone', unseen, (text) => alone.translate(plainSegment(text)));
// IndexedDB gives back a structured clone. This comes after the peak is read, as a second copy is then held.
await timed('Reopening, to the first draft', () => {
  const copy = new Memory(structuredClone(index), structuredClone(model), options);
  translator.use({ memories: [{ name: 'bench', memory: copy }], terms: [] });
  translator.translate(plainSegment(unseen[0]));
});
console.log(JSON.stringify(report));
