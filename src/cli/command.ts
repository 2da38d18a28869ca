import type { LanguagePair, Translator } from '../translator/types.ts';
import type { OptionName, Options } from './options.ts';
import type { DraftingThread } from './threads.ts';

/** What a command needs from outside, so that tests can run it in their own process. */
export interface Host {
  input: AsyncIterable<Uint8Array>;
  /** Those of standard input and output, which the shell may have tied to files. */
  descriptors?: { input: number; output: number };
  /** To standard output. */
  print(output: string | Uint8Array): void;
  /** A line to standard error. */
  report(message: string): void;
  openTranslator(pair: LanguagePair): Promise<Translator>;
  /** Absent where there is only one core. */
  startThread?(): DraftingThread;
}

export interface Command {
  name: string;
  /** What follows the name in the help. */
  synopsis: string;
  summary: string;
  options: readonly OptionName[];
  file: 'none' | 'optional' | 'required';
  run(file: string | undefined, options: Options, host: Host): Promise<void>;
}

/** A wrong command line, as opposed to bad input. */
export class UsageError extends Error {
  override name = 'UsageError';
}
