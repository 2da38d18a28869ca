import type { Draft } from '../../chart/draft.ts';
import { readJobFile } from '../../formats/documents/reading.ts';
import { writeJobFile } from '../../formats/documents/writing.ts';
import { plainSegment, type Segment } from '../../text/segment.ts';
import type { LanguagePair } from '../../translator/types.ts';
import { UsageError, type Command, type Host } from '../command.ts';
import { chooseDraftOptions, choosePair, DRAFT_OPTIONS } from '../draft-options.ts';
import { isSameFile, naming, readInput, writeOutput } from '../files.ts';
import { readLines } from '../lines.ts';
import type { Options } from '../options.ts';
import { openWithResources } from '../resources.ts';

const PROGRESS_EVERY = 1000;

/** A segment's line of output: the draft's text, or all of the draft in JSON. */
function lineOf(source: Segment, { text, phrases }: Draft, { json }: Options): string {
  if (!json) return `${text}\n`;
  const plain = phrases.map((phrase) => ({ ...phrase, alternatives: phrase.alternatives.map(({ text }) => text) }));
  return `${JSON.stringify({ source: source.text, text, phrases: plain })}\n`;
}

async function openDrafter(pair: LanguagePair, options: Options, host: Host): Promise<(source: Segment) => Draft> {
  // With no engine there is no need of a pack, so this works for any pair.
  if (options.engines === 'none') return ({ text, tags }) => ({ text, tags: [...tags], phrases: [] });
  const translator = await openWithResources(pair, options, host);
  const draftOptions = { ...chooseDraftOptions(options, translator), menus: options.json === true };
  let previous: string | undefined;
  return (source) => {
    const draft = translator.translate(source, { ...draftOptions, previous });
    previous = source.text;
    return draft;
  };
}

async function translateLines(options: Options, host: Host): Promise<void> {
  const pair = choosePair(options);
  const draft = await openDrafter(pair, options, host);
  const answers: string[] = [];
  for await (const line of readLines(host.input, pair.from)) {
    const answer = lineOf(plainSegment(line), draft(plainSegment(line)), options);
    if (options.output === undefined) host.print(answer);
    else answers.push(answer);
  }
  if (options.output !== undefined) await writeOutput(options.output, answers.join(''));
}

async function translateFile(name: string, options: Options, host: Host): Promise<string | Uint8Array> {
  const { bytes, pair, file } = await readInput(name, (bytes) => {
    const pair = choosePair(options, { name, bytes });
    return { bytes, pair, file: readJobFile({ name, content: bytes }, pair) };
  });
  for (const warning of file.warnings) host.report(`${name}: ${warning}`);
  if ((options.engines === 'none' || (file.rows.length === 0 && file.format !== 'tsv')) && !options.json) return bytes;

  const draft = await openDrafter(pair, options, host);
  const rows = file.rows.map((row, i) => {
    if (i > 0 && i % PROGRESS_EVERY === 0) host.report(`${i} of ${file.rows.length} segments`);
    // A draft replaces no translation that the file already has.
    const kept = row.given?.segment ?? (row.brief?.locked ? row.source : undefined);
    const target = kept ? { text: kept.text, tags: [...kept.tags], phrases: [] } : draft(row.source);
    return { ...row, target, confirmed: row.given?.confirmed ?? false };
  });
  if (options.json) return rows.map(({ source, target }) => lineOf(source, target, options)).join('');
  return naming(name, async () => writeJobFile(file.format, bytes, rows, pair));
}

export const translateCommand: Command = {
  name: 'translate',
  synopsis: '[FILE] [-o OUT]',
  summary: 'translate a document into the same format, or the lines of standard input',
  options: [...DRAFT_OPTIONS, 'output'],
  file: 'optional',
  async run(file, options, host) {
    if (file === undefined || file === '-') return translateLines(options, host);
    const { output } = options;
    if (output !== undefined && (await isSameFile(file, output))) {
      throw new UsageError(`The translation would overwrite its source, ${file}. Give -o another name.`);
    }
    const translation = await translateFile(file, options, host);
    if (output === undefined) host.print(translation);
    else await writeOutput(output, translation);
  },
};
