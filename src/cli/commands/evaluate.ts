import { outsideName } from '../../engines/outside/outside-draft.ts';
import { readTestSet } from '../../formats/test-set.ts';
import { evaluate, type Evaluation, type EvaluationRow } from '../../translator/evaluation/evaluate.ts';
import { type Command, UsageError } from '../command.ts';
import { chooseDraftOptions, choosePair, DRAFT_OPTIONS } from '../draft-options.ts';
import { readInput } from '../files.ts';
import { parseOutsideOptions } from '../outside-options.ts';
import { openOutside } from '../outside.ts';
import { openWithResources } from '../resources.ts';

const REPORT_EVERY = 200;

const percent = (value: number): string => `${value.toFixed(1)}%`;

const COLUMNS: Record<string, (row: EvaluationRow) => string> = {
  '': (row) => row.name,
  chrF: (row) => row.chrF.toFixed(2),
  BLEU: (row) => row.bleu.toFixed(2),
  TER: (row) => row.ter.toFixed(2),
  cost: (row) => String(row.cost),
  savings: (row) => percent(row.savings),
  '95% interval': (row) => row.savingsInterval.map((bound) => bound.toFixed(1)).join(' to '),
  'with menus': (row) => percent(row.withMenus),
  'type-ahead': (row) => percent(row.typeAhead),
  'next word': (row) => percent(row.nextWord),
  order: (row) => row.wordOrder.toFixed(2),
  moves: (row) => row.moves.toFixed(2),
};

function asTable({ signature, segments, fromNothing, known, phrasesWithMenu, rows }: Evaluation): string {
  const columns = Object.entries(COLUMNS).map(([heading, format], column) => {
    const cells = [heading, ...rows.map(format)];
    const width = Math.max(...cells.map((cell) => cell.length));
    return cells.map((cell) => (column === 0 ? cell.padEnd(width) : cell.padStart(width)));
  });
  return [
    ...columns[0].map((_, line) => columns.map((cells) => cells[line]).join('  ')),
    '',
    `Segments: ${segments}. Keystrokes from nothing: ${fromNothing}.`,
    `Known words: ${percent(known)}. Phrases with a menu: ${percent(phrasesWithMenu)}.`,
    signature,
  ].join('\n');
}

const asJson = (evaluation: Evaluation): string =>
  JSON.stringify(evaluation, (_, value: unknown) => (typeof value === 'number' ? Number(value.toFixed(2)) : value));

export const evaluateCommand: Command = {
  name: 'evaluate',
  synopsis: 'TEST.tsv',
  summary: 'measure the drafts against the references of a test set',
  options: [...DRAFT_OPTIONS, 'draft', 'learn'],
  file: 'required',
  async run(file, options, host) {
    const name = file!;
    const asked = parseOutsideOptions(options);
    const { pair, testSet } = await readInput(name, (bytes) => {
      const pair = choosePair(options, { name, bytes });
      return { pair, testSet: readTestSet(bytes, pair) };
    });
    const columns = testSet.systems.map((system) => system.name);
    const taken = asked.names.find((engine) => columns.includes(engine));
    if (taken) throw new UsageError(`${name} already has a column ${taken}.`);
    const named = options.engines?.split(',').map((engine) => outsideName(engine.trim())) ?? [];
    const hasOutside = asked.names.length > 0 || columns.some((column) => named.includes(column));
    const { translator } = await openWithResources(pair, options, host, hasOutside);
    // An evaluation joins only the systems that its engines name.
    const engines = options.engines ?? (asked.names.length > 0 ? 'default' : undefined);
    const draftOptions = chooseDraftOptions({ ...options, engines }, translator, asked.names, columns);

    const outside = await openOutside(asked, draftOptions.engines, translator, host);
    outside.checkCount(testSet.rows.length);
    const segments = testSet.rows.map(({ source }, index) => ({ index, text: source }));
    for (const engine of outside.names) {
      const answers = await outside.answers(engine, segments);
      testSet.systems.push({ name: engine, outputs: answers.map((answer) => answer?.text ?? '') });
    }
    const evaluation = evaluate(translator, testSet, {
      ...draftOptions,
      learn: options.learn,
      onProgress(done) {
        if (done % REPORT_EVERY === 0) host.report(`Measured ${done} of ${testSet.rows.length} segments`);
      },
    });
    host.print(`${options.json ? asJson(evaluation) : asTable(evaluation)}\n`);
  },
};
