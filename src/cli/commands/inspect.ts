import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { headerLanguages } from '../../formats/document.ts';
import { isDocument } from '../../formats/documents/detect.ts';
import { readJobFile } from '../../formats/documents/reading.ts';
import {
  baseLanguage,
  LIMITS,
  NoColumnsError,
  pairsOf,
  readResource,
  type ResourceEntry,
  type Skipped,
} from '../../formats/resources/index.ts';
import { showTags } from '../../text/tags.ts';
import type { LanguagePair } from '../../translator/types.ts';
import type { Command, Host } from '../command.ts';
import { choosePair } from '../draft-options.ts';
import { naming, readHead, readInput } from '../files.ts';
import type { Options } from '../options.ts';

interface ShownEntry {
  source: string;
  target?: string;
  forbidden?: boolean;
  note?: string;
  context?: string;
  locked?: boolean;
  confirmed?: boolean;
}

interface Inspection extends Partial<LanguagePair> {
  format: string;
  encoding: string;
  languages: string[];
  units: number;
  skipped: Skipped[];
  skippedCount: number;
  warnings?: string[];
  entries: ShownEntry[];
}

const LISTED = 10;

/** What the options leave open comes from the first entry, in its order. */
function pairOfEntry({ variants }: ResourceEntry, options: Options): LanguagePair {
  const codes = variants.map(({ language }) => language);
  const other = (taken = ''): string =>
    codes.find((code) => baseLanguage(code) !== baseLanguage(taken)) ??
    codes.find((code) => code.toLowerCase() !== taken.toLowerCase()) ??
    '';
  const from = options.from ?? other(options.to);
  return { from, to: options.to ?? other(from) };
}

function whyUnusable({ variants }: ResourceEntry, { from, to }: LanguagePair): string {
  const missing = [from, to].filter(
    (code) => !variants.some(({ language }) => baseLanguage(language) === baseLanguage(code)),
  );
  return `no ${missing.join(' or ') || to} text`;
}

async function inspectResource(name: string, options: Options): Promise<Inspection> {
  const entries: ShownEntry[] = [];
  const unusable: Skipped[] = [];
  let pair: LanguagePair | undefined;
  const { size } = await stat(name);
  const { from, to } = options;
  const summary = await readResource(createReadStream(name), { name, size, from, to }, (batch, places) =>
    batch.forEach((entry, i) => {
      pair ??= pairOfEntry(entry, options);
      const pairs = pairsOf(entry, pair.from, pair.to);
      if (pairs.length === 0) unusable.push({ where: places[i], why: whyUnusable(entry, pair) });
      for (const [source, { segment, forbidden }] of pairs) {
        const ids: string[] = [];
        entries.push({
          source: showTags(source.segment, ids),
          target: showTags(segment, ids),
          forbidden,
          note: entry.note,
        });
      }
    }),
  );
  const lineOf = ({ where }: Skipped): number => Number(/\d+$/.exec(where)?.[0] ?? 0);
  const skipped = [...summary.skipped, ...unusable].sort((a, b) => lineOf(a) - lineOf(b)).slice(0, LIMITS.listedSkips);
  return {
    ...summary,
    ...(pair?.from && pair),
    skipped,
    skippedCount: summary.skippedCount + unusable.length,
    entries,
  };
}

function inspectDocument(name: string, bytes: Uint8Array, options: Options): Inspection {
  const pair = choosePair(options, { name, bytes });
  const { format, encoding, declared, count, warnings, skipped, rows } = readJobFile({ name, content: bytes }, pair);
  const entries = rows.map(({ source, reference, given, brief }): ShownEntry => {
    const ids: string[] = [];
    return {
      source: showTags(source, ids),
      target: given ? showTags(given.segment, ids) : reference,
      note: brief?.notes?.join('\n') || undefined,
      context: brief?.context,
      locked: brief?.locked || undefined,
      confirmed: given?.confirmed,
    };
  });
  const languages =
    format === 'tsv'
      ? headerLanguages(bytes, { ...pair, name })
      : [declared.from, declared.to].flatMap((code) => code || []);
  return {
    format,
    encoding,
    languages,
    units: count,
    skipped: skipped.slice(0, LIMITS.listedSkips),
    skippedCount: skipped.length,
    ...(warnings.length > 0 && { warnings }),
    entries,
  };
}

async function inspect(name: string, options: Options): Promise<Inspection> {
  // This refuses a malformed code.
  choosePair(options);
  const resource = await naming(name, async () =>
    isDocument(await readHead(name), name)
      ? undefined
      : inspectResource(name, options).catch((error: unknown) => {
          if (error instanceof NoColumnsError && !/\.(?:tmx|tbx|tei|xlsx)$/i.test(name)) return undefined;
          throw error;
        }),
  );
  return resource ?? readInput(name, (bytes) => inspectDocument(name, bytes, options));
}

function describe({
  format,
  encoding,
  languages,
  units,
  from,
  to,
  entries,
  skipped,
  skippedCount,
  warnings = [],
}: Inspection): string {
  const list = (lines: string[], count: number): string[] =>
    [...lines, ...(count > lines.length ? [`… and ${count - lines.length} more`] : [])].map((line) => `  ${line}`);
  const showEntry = ({ source, target, forbidden }: ShownEntry): string =>
    `${source}${target === undefined ? '' : ` → ${target}`}${forbidden ? ' (forbidden)' : ''}`.replaceAll('\n', ' ');
  return [
    `Format     ${format.toUpperCase()}, ${encoding}`,
    `Languages  ${languages.join(', ') || 'not named'}`,
    `Units      ${units}`,
    `Entries    ${entries.length}${from ? ` (${from} → ${to})` : ''}`,
    ...list(entries.slice(0, LISTED).map(showEntry), entries.length),
    `Skipped    ${skippedCount}`,
    ...list(
      skipped.slice(0, LISTED).map(({ where, why }) => `${where}: ${why}`),
      skippedCount,
    ),
    ...warnings.map((warning) => `Warning    ${warning}`),
    '',
  ].join('\n');
}

/** In parts, since a large memory's entries would not fit one string. */
function printJson({ entries, ...summary }: Inspection, host: Host): void {
  const PART = 1000;
  host.print(`${JSON.stringify(summary).slice(0, -1)},"entries":[`);
  for (let at = 0; at < entries.length; at += PART) {
    host.print((at ? ',' : '') + JSON.stringify(entries.slice(at, at + PART)).slice(1, -1));
  }
  host.print(']}\n');
}

export const inspectCommand: Command = {
  name: 'inspect',
  synopsis: 'FILE',
  summary: 'show what is read from a document, a memory or a term base',
  options: ['from', 'to', 'json'],
  file: 'required',
  async run(file, options, host) {
    const inspection = await inspect(file!, options);
    if (options.json) printJson(inspection, host);
    else host.print(describe(inspection));
  },
};
