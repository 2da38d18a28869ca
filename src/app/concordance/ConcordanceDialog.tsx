import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { useEditor } from '../editing/store.ts';
import { MarkedText } from '../editor/RowText.tsx';
import type { SelectedWords } from '../editor/selected-words.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { counted, languageName } from '../shell/format.ts';
import { inTurn } from '../shell/in-turn.ts';
import { Problem } from '../shell/Problem.tsx';

const SIDES = ['source', 'target'] as const;

export function ConcordanceDialog({ words, onClose }: { words: SelectedWords; onClose: () => void }): ReactElement {
  const project = useEditor((state) => state.project);
  const basis = useEditor((state) => state.basis);
  const languages = { source: project.pair.from, target: project.pair.to };
  const [side, setSide] = useState(words.side);
  const [text, setText] = useState(words[side]);
  const wanted = text.trim();
  const { data, error } = useQuery({
    queryKey: ['concordance', basis, side, wanted],
    queryFn: ({ signal }) =>
      wanted ? inTurn(signal, () => askWorker((worker) => worker.concordance(setupOf(project), wanted, side))) : null,
    placeholderData: keepPreviousData,
  });

  return (
    <Dialog title="Concordance" wide onClose={onClose}>
      <div className="actions">
        <input
          aria-label="Words to find"
          className="grow"
          dir="auto"
          value={text}
          data-autofocus
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setText(target.value)}
        />
        {SIDES.map((each) => (
          <button key={each} className="quiet" aria-pressed={each === side} onClick={() => setSide(each)}>
            In {languageName(languages[each])}
          </button>
        ))}
      </div>
      <Problem error={error} />
      <p role="status" className="hint">
        {!data && 'Type words to see how they were translated before.'}
        {data && (data.length > 0 ? `${counted(data.length, 'unit')} shown.` : 'No memory in use has these words.')}
      </p>
      <div className="listing-scroller" tabIndex={0}>
        <table className="listing" aria-label="Units found">
          <tbody>
            {data?.map((citation, at) => (
              <tr key={at}>
                {SIDES.map((each) => (
                  <td key={each} lang={languages[each]} dir="auto">
                    <MarkedText text={citation[each]} marks={citation.marks[each]} />
                  </td>
                ))}
                <td className="hint narrow">{citation.memory}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Dialog>
  );
}
