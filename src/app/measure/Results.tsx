import { type ReactElement, useState } from 'react';
import { GradingDialog } from './GradingDialog.tsx';
import { Plots } from './Plots.tsx';
import { type Report, summaryOf, systemLabel } from './report.ts';
import { ReportDialog } from './ReportDialog.tsx';
import { ReportTable } from './ReportTable.tsx';
import type { Subject } from './run.ts';
import { SegmentDialog } from './SegmentDialog.tsx';
import { tablesOf } from './tables.ts';

interface Props {
  subject: Subject;
  report: Report;
  onGraded: () => void;
}

export function Results({ subject, report, onGraded }: Props): ReactElement {
  const [system, setSystem] = useState(0);
  const [dialog, setDialog] = useState<'grade' | 'export'>();
  const [opened, setOpened] = useState<number>();

  function finishGrading(): void {
    setDialog(undefined);
    onGraded();
  }

  return (
    <>
      <div className="actions">
        <span className="grow">{summaryOf(report)}</span>
        <button onClick={() => setOpened(report.bySegment[0].index)}>Segments</button>
        <button onClick={() => setDialog('grade')}>Grade</button>
        <button onClick={() => setDialog('export')}>Export</button>
      </div>
      {tablesOf(report).map((table) => (
        <ReportTable key={table.title} {...table} />
      ))}
      <label className="actions">
        Plot the segments of
        <select value={system} onChange={({ target }) => setSystem(Number(target.value))}>
          {report.rows.map(({ name }, at) => (
            <option key={at} value={at}>
              {systemLabel(name)}
            </option>
          ))}
        </select>
      </label>
      <Plots report={report} system={system} onOpen={setOpened} />
      <code className="hint signature">{report.signature}</code>
      {opened !== undefined && (
        <SegmentDialog
          report={report}
          system={system}
          index={opened}
          projectId={subject.kind === 'project' ? subject.id : undefined}
          onClose={() => setOpened(undefined)}
        />
      )}
      {dialog === 'grade' && <GradingDialog subjectId={subject.id} report={report} onClose={finishGrading} />}
      {dialog === 'export' && <ReportDialog report={report} system={system} onClose={() => setDialog(undefined)} />}
    </>
  );
}
