import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { templateKey, type TemplateChange } from '../../engines/templates/template.ts';
import { setupOf } from '../../storage/records.ts';
import { readTemplateChanges } from '../../storage/templates.ts';
import { askWorker } from '../../worker/client.ts';
import { useEditor } from '../editing/store.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { Problem } from '../shell/Problem.tsx';
import { TemplateItem } from './TemplateItem.tsx';
import './templates.css';

const keyOf = ({ template }: TemplateChange): string => templateKey(template);

export function TemplatesDialog({ onClose }: { onClose: () => void }): ReactElement {
  const project = useEditor((state) => state.project);
  const source = useEditor((state) => state.rows[state.active].source);
  const { data, error, refetch } = useQuery({
    queryKey: ['templates', project.id, source.text],
    async queryFn() {
      const fitting = await askWorker((worker) => worker.templates(setupOf(project), source));
      const changed = await readTemplateChanges(project.pair);
      return { fitting, others: changed.filter((change) => !fitting.map(keyOf).includes(keyOf(change))) };
    },
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const list = (title: string, changes: TemplateChange[] | undefined, empty: string): ReactElement => (
    <section className="templates" aria-label={title}>
      <h3>{title}</h3>
      {changes?.length === 0 && <p className="hint">{empty}</p>}
      <ul>
        {changes?.map((change) => (
          <TemplateItem key={keyOf(change)} change={change} onChanged={refetch} />
        ))}
      </ul>
    </section>
  );

  return (
    <Dialog title="Templates" onClose={onClose} wide>
      <p className="hint">
        Templates are learned from your memories, your confirmed segments and the pack’s examples. X1, X2 and so on
        stand for names, numbers and noun phrases. A change holds in all your projects in these languages, and drafts
        the untouched segments again.
      </p>
      {list('For this segment', data?.fitting, 'No template fits this segment.')}
      {list('Others that you changed', data?.others, 'None.')}
      <Problem error={error} />
    </Dialog>
  );
}
