import { askWorker } from '../../worker/client.ts';
import { remembered } from '../saving/remembered.ts';
import { BUILT_IN_PAIR } from './start-project.ts';

/** The languages of the next project. */
export const usePair = remembered('chartwalk.pair', BUILT_IN_PAIR);

/** Starts the worker and loads the pair's packs while the translator is still choosing a text. */
export function prepareChosenPair(): void {
  if ((navigator as { connection?: { saveData?: boolean } }).connection?.saveData) return;
  // A fault is reported when a project needs the pair.
  askWorker((worker) => worker.preparePair(usePair.getState())).catch(() => undefined);
}
