import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { isPlain, type Project } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { Problem } from '../shell/Problem.tsx';
import { saveFile } from '../shell/save-file.ts';

/** A document with no text passes through as it is. */
export function NothingToTranslate({ project }: { project: Project }): ReactElement {
  const { mutate, error } = useMutation({
    mutationFn: () => askWorker((worker) => worker.exportJob(project, [], 'files')),
    onSuccess: (file) => saveFile(file, file.name),
  });
  if (project.files.every(isPlain)) return <p>The text is empty, so there is nothing to translate.</p>;
  return (
    <>
      <p>There is nothing to translate. {project.files.flatMap(({ warnings }) => warnings).join(' ')}</p>
      <Problem error={error} />
      <p>
        <button onClick={() => mutate()}>Download it unchanged</button>
      </p>
    </>
  );
}
