import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { askWorker } from '../../worker/client.ts';
import { Problem } from '../shell/Problem.tsx';
import { inTurn } from '../shell/in-turn.ts';

export function EditScript({ text, reference }: { text: string; reference: string }): ReactElement {
  const { data: steps, error } = useQuery({
    queryKey: ['edit-script', text, reference],
    queryFn: ({ signal }) => inTurn(signal, () => askWorker((worker) => worker.editScript(text, reference))),
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <p className="edit-script" dir="auto">
        {steps?.map(({ kind, text, cost }, at) => {
          if (kind === 'keep') return text;
          const Step = kind.startsWith('insert') ? 'ins' : 'del';
          return (
            <Step key={at} title={`${kind.replace('-', ' ')}: ${cost}`} data-cost={cost}>
              {text}
            </Step>
          );
        })}
      </p>
      <Problem error={error} />
    </>
  );
}
