import { repairLikeDraft } from '../../chart/tag-placement.ts';
import { type Row, setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { passageOf } from '../editing/document.ts';
import type { EditorStore } from '../editing/store.ts';

/** Mends the rows' tags. A new draft tells which words each pair belongs around. */
export async function repairRows(store: EditorStore, broken: readonly Row[]): Promise<void> {
  const { project, rows } = store.getState();
  const passages = broken.map(({ index }) => passageOf(rows, index));
  // With no drafts the tags still get sound places, so that the work can be exported.
  const drafted = await askWorker((worker) => worker.draft(setupOf(project), passages)).catch(() => undefined);
  const repaired = broken.flatMap(({ index, source }, at) => {
    const row = store.getState().rows[index];
    // A split or join meanwhile may have given this number to another row.
    if (row?.source !== source || !row.target) return [];
    const outcome = drafted?.outcomes[at];
    const draft = outcome && 'draft' in outcome ? outcome.draft : source;
    return [{ ...row, target: { ...row.target, tags: repairLikeDraft(source, row.target, draft) } }];
  });
  store.getState().updateRows(repaired);
}
