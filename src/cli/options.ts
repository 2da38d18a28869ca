import { parseArgs } from 'node:util';
import { UsageError } from './command.ts';

export const DEFAULT_PORT = 4994;
export const DEFAULT_PAIR = { from: 'es', to: 'en' };
export const KEY_VARIABLE = 'CHARTWALK_API_KEY';

/** `type` and `short` are for `parseArgs`; `value` and `help` are for the help. */
export const OPTIONS = {
  from: { type: 'string', value: 'CODE', help: `source language (default: the file's, else ${DEFAULT_PAIR.from})` },
  to: { type: 'string', value: 'CODE', help: `target language (default: the file's, else ${DEFAULT_PAIR.to})` },
  engines: { type: 'string', value: 'A,B', help: 'only these engines; gaps keep the source' },
  pipeline: { type: 'string', value: 'NAME', help: "one of the pair's pipelines" },
  domain: {
    type: 'string',
    value: 'NAME',
    help: 'the domain, or general for none (default: recognized from the text)',
  },
  style: { type: 'string', value: 'NAME', help: 'plain or polite sentences (default: by domain or pair)' },
  memory: {
    type: 'string',
    multiple: true,
    value: 'FILE',
    help: 'a translation memory; repeat it, the most trusted first',
  },
  glossary: { type: 'string', multiple: true, value: 'FILE', help: 'a term base; repeat it, the most trusted first' },
  draft: {
    type: 'string',
    multiple: true,
    value: 'NAME=FILE',
    help: "another system's output, a line for each segment, as the engine mt:NAME",
  },
  remote: {
    type: 'string',
    multiple: true,
    value: 'KIND=URL',
    help: `send the text to a service, as the engine mt:KIND; its key is in ${KEY_VARIABLE}`,
  },
  model: { type: 'string', value: 'NAME', help: 'the model of --remote openai=URL' },
  threads: { type: 'string', value: 'N', help: 'threads that draft a long text (default: 2, if there are two cores)' },
  learn: { type: 'boolean', help: 'confirm each reference after scoring it' },
  tokenized: { type: 'boolean', help: 'the lines to analyze are tokens with spaces between them' },
  output: { type: 'string', short: 'o', value: 'OUT', help: 'write to this file, not to standard output' },
  json: { type: 'boolean', help: 'answer in JSON' },
  port: { type: 'string', value: 'N', help: `port to serve on (default: ${DEFAULT_PORT}; 0 takes any free one)` },
  help: { type: 'boolean', short: 'h', help: 'show this help' },
  version: { type: 'boolean', short: 'v', help: 'show the version' },
} as const;

export type OptionName = keyof typeof OPTIONS;
type ValueOf<Option> = Option extends { multiple: true }
  ? string[]
  : Option extends { type: 'string' }
    ? string
    : boolean;
export type Options = { [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> };

export function parseCommandLine(args: readonly string[]): { options: Options; positionals: string[] } {
  try {
    const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
    return { options: values, positionals };
  } catch (error) {
    // Node goes on with advice that is meant for programmers.
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}
