import { InputError } from '../../text/input-error.ts';
import { plainSegment } from '../../text/segment.ts';
import type { Command } from '../command.ts';
import { chooseDraftOptions, choosePair, DRAFT_OPTIONS } from '../draft-options.ts';
import { readLines } from '../lines.ts';
import { openWithResources } from '../resources.ts';

function parseRequest(line: string, number: number): { source: string; prefix: string } {
  try {
    const { source, prefix = '' } = JSON.parse(line) as Record<string, unknown>;
    if (typeof source === 'string' && typeof prefix === 'string') return { source, prefix };
  } catch {
    // The message below says what was expected.
  }
  throw new InputError(`Line ${number} is not a request such as {"source":"un gato","prefix":"a c"}.`);
}

export const completeCommand: Command = {
  name: 'complete',
  synopsis: '',
  summary: 'answer each JSON line {source, prefix} with the type-ahead offer',
  options: DRAFT_OPTIONS,
  file: 'none',
  async run(_, options, host) {
    const pair = choosePair(options);
    const translator = await openWithResources(pair, options, host);
    const draftOptions = chooseDraftOptions(options, translator);
    let number = 0;
    for await (const line of readLines(host.input, pair.from)) {
      number++;
      const { source, prefix } = line.trim() === '' ? { source: '', prefix: '' } : parseRequest(line, number);
      host.print(`${JSON.stringify(translator.complete(plainSegment(source), prefix, draftOptions))}\n`);
    }
  },
};
