import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, useMemo, useState } from 'react';
import type { Span } from '../../chart/chart.ts';
import { setupOf } from '../../storage/records.ts';
import type { ChartReport, RivalParse } from '../../translator/types.ts';
import { askWorker } from '../../worker/client.ts';
import { passageOf } from '../editing/document.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { Problem } from '../shell/Problem.tsx';

interface Props {
  /** Of the active segment. */
  chart: ChartReport;
  source: string;
  onClose: () => void;
}

/** The spans of the parsed edges, the longest first. */
function parsedSpans({ edges }: ChartReport): Span[] {
  const spans = new Map(
    edges.filter(({ parsed }) => parsed).map(({ start, end }) => [`${start} ${end}`, { start, end }]),
  );
  return [...spans.values()].sort((a, b) => b.end - b.start - (a.end - a.start) || a.start - b.start);
}

export function RivalParses({ chart, source, onClose }: Props): ReactElement {
  const spans = useMemo(() => parsedSpans(chart), [chart]);
  const [chosen, setChosen] = useState(0);
  const span = spans.at(chosen);
  const store = useEditorStore();
  const project = useEditor((state) => state.project);
  const { data: parses = [], ...query } = useQuery({
    queryKey: ['parses', project.id, span],
    queryFn() {
      const { rows, active } = store.getState();
      return askWorker((worker) => worker.parses(setupOf(project), passageOf(rows, active), span!));
    },
    enabled: span !== undefined,
    gcTime: 0,
  });
  const preferring = useMutation({
    mutationFn(parse: RivalParse) {
      const rival = parses.find((other) => other !== parse)!;
      return askWorker((worker) => worker.preferParse(setupOf(project), parse.rules, rival.rules));
    },
    onSuccess() {
      store.getState().redraft();
      return query.refetch();
    },
  });
  const total = parses.reduce((sum, { likelihood }) => sum + likelihood, 0);

  return (
    <Dialog title="Rival parses" onClose={onClose}>
      {span && (
        <select
          className="parsed-words"
          aria-label="Words"
          value={chosen}
          onChange={({ target }) => setChosen(Number(target.value))}
        >
          {spans.map(({ start, end }, at) => (
            <option key={at} value={at}>
              {source.slice(chart.tokens[start].start, chart.tokens[end - 1].end)}
            </option>
          ))}
        </select>
      )}
      <p className="hint">
        {!span
          ? 'The grammar has parsed nothing in this segment.'
          : parses.length === 1
            ? 'The grammar has no other parse of these words.'
            : 'A preference moves a parse a small step against its best rival, in all your projects. It may take several to change the order.'}
      </p>
      <ol className="rival-parses" aria-label="Parses">
        {parses.map((parse) => (
          <li key={parse.rules.join()}>
            <p dir="auto">{parse.translation}</p>
            <span className="hint">{(total && (100 * parse.likelihood) / total).toFixed(1)}%</span>
            {parses.length > 1 && (
              // Not disabled meanwhile, which would cost it the focus.
              <button onClick={() => preferring.isPending || preferring.mutate(parse)}>Prefer</button>
            )}
            <pre>{parse.tree}</pre>
          </li>
        ))}
      </ol>
      <Problem error={query.error ?? preferring.error} />
    </Dialog>
  );
}
