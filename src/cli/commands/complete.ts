import type { OutsideDraft } from '../../engines/outside/outside-draft.ts';
import { InputError } from '../../text/input-error.ts';
import { plainSegment } from '../../text/segment.ts';
import type { Command } from '../command.ts';
import { chooseDraftOptions, choosePair, DRAFT_OPTIONS } from '../draft-options.ts';
import { readLines } from '../lines.ts';
import { parseOutsideOptions } from '../outside-options.ts';
import { openOutside } from '../outside.ts';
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
    const asked = parseOutsideOptions(options);
    const { translator } = await openWithResources(pair, options, host, asked.names.length > 0);
    const draftOptions = chooseDraftOptions(options, translator, asked.names);
    const engines = await openOutside(asked, draftOptions.engines, translator, host);
    // Each keystroke asks about the same source again, and a service that failed on it would fail each time.
    let last: { source: string; outside: OutsideDraft[] } | undefined;
    let number = 0;
    for await (const line of readLines(host.input, pair.from)) {
      number++;
      const { source, prefix } = line.trim() === '' ? { source: '', prefix: '' } : parseRequest(line, number);
      if (last?.source !== source) last = { source, outside: (await engines.drafts([{ index: 0, text: source }]))[0] };
      const completion = translator.complete(plainSegment(source), prefix, { ...draftOptions, outside: last.outside });
      host.print(`${JSON.stringify(completion)}\n`);
    }
  },
};
