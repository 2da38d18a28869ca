import { createProject } from '../../storage/projects.ts';
import type { Project } from '../../storage/records.ts';
import { InputError } from '../../text/input-error.ts';
import type { LanguagePair } from '../../translator/types.ts';
import { askWorker } from '../../worker/client.ts';
import { contentOf } from '../shell/TextInput.tsx';
import { SAMPLE_NAME, SAMPLE_REFERENCE, SAMPLE_SOURCE } from './sample.ts';

export const BUILT_IN_PAIR: LanguagePair = { from: 'es', to: 'en' };

/** The first few words, cut between words where the script has any. */
const nameFor = (opening = ''): string =>
  (/^.{0,48}(?=\s|$)|^.{48}/su.exec(opening)?.[0] ?? '').replace(/[\s.,;:]+$/, '') || 'Untitled';

export async function startProject(input: string | File, pair: LanguagePair): Promise<Project> {
  if (pair.from === pair.to) throw new InputError('Choose two different languages.');
  const content = await contentOf(input);
  const name = typeof input === 'string' ? undefined : input.name;
  const text = await askWorker((worker) => worker.readDocument(content, { ...pair, name }));
  return createProject(name?.replace(/(?<=.)\.\w+$/, '') ?? nameFor(text.rows[0]?.source.text), pair, text);
}

export async function startSample(): Promise<Project> {
  const text = await askWorker(async (worker) =>
    worker.attachReferences(
      await worker.readDocument(SAMPLE_SOURCE, BUILT_IN_PAIR),
      SAMPLE_REFERENCE,
      BUILT_IN_PAIR.to,
    ),
  );
  return createProject(SAMPLE_NAME, BUILT_IN_PAIR, text);
}
