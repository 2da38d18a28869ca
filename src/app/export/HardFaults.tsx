import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useId } from 'react';
import type { Row } from '../../storage/records.ts';
import { checkProject } from '../checks/check-project.ts';
import { isDismissed } from '../checks/row-checks.ts';
import { useEditorStore } from '../editing/store.ts';
import { counted } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { listSegments } from './segment-list.ts';

interface Props {
  written: readonly Row[];
  /** The checks run again when it changes. */
  revision: string;
  onShow: () => void;
}

/** The last word of the checks before an export. It always takes a line, so the buttons stay where they are. */
export function HardFaults({ written, revision, onShow }: Props): ReactElement {
  const store = useEditorStore();
  const { data: indexes, error } = useQuery({
    queryKey: ['hard faults', useId(), revision],
    async queryFn({ signal }) {
      const { project, rows } = store.getState();
      const findings = await checkProject(project, rows, signal, () => undefined);
      const hard = findings.filter(({ index, warning }) => warning.hard && !isDismissed(rows[index], warning));
      return new Set(hard.map(({ index }) => index));
    },
  });
  if (error) return <Problem error={error} />;
  const faulty = written.filter(({ index }) => indexes?.has(index));
  return (
    <p aria-live="polite" className={faulty.length > 0 ? 'problem' : 'hint'}>
      {faulty.length > 0 ? (
        <>
          {counted(faulty.length, 'segment has', 'segments have')} a serious warning: {listSegments(faulty)}.{' '}
          <button className="link" onClick={onShow}>
            Show the warnings
          </button>
        </>
      ) : indexes ? (
        'The checks have no serious warning.'
      ) : (
        'Checking…'
      )}
    </p>
  );
}
