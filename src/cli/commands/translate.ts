import type { Draft } from '../../chart/draft.ts';
import type { OutsideDraft } from '../../engines/outside/outside-draft.ts';
import { readJobFile } from '../../formats/documents/reading.ts';
import { writeJobFile } from '../../formats/documents/writing.ts';
import { plainSegment, type Segment } from '../../text/segment.ts';
import type { LanguagePair } from '../../translator/types.ts';
import { type Command, type Host } from '../command.ts';
import { chooseDraftOptions, choosePair, DRAFT_OPTIONS } from '../draft-options.ts';
import { naming, readInput, writeOutput } from '../files.ts';
import { readLineGroups } from '../lines.ts';
import type { Options } from '../options.ts';
import { parseOutsideOptions } from '../outside-options.ts';
import { FILE_ENGINE, openOutside, type Outside } from '../outside.ts';
import { openWithResources } from '../resources.ts';

const PROGRESS_EVERY = 1000;
/** Lines that arrive together go to a service together, but only so many, so that output keeps flowing. */
const REMOTE_LINES = 32;

interface Drafter {
  outside?: Outside;
  draft: (source: Segment, outside?: readonly OutsideDraft[]) => Draft;
}

/** A segment's line of output: the draft's text, or all of the draft in JSON. */
function lineOf(source: Segment, { text, phrases }: Draft, { json }: Options): string {
  if (!json) return `${text}\n`;
  const plain = phrases.map((phrase) => ({ ...phrase, alternatives: phrase.alternatives.map(({ text }) => text) }));
  return `${JSON.stringify({ source: source.text, text, phrases: plain })}\n`;
}

/** `own` names the outside engines that the document brings. Without its `texts`, each segment is a document. */
async function openDrafter(
  pair: LanguagePair,
  options: Options,
  host: Host,
  own: string[] = [],
  texts?: string[],
): Promise<Drafter> {
  const asked = parseOutsideOptions(options);
  // With no engine there is no need of a pack, so this works for any pair.
  if (options.engines === 'none') return { draft: ({ text, tags }) => ({ text, tags: [...tags], phrases: [] }) };
  const names = [...new Set([...asked.names, ...own])];
  const translator = await openWithResources(pair, options, host, names.length > 0);
  const draftOptions = { ...chooseDraftOptions(options, translator, names), menus: options.json === true };
  if (texts) draftOptions.setting = translator.settingOf(texts, draftOptions.setting);
  let previous: string | undefined;
  return {
    outside: await openOutside(asked, draftOptions.engines, translator, host),
    draft(source, outside) {
      const draft = translator.translate(source, { ...draftOptions, previous, outside });
      previous = source.text;
      return draft;
    },
  };
}

async function translateLines(options: Options, host: Host): Promise<void> {
  const pair = choosePair(options);
  const { draft, outside } = await openDrafter(pair, options, host);
  const answers: string[] = [];
  let count = 0;
  for await (const lines of readLineGroups(host.input, pair.from)) {
    outside?.checkCount(count + lines.length, true);
    while (lines.length > 0) {
      const segments = lines
        .splice(0, options.remote ? REMOTE_LINES : Infinity)
        .map((text) => ({ index: count++, text }));
      const drafts = await outside?.drafts(segments);
      segments.forEach(({ text }, i) => {
        const answer = lineOf(plainSegment(text), draft(plainSegment(text), drafts?.[i]), options);
        if (options.output === undefined) host.print(answer);
        else answers.push(answer);
      });
    }
  }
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
  const { draft, outside } = await openDrafter(pair, options, host, own, texts);
  outside?.checkCount(file.rows.length);
  // A draft replaces no translation that the file already has, so those segments are not sent out either.
  const keeps = file.rows.map(({ given, brief, source }) => given?.segment ?? (brief?.locked ? source : undefined));
  const open = file.rows
    .map(({ source, brief }, index) => ({ index, text: source.text, machine: brief?.machine }))
    .filter(({ index }) => !keeps[index]);
  const drafts = new Map((await outside?.drafts(open))?.map((row, i) => [open[i].index, row]));
  const rows = file.rows.map((row, i) => {
    if (i > 0 && i % PROGRESS_EVERY === 0) host.report(`${i} of ${file.rows.length} segments`);
    const kept = keeps[i];
    const target = kept ? { text: kept.text, tags: [...kept.tags], phrases: [] } : draft(row.source, drafts.get(i));
    return { ...row, target, confirmed: row.given?.confirmed ?? false };
  });
  if (options.json) return rows.map(({ source, target }) => lineOf(source, target, options)).join('');
  return naming(name, async () => writeJobFile(file.format, bytes, rows, pair));
}

export const translateCommand: Command = {
  name: 'translate',
  synopsis: '[FILE] [-o OUT]',
  summary: 'translate a document into the same format, or the lines of standard input',
  options: [...DRAFT_OPTIONS, 'draft', 'output'],
  file: 'optional',
  async run(file, options, host) {
    if (file === undefined || file === '-') return translateLines(options, host);
    const { output } = options;
    const translation = await translateFile(file, options, host);
    if (output === undefined) host.print(translation);
    else await writeOutput(output, translation);
  },
};
