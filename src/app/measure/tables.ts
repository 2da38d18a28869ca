// The tables of a report as text, which the screen and the HTML file both lay out.
import { SCALE_NAMES, SCALES } from '../../metrics/grades.ts';
import { formatCount, formatPercent } from '../shell/format.ts';
import { isRecorded, type Report, type ReportRow } from './report.ts';

export interface Column {
  heading: string;
  explanation: string;
  cell: (row: ReportRow) => string;
}

export interface Table {
  title: string;
  columns: Column[];
  rows: ReportRow[];
}

const column = (heading: string, explanation: string, cell: Column['cell']): Column => ({ heading, explanation, cell });
const NONE = '–';

const MEASURES = [
  column('Cost', 'Keystrokes from the drafts to the references', (row) => formatCount(row.cost)),
  column('Savings', 'Keystrokes saved over typing from nothing', (row) => formatPercent(row.savings)),
  column('95% interval', 'Of the savings, by resampling the segments', (row) =>
    row.savingsInterval.map((bound) => formatPercent(bound).slice(0, -1)).join(' to '),
  ),
  column('With menus', 'Savings when the menus are used well', (row) => formatPercent(row.withMenus)),
  column('Type-ahead', 'Keys saved when writing with type-ahead', (row) => formatPercent(row.typeAhead)),
  column('Next word', 'Words offered before their first letter', (row) => formatPercent(row.nextWord)),
  column('chrF', 'Character n-grams; higher is better', (row) => row.chrF.toFixed(1)),
  column('BLEU', 'Word n-grams; higher is better', (row) => row.bleu.toFixed(1)),
  column('TER', 'Translation edit rate; lower is better', (row) => row.ter.toFixed(1)),
  column('Order', 'Mean distance of a shared word from its place; lower is better', (row) => row.wordOrder.toFixed(2)),
  column('Moves', 'Words to move in a segment; lower is better', (row) => row.moves.toFixed(2)),
];

const GRADES = [
  ...SCALE_NAMES.map((name) =>
    column(SCALES[name].label, 'The mean grade, and in brackets the drafts graded', ({ grades: { [name]: own } }) =>
      own ? `${own.score.toFixed(2)} (${formatCount(own.graded)})` : NONE,
    ),
  ),
  column('Graded 2 or more', 'Successes on the scale of 0 to 4', ({ grades: { clarity } }) =>
    clarity?.successes === undefined ? NONE : formatPercent(clarity.successes),
  ),
];

/** As in Figure 6 of the Pangloss paper, the engines alone lead up to all of them together. */
export function inFigureOrder([all, ...others]: readonly ReportRow[]): ReportRow[] {
  const alone = others.filter(({ name }) => !isRecorded(name)).sort((a, b) => a.savings - b.savings);
  return [...alone, all, ...others.filter(({ name }) => isRecorded(name))];
}

export function tablesOf(report: Report): Table[] {
  const rows = inFigureOrder(report.rows);
  const graded = rows.filter(({ grades }) => Object.keys(grades).length > 0);
  return [
    { title: 'Systems compared', columns: MEASURES, rows },
    ...(graded.length > 0 ? [{ title: 'Grades', columns: GRADES, rows: graded }] : []),
  ];
}
