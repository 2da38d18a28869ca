import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { useEditor } from '../editing/store.ts';
import { TemplatesDialog } from './TemplatesDialog.tsx';

/** Shown only for a pair that has templates. */
export function TemplatesSetting(): ReactElement | null {
  const project = useEditor((state) => state.project);
  const [shown, setShown] = useState(false);
  const offered = useQuery({
    queryKey: ['has-templates', project.pair],
    queryFn: () => askWorker((worker) => worker.hasTemplates(setupOf(project))),
  });
  if (!offered.data) return null;
  return (
    <>
      <fieldset className="setting">
        <legend>Templates</legend>
        <p>See, correct or disable the sentence patterns that fit the active segment.</p>
        <button onClick={() => setShown(true)}>Templates…</button>
      </fieldset>
      {shown && <TemplatesDialog onClose={() => setShown(false)} />}
    </>
  );
}
