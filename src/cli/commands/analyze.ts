import { primaryLanguage } from '../../text/language-code.ts';
import { PACKS } from '../../translator/engine-catalogue.ts';
import { InputError } from '../../text/input-error.ts';
import type { Command } from '../command.ts';
import { choosePair } from '../draft-options.ts';
import { readLines } from '../lines.ts';

export const analyzeCommand: Command = {
  name: 'analyze',
  synopsis: '[--tokenized]',
  summary: 'print the words, tags and names of each line as JSON',
  options: ['from', 'to', 'tokenized', 'json'],
  file: 'none',
  async run(_, options, host) {
    const asked = choosePair(options);
    const packs = PACKS.map((name) => name.split('-'));
    const targets = packs.filter(([from]) => from === primaryLanguage(asked.from)).map(([, to]) => to);
    if (targets.length === 0) {
      const sources = [...new Set(packs.map(([from]) => from))].join(', ');
      throw new InputError(`There is no language pack that analyses ${asked.from}, only for ${sources}.`);
    }
    // The analysis is of the source, so any pack with that source will do.
    const to = targets.includes(primaryLanguage(asked.to)) ? asked.to : targets[0];
    const translator = await host.openTranslator({ from: asked.from, to });
    for await (const line of readLines(host.input, asked.from)) {
      host.print(`${JSON.stringify(translator.analyze(line, options.tokenized))}\n`);
    }
  },
};
