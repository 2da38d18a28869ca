import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { askWorker } from '../../worker/client.ts';
import { documentOf } from '../editing/document.ts';
import { useEditorStore } from '../editing/store.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { contentOf, TextInput } from '../shell/TextInput.tsx';

export function ReferenceDialog({ onClose }: { onClose: () => void }): ReactElement {
  const store = useEditorStore();
  const attach = useMutation({
    async mutationFn(input: string | File) {
      const state = store.getState();
      const references = await contentOf(input);
      const { rows } = await askWorker((worker) =>
        worker.attachReferences(documentOf(state), references, state.project.pair.to),
      );
      state.setReferences(rows.map((row) => row.reference));
    },
    onSuccess: onClose,
  });
  return (
    <Dialog title="Reference translation" onClose={onClose}>
      <TextInput
        label="Reference translation"
        placeholder="Paste a finished translation, with a sentence or a line for each segment."
        action="Use as reference"
        busy={attach.isPending}
        error={attach.error}
        onSubmit={attach.mutate}
      />
    </Dialog>
  );
}
