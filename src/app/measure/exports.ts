import Papa from 'papaparse';
import { SCALE_NAMES } from '../../metrics/grades.ts';
import { type Report, summaryOf, systemLabel } from './report.ts';
import { type Table, tablesOf } from './tables.ts';

export interface DrawnPlot {
  title: string;
  note: string;
  /** Serialised by the browser, which has escaped the text in it. */
  svg: string;
}

const rounded = (_: string, value: unknown): unknown => (typeof value === 'number' ? Number(value.toFixed(3)) : value);

export const reportJson = (report: Report): string => `${JSON.stringify(report, rounded, 1)}\n`;

/** The byte-order mark tells Excel the encoding. Text that a spreadsheet would run gets an apostrophe. */
function csv(records: Record<string, unknown>[]): string {
  const data = records.map((record) => Object.entries(record).map(([key, value]) => rounded(key, value)));
  return `\ufeff${Papa.unparse({ fields: Object.keys(records[0]), data }, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}

export const systemsCsv = ({ rows, segments, signature }: Report): string =>
  csv(
    rows.map(({ savingsInterval: [savingsLow, savingsHigh], grades, ...measures }) => ({
      ...measures,
      savingsLow,
      savingsHigh,
      ...Object.fromEntries(
        SCALE_NAMES.flatMap((name) => [
          [name, grades[name]?.score],
          [`${name}Graded`, grades[name]?.graded],
        ]),
      ),
      claritySuccesses: grades.clarity?.successes,
      segments,
      signature,
    })),
  );

export const segmentsCsv = ({ rows, bySegment, signature }: Report): string =>
  csv(
    bySegment.flatMap(({ index, source, references, drafts, real }) =>
      drafts.map(({ text, nearest, marks, ...costs }, system) => ({
        segment: index + 1,
        system: rows[system].name,
        source,
        draft: text,
        reference: references[nearest],
        ...costs,
        ...Object.fromEntries(SCALE_NAMES.map((name) => [name, marks[name]])),
        realKeys: real?.keys,
        realPicks: real?.picks,
        confirmedCost: real?.cost,
        signature,
      })),
    ),
  );

const escape = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const STYLE = `
:root { --accent: #2459b3; --faint-ink: #959ba4; --paper: #fff; }
body { max-width: 1040px; margin: 32px auto; padding: 0 24px; color: #1e2126; font: 13px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 22px; }
h2 { margin: 28px 0 4px; font-size: 14px; }
p { margin: 2px 0; color: #5c626b; overflow-wrap: anywhere; }
code { font-size: 11px; word-break: break-all; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 8px; border-bottom: 1px solid #e6e6e2; font-weight: 400; text-align: right; vertical-align: baseline; }
thead th { border-color: #c8c9c4; color: #5c626b; font-size: 12px; font-weight: 600; }
th:first-child, .text { text-align: start; }
td.text { width: 30%; overflow-wrap: anywhere; }
.all > * { background: #f3f7fd; font-weight: 700; }
.plots { display: grid; grid-template-columns: 1fr 1fr; gap: 0 32px; }
section { break-inside: avoid; }
:target { background: #fdeeb3; }`;

function tableHtml({ title, columns, rows }: Table): string {
  const headings = columns.map(({ heading, explanation }) => `<th title="${explanation}">${heading}</th>`);
  const lines = rows.map((row) => {
    const cells = columns.map(({ cell }) => `<td>${cell(row)}</td>`).join('');
    return `<tr${row.name === 'all' ? ' class="all"' : ''}><th>${escape(systemLabel(row.name))}</th>${cells}</tr>`;
  });
  return `<h2>${title}</h2><table><thead><tr><th>System</th>${headings.join('')}</tr></thead>${lines.join('\n')}</table>`;
}

function segmentsHtml({ bySegment, rows }: Report, system: number): string {
  const lines = bySegment.map(({ index, source, references, drafts }) => {
    const { text, nearest, cost } = drafts[system];
    const texts = [source, text, references[nearest]].map((own) => `<td class="text" dir="auto">${escape(own)}</td>`);
    return `<tr id="segment-${index + 1}"><th>${index + 1}</th>${texts.join('')}<td>${cost}</td></tr>`;
  });
  const headings = ['#', 'Source', 'Draft', 'Reference'].map((heading) => `<th class="text">${heading}</th>`).join('');
  return `<h2>Segments: ${escape(systemLabel(rows[system].name))}</h2>
<table><thead><tr>${headings}<th>Cost</th></tr></thead>${lines.join('\n')}</table>`;
}

/** One file that loads and runs nothing. It lists the segments of `system`, the row that the plots are about. */
export const reportHtml = (report: Report, system: number, plots: readonly DrawnPlot[]): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width">
<title>${escape(report.name)} · Chartwalk</title>
<style>${STYLE}</style>
<h1 dir="auto">${escape(report.name)}</h1>
<p>${summaryOf(report)} · measured by Chartwalk on ${report.measuredAt.slice(0, 10)}</p>
<p><code>${escape(report.signature)}</code></p>
${tablesOf(report).map(tableHtml).join('\n')}
<div class="plots">
${plots.map(({ title, note, svg }) => `<section><h2>${escape(title)}</h2><p>${escape(note)}</p>${svg}</section>`).join('\n')}
</div>
${segmentsHtml(report, system)}
</html>
`;
