import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useMemo, useState } from 'react';
import { readGrades, readMeasurement } from '../../storage/measuring.ts';
import { formatMoment, languageName } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { reportOf } from './report.ts';
import { Results } from './Results.tsx';
import type { Subject } from './run.ts';
import { measurementKey, useRun } from './use-run.ts';

export function SubjectView({ subject }: { subject: Subject }): ReactElement {
  const { id, name, pair, kind } = subject;
  const stored = useQuery({
    queryKey: measurementKey(id),
    queryFn: () => readMeasurement(id),
    structuralSharing: false,
  });
  const grades = useQuery({ queryKey: ['grades', id], queryFn: () => readGrades(id) });
  const { progress, error, start, end } = useRun(subject);
  const [withResources, setWithResources] = useState(false);
  const measurement = stored.data;
  const report = useMemo(
    () => measurement && grades.data && reportOf(name, measurement, grades.data),
    [name, measurement, grades.data],
  );

  return (
    <section className="subject" aria-label={name}>
      <header className="actions">
        <h2 dir="auto">{name}</h2>
        <span className="hint grow">
          {languageName(pair.from)} to {languageName(pair.to)}
          {measurement && ` · measured ${formatMoment(measurement.measuredAt)}`}
        </span>
        {progress ? (
          <>
            <span className="hint">{progress.label}</span>
            <progress aria-label="Measuring" value={progress.share} />
            <button title="Show the segments measured so far" onClick={() => end('keep')}>
              Stop here
            </button>
            <button onClick={() => end('discard')}>Cancel</button>
          </>
        ) : (
          <>
            {kind === 'test set' && (
              <label>
                <input
                  type="checkbox"
                  checked={withResources}
                  onChange={({ target }) => setWithResources(target.checked)}
                />{' '}
                Use my memories and terms
              </label>
            )}
            <button className={measurement ? undefined : 'primary'} onClick={() => start(withResources)}>
              {measurement ? 'Measure again' : 'Measure'}
            </button>
          </>
        )}
      </header>
      <Problem error={error ?? stored.error ?? grades.error} />
      {report && <Results key={report.measuredAt} subject={subject} report={report} onGraded={grades.refetch} />}
      {measurement === null && (
        <p className="unmeasured">
          Each engine drafts every segment alone, then all do together, and the drafts are priced against{' '}
          {kind === 'project'
            ? 'the project’s references, or else the text that you confirmed. No segment is drafted from its own confirmation.'
            : 'the references. You can stop at any time and see the segments done so far.'}
        </p>
      )}
    </section>
  );
}
