// Loaded only when a report is shown: Plot and D3 are four times the size of the screen itself.
import * as Plot from '@observablehq/plot';
import { savings } from '../../metrics/keystrokes.ts';
import { counted, formatPercent } from '../shell/format.ts';
import { wordCount } from './grading-queue.ts';
import { type Report, systemLabel } from './report.ts';
import { inFigureOrder } from './tables.ts';

export interface Figure {
  title: string;
  note: string;
  /** Each point is a link to `#segment-N`, N counting from 1, which it also has as `data-segment`. */
  svg: Element;
}

interface Point {
  segment: number;
  x: number;
  y: number;
  title: string;
}

interface CostPoint extends Point {
  cost: number;
  fromNothing: number;
}

const ACCENT = 'var(--accent)';
const FAINT = 'var(--faint-ink)';
const FRAME = {
  width: 500,
  height: 230,
  marginBottom: 36,
  marginTop: 24,
  style: { font: 'inherit', fontSize: '11px' },
};
/** A short segment can cost many times its reference, and would flatten all the others. */
const FLOOR = -50;
const MOST_GROUPS = 12;
const LEAST_IN_GROUP = 5;

const wholeNumbers = (value: number): string => (Number.isInteger(value) ? value.toLocaleString('en') : '');

function dots(points: readonly Point[]): Plot.Markish {
  const crowded = points.length > 300;
  return Plot.dot(points, {
    x: 'x',
    y: 'y',
    r: crowded ? 2 : 3.5,
    fill: ACCENT,
    fillOpacity: crowded ? 0.3 : 0.55,
    title: 'title',
    render(index, scales, values, dimensions, context, next) {
      const group = next!(index, scales, values, dimensions, context)!;
      [...group.children].forEach((circle, at) => {
        const { segment } = points[index[at]];
        const link = context.document.createElementNS(group.namespaceURI, 'a');
        // Thousands of tab stops would trap the keyboard, which reaches segments by the dialog instead.
        const attributes = { href: `#segment-${segment}`, 'data-segment': String(segment), tabindex: '-1' };
        for (const [name, value] of Object.entries(attributes)) link.setAttribute(name, value);
        circle.replaceWith(link);
        link.append(circle);
      });
      return group;
    },
  });
}

/** The savings of groups of neighbouring points, summed as in the table, so a long segment weighs more. */
function trend(points: readonly CostPoint[]): { x: number; y: number }[] {
  const sorted = points.toSorted((a, b) => a.x - b.x);
  const count = Math.min(MOST_GROUPS, Math.floor(sorted.length / LEAST_IN_GROUP));
  return Array.from({ length: count < 2 ? 0 : count }, (_, at) => {
    const group = sorted.slice((at * sorted.length) / count, ((at + 1) * sorted.length) / count);
    const sum = (key: 'x' | 'cost' | 'fromNothing'): number => group.reduce((total, point) => total + point[key], 0);
    return { x: sum('x') / group.length, y: savings(sum('cost'), sum('fromNothing')) };
  });
}

function savingsPlot(points: readonly CostPoint[], label: string): Element {
  const lowest = points.reduce((least, { y }) => Math.min(least, y), 0);
  return Plot.plot({
    ...FRAME,
    x: { label, tickFormat: wholeNumbers, tickSize: 0, inset: 8 },
    y: { label: 'Savings (%)', domain: [Math.max(FLOOR, lowest), 100], clamp: true, grid: true, tickSize: 0, inset: 4 },
    marks: [
      Plot.ruleY([0], { stroke: FAINT }),
      dots(points),
      Plot.line(trend(points), { x: 'x', y: 'y', strokeWidth: 2, pointerEvents: 'none' }),
    ],
  });
}

function byEngine(report: Report): Element {
  const rows = inFigureOrder(report.rows).map((row, y) => ({
    ...row,
    y,
    low: row.savingsInterval[0],
    high: row.savingsInterval[1],
  }));
  return Plot.plot({
    ...FRAME,
    height: Math.max(FRAME.height, 18 * rows.length + 44),
    marginLeft: 132,
    marginTop: 8,
    x: { label: 'Savings (%)', grid: true, nice: true, tickSize: 0 },
    y: { type: 'band', axis: null, padding: 0.3 },
    marks: [
      Plot.axisY({
        tickSize: 0,
        label: null,
        tickFormat: (y: number) => systemLabel(rows[y].name),
        lineWidth: 10.5,
        textOverflow: 'ellipsis',
      }),
      Plot.barX(rows, {
        x: 'savings',
        y: 'y',
        fill: ({ name }) => (name === 'all' ? ACCENT : FAINT),
        fillOpacity: 0.7,
        title: (row) => `${systemLabel(row.name)}: ${formatPercent(row.savings)}`,
      }),
      Plot.ruleX([0], { stroke: FAINT }),
      Plot.ruleY(rows, { x1: 'low', x2: 'high', y: 'y', strokeWidth: 1.5 }),
      Plot.dot(rows, { x: 'withMenus', y: 'y', symbol: 'diamond2', fill: 'var(--paper)', stroke: 'currentColor' }),
    ],
  });
}

function realKeys({ bySegment, rankCorrelation }: Report): Figure[] {
  const points = bySegment.flatMap(({ index, real }): Point[] => {
    if (!real) return [];
    const title = `Segment ${index + 1}: ${counted(real.keys, 'key')}, ${counted(real.picks, 'pick')}, cost ${real.cost}`;
    return [{ segment: index + 1, x: real.cost, y: real.keys + real.picks, title }];
  });
  if (points.length === 0) return [];
  const most = points.reduce((most, { x, y }) => Math.max(most, x, y), 10);
  const axis = { domain: [0, most], grid: true, tickSize: 0, inset: 6, tickFormat: wholeNumbers };
  const diagonal = [0, most].map((value) => [value, value]);
  const correlation = rankCorrelation === undefined ? '' : ` Rank correlation ${rankCorrelation.toFixed(2)}.`;
  const svg = Plot.plot({
    ...FRAME,
    x: { ...axis, label: 'Computed cost' },
    y: { ...axis, label: 'Keys and picks' },
    marks: [Plot.line(diagonal, { stroke: FAINT, strokeDasharray: '3 3' }), dots(points)],
  });
  const note = `From the first draft to the confirmed text.${correlation}`;
  return [{ title: 'Real keys against the computed cost', note, svg }];
}

/** The plots by length and along the document are of one row of the report. */
export function drawFigures(report: Report, system: number): Figure[] {
  const points = report.bySegment.map(({ index, drafts }): CostPoint => {
    const { cost, fromNothing } = drafts[system];
    const y = savings(cost, fromNothing);
    return {
      segment: index + 1,
      x: index + 1,
      y,
      cost,
      fromNothing,
      title: `Segment ${index + 1}: ${formatPercent(y)}`,
    };
  });
  const byLength = points.map((point, at) => ({
    ...point,
    x: wordCount(report.bySegment[at].source),
  }));
  const clamped = points.some(({ y }) => y < FLOOR) ? ` Points below −${-FLOOR}% lie on the edge.` : '';
  const note = `${systemLabel(report.rows[system].name)}. A point is a segment.${clamped}`;
  return [
    {
      title: 'Savings by engine',
      note: 'The line is the 95% interval, the diamond the savings with menus.',
      svg: byEngine(report),
    },
    { title: 'Savings by sentence length', note, svg: savingsPlot(byLength, 'Source words') },
    { title: 'Savings along the document', note, svg: savingsPlot(points, 'Segment') },
    ...realKeys(report),
  ];
}
