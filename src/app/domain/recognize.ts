import { setupOf } from '../../storage/records.ts';
import { hasStyles } from '../../translator/engine-catalogue.ts';
import { askWorker } from '../../worker/client.ts';
import type { EditorStore } from '../editing/store.ts';

/** Before a project's first draft, and never again: splitting a segment must not change the style of the rest. */
export async function recognizeDomains(store: EditorStore): Promise<void> {
  const { project, rows, updateProject } = store.getState();
  if (project.recognized || !hasStyles(project.pair)) return;
  const texts = rows.map(({ source }) => source.text);
  const recognized = await askWorker((worker) => worker.settingOf(setupOf(project), texts));
  if (!store.getState().project.recognized) updateProject({ recognized });
}
