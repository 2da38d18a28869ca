import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { askWorker } from '../../worker/client.ts';
import { BUILT_IN_PAIR } from '../projects/start-project.ts';
import { LanguageSelect } from '../shell/LanguageSelect.tsx';
import { contentOf, TextInput } from '../shell/TextInput.tsx';

export function NewTestSet({ onAdded }: { onAdded: (id: string) => Promise<void> }): ReactElement {
  const [pair, setPair] = useState(BUILT_IN_PAIR);
  const adding = useMutation({
    async mutationFn(input: string | File) {
      const [content, name] = [await contentOf(input), typeof input === 'string' ? 'Pasted test set' : input.name];
      return askWorker((worker) => worker.importTestSet(content, name, pair));
    },
    onSuccess: ({ id }) => onAdded(id),
  });

  return (
    <section className="subject new-test-set" aria-label="New test set">
      <header className="actions">
        <h2>Load a test set</h2>
        <LanguageSelect label="Source language" value={pair.from} onChange={(from) => setPair({ ...pair, from })} />
        to
        <LanguageSelect label="Target language" value={pair.to} onChange={(to) => setPair({ ...pair, to })} />
      </header>
      <p className="hint">
        A table whose header names its languages, a segment to a row. Further columns of the target language are further
        references. A column headed <code>mt:NAME</code> is another system to compare with.
      </p>
      <TextInput
        label="Test set"
        placeholder="Paste a table, or drop a TSV or CSV file here."
        action="Load"
        busy={adding.isPending}
        error={adding.error}
        onSubmit={adding.mutate}
      />
    </section>
  );
}
