// Gathers other systems' drafts for the commands: from files, from services, and from the document itself.
import { Readable } from 'node:stream';
import { OutsideClient } from '../engines/connectors/client.ts';
import { type Answer, type Query, ServiceError } from '../engines/connectors/connector.ts';
import { openRemote } from '../engines/connectors/remote.ts';
import { isOutside, type OutsideDraft, outsideName } from '../engines/outside/outside-draft.ts';
import type { Brief } from '../formats/documents/types.ts';
import { InputError } from '../text/input-error.ts';
import { plainSegment } from '../text/segment.ts';
import type { Translator } from '../translator/types.ts';
import type { Host } from './command.ts';
import { naming, readInput } from './files.ts';
import { readLines } from './lines.ts';
import type { OutsideOptions } from './outside-options.ts';

/** The machine translation that a document brings along. */
export const FILE_ENGINE = outsideName('file');

const REPORT_EVERY = 200;

/** A segment that needs drafts. */
export interface Wanted {
  /** Its place among all segments, which is its line in a draft file. */
  index: number;
  text: string;
  machine?: Brief['machine'];
}

type Source = (segments: readonly Wanted[]) => Promise<(Answer | undefined)[]>;

export interface Outside {
  /** The engines that can be asked. */
  names: readonly string[];
  /** Throws unless each draft file has a line for each of so many segments; with `more`, at least so many. */
  checkCount(segments: number, more?: boolean): void;
  /** One engine's answers. A service that fails gives none, and its message is reported. */
  answers(engine: string, segments: readonly Wanted[]): ReturnType<Source>;
  /** Each segment's drafts from the chosen engines. */
  drafts(segments: readonly Wanted[]): Promise<OutsideDraft[][]>;
}

async function readDraftFile(path: string, language: string): Promise<string[]> {
  const bytes = await readInput(path, (bytes) => bytes);
  return naming(path, async () => {
    const lines: string[] = [];
    for await (const line of readLines(Readable.from([bytes]), language)) lines.push(line.trim());
    return lines;
  });
}

function remoteSource(
  { engine, settings }: OutsideOptions['remotes'][number],
  translator: Translator,
  host: Host,
): Source {
  const connector = openRemote(settings, translator.pair, fetch);
  const client = new OutsideClient(connector);
  const reported = new Set<string>();
  let isDown = false;

  const queryOf = ({ text }: Wanted): Query => {
    if (!connector.usesContext) return { text };
    const terms = translator.findTerms(plainSegment(text)).map(({ term }) => term);
    const matches = translator.matches(plainSegment(text), { menus: false });
    return { text, terms: [...new Set(terms)], matches: matches.map(({ source, target }) => ({ source, target })) };
  };
  const answerOf = (result: Answer | ServiceError): Answer | undefined => {
    if (!(result instanceof ServiceError)) return result;
    isDown ||= result.detail.fatal === true;
    if (!reported.has(result.message)) host.report(`chartwalk: ${engine}: ${result.message} The local draft stays.`);
    reported.add(result.message);
    return undefined;
  };
  return async (segments) => {
    const answers: (Answer | undefined)[] = [];
    for (let start = 0; start < segments.length && !isDown; start += REPORT_EVERY) {
      if (start > 0) host.report(`${engine}: ${start} of ${segments.length} segments`);
      const queries = segments.slice(start, start + REPORT_EVERY).map(queryOf);
      answers.push(...(await client.translate(queries, new AbortController().signal)).map(answerOf));
    }
    return segments.map((_, i) => answers.at(i));
  };
}

const fileSource: Source = async (segments) =>
  segments.map(({ machine = [] }) => {
    const [text, ...alternatives] = machine.map(({ text }) => text);
    return text ? { text, alternatives } : undefined;
  });

/** `engines` is the choice of `--engines`, if there is one. A service that it leaves out is never contacted. */
export async function openOutside(
  { drafts, remotes }: OutsideOptions,
  engines: readonly string[] | undefined,
  translator: Translator,
  host: Host,
): Promise<Outside> {
  const sources = new Map<string, Source>();
  const counts = new Map<string, number>();
  for (const { engine, path } of drafts) {
    const lines = await readDraftFile(path, translator.pair.to);
    counts.set(path, lines.length);
    sources.set(engine, async (segments) => segments.map(({ index }) => ({ text: lines[index] })));
  }
  for (const remote of remotes) {
    if (engines?.includes(remote.engine) ?? true) sources.set(remote.engine, remoteSource(remote, translator, host));
  }
  const names = [...sources.keys()];
  if (!sources.has(FILE_ENGINE)) sources.set(FILE_ENGINE, fileSource);
  const chosen = engines?.filter(isOutside) ?? [...sources.keys()];
  const answers: Outside['answers'] = (engine, segments) => sources.get(engine)!(segments);

  const pairs: { source: string; target: string }[] = [];
  let studied = 0;
  return {
    names,
    answers,
    checkCount(segments, more = false) {
      for (const [path, lines] of counts) {
        if (lines === segments || (more && lines > segments)) continue;
        throw new InputError(
          `${path}: A draft needs one line for each segment. Lines: ${lines}. Segments: ${segments}${more ? ' so far' : ''}.`,
        );
      }
    },
    async drafts(segments) {
      const columns = await Promise.all(chosen.map((engine) => answers(engine, segments)));
      const rows = segments.map(({ text: source }, i) => {
        const row = chosen.flatMap((engine, k) => (columns[k][i]?.text ? [{ engine, ...columns[k][i] }] : []));
        pairs.push(...row.map(({ text }) => ({ source, target: text })));
        return row;
      });
      // Lines come bit by bit. Studying again only when they have doubled keeps the whole work linear.
      if (pairs.length > 0 && pairs.length >= 2 * studied) {
        translator.studyOutside(pairs);
        studied = pairs.length;
      }
      return rows;
    },
  };
}
