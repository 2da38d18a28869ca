import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Dialog } from '../shell/Dialog.tsx';
import { Problem } from '../shell/Problem.tsx';
import { saveFile } from '../shell/save-file.ts';
import { reportHtml, reportJson, segmentsCsv, systemsCsv } from './exports.ts';
import type { Report } from './report.ts';

interface Format {
  label: string;
  holds: string;
  ending: string;
  type: string;
  write: (report: Report, system: number) => string | Promise<string>;
}

async function drawnHtml(report: Report, system: number): Promise<string> {
  const figures = (await import('./draw.ts')).drawFigures(report, system);
  return reportHtml(
    report,
    system,
    figures.map(({ svg, ...words }) => ({ ...words, svg: svg.outerHTML })),
  );
}

const FORMATS: Format[] = [
  {
    label: 'HTML report',
    holds: 'Tables, plots and segments in one file',
    ending: 'html',
    type: 'text/html',
    write: drawnHtml,
  },
  { label: 'CSV of systems', holds: 'A line for each system', ending: 'csv', type: 'text/csv', write: systemsCsv },
  {
    label: 'CSV of segments',
    holds: 'A line for each segment and system',
    ending: 'segments.csv',
    type: 'text/csv',
    write: segmentsCsv,
  },
  {
    label: 'JSON',
    holds: 'Every figure, draft and grade',
    ending: 'json',
    type: 'application/json',
    write: reportJson,
  },
];

export function ReportDialog({
  report,
  system,
  onClose,
}: {
  report: Report;
  system: number;
  onClose: () => void;
}): ReactElement {
  const saving = useMutation({
    mutationFn: async ({ write, type, ending }: Format) =>
      saveFile(new Blob([await write(report, system)], { type }), `${report.name}.measures.${ending}`),
  });
  return (
    <Dialog title="Export the report" onClose={onClose}>
      {FORMATS.map((format, at) => (
        <p key={format.label} className="actions report-format">
          <button data-autofocus={at === 0 || undefined} onClick={() => saving.mutate(format)}>
            {format.label}
          </button>
          <span className="hint">{format.holds}</span>
        </p>
      ))}
      <Problem error={saving.error} />
    </Dialog>
  );
}
