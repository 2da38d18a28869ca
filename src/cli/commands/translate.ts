import type { Draft } from '../../chart/draft.ts';
import { readDocument, writeText, writeTsv } from '../../formats/document.ts';
import { plainSegment, type Segment } from '../../text/segment.ts';
import type { LanguagePair } from '../../translator/types.ts';
import { UsageError, type Command, type Host } from '../command.ts';
import { chooseDraftOptions, choosePair, DRAFT_OPTIONS } from '../draft-options.ts';
import { isSameFile, readInput, writeOutput } from '../files.ts';
import { readLines } from '../lines.ts';
import type { Options } from '../options.ts';
import { openWithResources } from '../resources.ts';

const PROGRESS_EVERY = 1000;

/** Gives a function from a segment to its line of output: the draft's text, or all of the draft in JSON. */
async function openDrafter(pair: LanguagePair, options: Options, host: Host): Promise<(source: Segment) => string> {
  const format = (source: Segment, { text, phrases }: Draft): string => {
    if (!options.json) return text;
    const plain = phrases.map((phrase) => ({ ...phrase, alternatives: phrase.alternatives.map(({ text }) => text) }));
    return JSON.stringify({ source: source.text, text, phrases: plain });
  };
  // With no engine there is no need of a pack, so this works for any pair.
  if (options.engines === 'none') return (source) => format(source, { text: source.text, tags: [], phrases: [] });
  const translator = await openWithResources(pair, options, host);
  const draftOptions = { ...chooseDraftOptions(options, translator), menus: options.json === true };
  let previous: string | undefined;
  return (source) => {
    const draft = translator.translate(source, { ...draftOptions, previous });
    previous = source.text;
    return format(source, draft);
  };
}

async function translateLines(options: Options, host: Host): Promise<void> {
  const pair = choosePair(options);
  const draft = await openDrafter(pair, options, host);
  const answers: string[] = [];
  for await (const line of readLines(host.input, pair.from)) {
    const answer = `${draft(plainSegment(line))}\n`;
    if (options.output === undefined) host.print(answer);
    else answers.push(answer);
  }
  if (options.output !== undefined) await writeOutput(options.output, answers.join(''));
}

async function translateFile(name: string, options: Options, host: Host): Promise<string | Uint8Array> {
  const { bytes, pair, source } = await readInput(name, (bytes) => {
    const pair = choosePair(options, { name, bytes });
    return { bytes, pair, source: readDocument(bytes, { ...pair, name }) };
  });
  if (options.engines === 'none' && !options.json) return bytes;

  const draft = await openDrafter(pair, options, host);
  const targets = source.rows.map((row, i) => {
    if (i > 0 && i % PROGRESS_EVERY === 0) host.report(`${i} of ${source.rows.length} segments`);
    return draft(row.source);
  });
  if (options.json) return targets.map((target) => `${target}\n`).join('');
  return source.format === 'tsv' ? writeTsv(source, targets, pair) : writeText(source, targets);
}

export const translateCommand: Command = {
  name: 'translate',
  synopsis: '[FILE] [-o OUT]',
  summary: 'translate a TXT or TSV file, or the lines of standard input',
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
