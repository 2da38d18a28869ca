import type { ReactElement } from 'react';
import { ownId, saveTerm } from '../../storage/own-resources.ts';
import { updateProject } from '../../storage/projects.ts';
import { useEditorStore } from '../editing/store.ts';
import type { SelectedWords } from '../editor/selected-words.ts';
import { useResourceChange } from '../resources/queries.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { languageName } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';

export function TermDialog({ words, onClose }: { words: SelectedWords; onClose: () => void }): ReactElement {
  const { project, setResources } = useEditorStore().getState();
  const { pair } = project;
  const adding = useResourceChange(onClose);
  const focused = words.source ? 'target' : 'source';

  async function add(form: FormData): Promise<void> {
    const [source, target, note] = ['source', 'target', 'note'].map((name) => String(form.get(name)).trim());
    await saveTerm(pair, { source, target, note: note || undefined, forbidden: form.has('forbidden') || undefined });
    if (!project.resources) return;
    // Whoever adds a term means to use it.
    const resources = project.resources.map((each) =>
      each.id === ownId('terms', pair) ? { ...each, on: true } : each,
    );
    setResources(resources);
    await updateProject(project.id, { resources });
  }

  return (
    <Dialog title="Add a term" onClose={onClose}>
      <form action={(form) => adding.mutate(() => add(form))}>
        <div className="fields">
          {(['source', 'target'] as const).map((side) => (
            <label key={side}>
              {languageName(side === 'source' ? pair.from : pair.to)}
              <input
                name={side}
                dir="auto"
                defaultValue={words[side]}
                required
                pattern=".*\S.*"
                autoComplete="off"
                data-autofocus={side === focused || undefined}
                onFocus={({ target }) => target.select()}
              />
            </label>
          ))}
          <label>
            Note <input name="note" dir="auto" autoComplete="off" />
          </label>
          <label className="actions">
            <input type="checkbox" name="forbidden" /> Forbidden: never offer this translation
          </label>
        </div>
        <Problem error={adding.error} />
        <div className="actions">
          <button className="primary">Add</button>
          <span className="hint">It goes into “My terms”, for all your projects in these languages.</span>
        </div>
      </form>
    </Dialog>
  );
}
