import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { TemplateChange } from '../../engines/templates/template.ts';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { useEditorStore } from '../editing/store.ts';
import { Problem } from '../shell/Problem.tsx';

export function TemplateItem({
  change,
  onChanged,
}: {
  change: TemplateChange;
  onChanged: () => unknown;
}): ReactElement {
  const { project, redraft } = useEditorStore().getState();
  const { template, correction, disabled } = change;
  const { origin } = template;
  const saved = correction ?? template.target;
  const [text, setText] = useState(saved);
  const [isUsed, setUsed] = useState(!disabled);
  const saving = useMutation({
    mutationFn: (next: Partial<TemplateChange>) =>
      askWorker((worker) => worker.changeTemplate(setupOf(project), { ...change, ...next })),
    onError: () => setUsed(!disabled),
    onSuccess() {
      redraft();
      return onChanged();
    },
  });

  function restore(): void {
    setText(template.target);
    saving.mutate({ correction: undefined });
  }

  return (
    <li>
      <form action={() => saving.mutate({ correction: text })}>
        <span lang={project.pair.from} dir="auto">
          {template.source}
        </span>
        →
        <input
          aria-label={`Translation of ${template.source}`}
          lang={project.pair.to}
          dir="auto"
          autoComplete="off"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <button disabled={text.trim() === saved}>Save</button>
        <button type="button" disabled={correction === undefined} title={template.target} onClick={restore}>
          Restore
        </button>
        <label>
          <input
            type="checkbox"
            checked={isUsed}
            onChange={({ target: { checked } }) => {
              setUsed(checked);
              saving.mutate({ disabled: !checked });
            }}
          />{' '}
          Use
        </label>
      </form>
      <Problem error={saving.error} />
      <p className="hint">
        From {origin.memory}: <bdi lang={project.pair.from}>{origin.source}</bdi> → <bdi>{origin.target}</bdi>
      </p>
    </li>
  );
}
