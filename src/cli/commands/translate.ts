import type { Draft } from '../../chart/draft.ts';
import { readJobFile } from '../../formats/documents/reading.ts';
import { writeJobFile } from '../../formats/documents/writing.ts';
import { plainSegment, type Segment } from '../../text/segment.ts';
import { type Command, type Host } from '../command.ts';
import { choosePair, DRAFT_OPTIONS } from '../draft-options.ts';
import { naming, readInput, writeOutput } from '../files.ts';
import { openDrafter } from '../drafter.ts';
import { readLineGroups } from '../lines.ts';
import type { Options } from '../options.ts';
import { FILE_ENGINE } from '../outside.ts';

/** Lines that arrive together go to a service together, but only so many, so that output keeps flowing. */
const REMOTE_LINES = 32;

/** A segment's line of output: the draft's text, or all of the draft in JSON. */
function lineOf(source: Segment, { text, phrases }: Draft, { json }: Options): string {
  if (!json) return `${text}\n`;
  const plain = phrases.map((phrase) => ({ ...phrase, alternatives: phrase.alternatives.map(({ text }) => text) }));
  return `${JSON.stringify({ source: source.text, text, phrases: plain })}\n`;
}

async function translateLines(options: Options, host: Host): Promise<void> {
  const pair = choosePair(options);
  const drafter = await openDrafter(pair, options, host);
  const { outside } = drafter;
  const answers: string[] = [];
  let count = 0;
  let printed = Promise.resolve();
  for await (const lines of readLineGroups(host.input, pair.from)) {
    outside?.checkCount(count + lines.length, true);
    while (lines.length > 0) {
      const segments = lines
        .splice(0, options.remote ? REMOTE_LINES : Infinity)
        .map((text) => ({ index: count++, text }));
      const drafts = await outside?.drafts(segments);
      const sources = segments.map(({ text }) => plainSegment(text));
      // The next lines are begun before these are done, so that no thread waits for another.
      const earlier = printed;
      printed = Promise.all([drafter.draft(sources, drafts), earlier]).then(([drafted]) => {
        const answer = drafted.map((draft, i) => lineOf(sources[i], draft, options)).join('');
        if (options.output === undefined) host.print(answer);
        else answers.push(answer);
      });
      printed.catch(() => undefined);
      await (outside ? printed : earlier);
    }
  }
  await printed;
  outside?.checkCount(count);
  if (options.output !== undefined) await writeOutput(options.output, answers.join(''));
}

async function translateFile(name: string, options: Options, host: Host): Promise<string | Uint8Array> {
  const { bytes, pair, file } = await readInput(name, (bytes) => {
    const pair = choosePair(options, { name, bytes });
    return { bytes, pair, file: readJobFile({ name, content: bytes }, pair) };
  });
  for (const warning of file.warnings) host.report(`${name}: ${warning}`);
  if ((options.engines === 'none' || (file.rows.length === 0 && file.format !== 'tsv')) && !options.json) return bytes;

  const own = file.rows.some(({ brief }) => brief?.machine) ? [FILE_ENGINE] : [];
  const texts = file.rows.map(({ source }) => source.text);
  const drafter = await openDrafter(pair, options, host, own, texts);
  const { outside } = drafter;
  outside?.checkCount(file.rows.length);
  // A draft replaces no translation that the file already has, so those segments are not sent out either.
  const keeps = file.rows.map(({ given, brief, source }) => given?.segment ?? (brief?.locked ? source : undefined));
  const open = file.rows
    .map(({ source, brief }, index) => ({ index, text: source.text, machine: brief?.machine }))
    .filter(({ index }) => !keeps[index]);
  const sources = open.map(({ index }) => file.rows[index].source);
  const drafted = await drafter.draft(sources, await outside?.drafts(open));
  const drafts = new Map(open.map(({ index }, i) => [index, drafted[i]]));
  const rows = file.rows.map((row, i) => {
    const kept = keeps[i];
    const target = kept ? { text: kept.text, tags: [...kept.tags], phrases: [] } : drafts.get(i)!;
    return { ...row, target, confirmed: row.given?.confirmed ?? false };
  });
  if (options.json) return rows.map(({ source, target }) => lineOf(source, target, options)).join('');
  return naming(name, async () => writeJobFile(file.format, bytes, rows, pair));
}

export const translateCommand: Command = {
  name: 'translate',
  synopsis: '[FILE] [-o OUT]',
  summary: 'translate a document into the same format, or the lines of standard input',
  options: [...DRAFT_OPTIONS, 'draft', 'threads', 'output'],
  file: 'optional',
  async run(file, options, host) {
    if (file === undefined || file === '-') return translateLines(options, host);
    const { output } = options;
    const translation = await translateFile(file, options, host);
    if (output === undefined) host.print(translation);
    else await writeOutput(output, translation);
  },
};
