import { plainRows } from '../../formats/documents/plain.ts';
import { BACKUP_EXTENSION } from '../../storage/backup/format.ts';
import { createProject, unstoredProject } from '../../storage/projects.ts';
import type { Project } from '../../storage/records.ts';
import { InputError } from '../../text/input-error.ts';
import type { LanguagePair } from '../../translator/types.ts';
import { askWorker } from '../../worker/client.ts';
import { adopt } from '../saving/saves.ts';
import { SAMPLE_NAME, SAMPLE_REFERENCE, SAMPLE_SOURCE } from './sample.ts';

export const BUILT_IN_PAIR: LanguagePair = { from: 'es', to: 'en' };

export async function startProject(input: string | File[], pair: LanguagePair): Promise<Project> {
  if (typeof input !== 'string' && input.some(({ name }) => name.endsWith(BACKUP_EXTENSION)))
    throw new InputError('This is a backup. Open it with “Restore…”, under the list of projects.');
  if (pair.from === pair.to) throw new InputError('Choose two different languages.');
  const project = await askWorker((worker) => worker.startJob(input, pair));
  adopt(await askWorker((worker) => worker.unstoredProject(project.id)));
  return project;
}

export async function startSample(): Promise<Project> {
  const text = await askWorker(async (worker) =>
    worker.attachReferences(
      await worker.readDocument(SAMPLE_SOURCE, BUILT_IN_PAIR),
      SAMPLE_REFERENCE,
      BUILT_IN_PAIR.to,
    ),
  );
  const project = await createProject(SAMPLE_NAME, BUILT_IN_PAIR, [
    { name: '', format: 'txt', warnings: [], rows: plainRows(text, 0) },
  ]);
  adopt(unstoredProject(project.id));
  return project;
}
