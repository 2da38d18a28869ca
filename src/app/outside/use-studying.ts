import { useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import { type Row, setupOf } from '../../storage/records.ts';
import { hasPack } from '../../translator/engine-catalogue.ts';
import { askWorker } from '../../worker/client.ts';
import { useEditorStore } from '../editing/store.ts';
import { answersInUse, outdated } from './answers.ts';

const isAnswered = ({ outside }: Row): boolean => outside?.some(({ off }) => !off) ?? false;

/** Shows the worker the document's own pairs, to align by: on opening, and whenever their number has doubled. */
export function useStudying(): Error | null {
  const store = useEditorStore();
  const { mutate, error } = useMutation({ mutationFn: (request: Promise<void>) => request });
  useEffect(() => {
    let studied = 0;
    function study(): void {
      const { project, rows, updateRows } = store.getState();
      const answered = project.engines?.length ? rows.filter(isAnswered) : [];
      if (answered.length === 0) studied = 0;
      if (answered.length === 0 || answered.length < 2 * studied) return;
      const isRepeat = studied > 0;
      studied = answered.length;
      const pairs = answered.map((row) => ({ source: row.source.text, target: answersInUse(row)![0].text }));
      mutate(askWorker((worker) => worker.studyOutside(setupOf(project), pairs)));
      // With no lexicon, the earlier rows were cut into phrases on less evidence.
      if (isRepeat && !hasPack(project.pair)) updateRows(answered.map(outdated));
    }
    study();
    return store.subscribe(({ rows }, before) => rows !== before.rows && study());
  }, [store, mutate]);
  return error;
}
