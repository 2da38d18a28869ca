import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Alternative } from '../../chart/draft.ts';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { useEditor } from '../editing/store.ts';
import { MarkedText } from '../editor/RowText.tsx';
import { inTurn } from '../shell/in-turn.ts';

interface Props {
  source: string;
  /** The highlighted item, and the phrase as it stands. */
  choice: Alternative | undefined;
  present: Alternative;
}

const isFromMemory = (choice: Alternative | undefined): boolean =>
  choice?.engine === 'memory' || choice?.engine === 'match';

/** Long units start shortly before the marked words, which would else be cut off. */
const LEAD = 40;

function Excerpt({ text, marks, lang }: Parameters<typeof MarkedText>[0] & { lang: string }): ReactElement {
  const first = marks.length > 0 ? Math.min(...marks.map(({ start }) => start)) : 0;
  const space = text.indexOf(' ', first - LEAD);
  const cut = first <= LEAD ? 0 : space >= 0 && space < first ? space + 1 : first;
  return (
    <div lang={lang} dir="auto">
      {cut > 0 && '… '}
      <MarkedText
        text={text.slice(cut)}
        marks={marks.map(({ start, end }) => ({ start: start - cut, end: end - cut }))}
      />
    </div>
  );
}

/** The unit behind the highlighted item, if a memory gave it, or else behind the phrase itself. */
export function MenuCitation({ source, choice, present }: Props): ReactElement | null {
  const project = useEditor((state) => state.project);
  const cited = [choice, present].find(isFromMemory)?.text;
  const { data: citation, error } = useQuery({
    queryKey: ['citation', source, cited],
    queryFn: async ({ signal }) =>
      (await inTurn(signal, () => askWorker((worker) => worker.cite(setupOf(project), source, cited!)))) ?? null,
    enabled: Boolean(cited),
    placeholderData: (shown) => shown,
  });
  if (!cited || (!citation && !error)) return null;
  return (
    <aside className="menu-citation" aria-label="From the memory">
      <div className="hint">{citation ? `From ${citation.memory}` : error?.message}</div>
      {citation && <Excerpt text={citation.source} marks={citation.marks.source} lang={project.pair.from} />}
      {citation && <Excerpt text={citation.target} marks={citation.marks.target} lang={project.pair.to} />}
    </aside>
  );
}
