import type { ReactElement } from 'react';
import { useOffline } from './keep-offline.ts';

/** It belongs on the first screen only: an update is never announced over a translation. */
export function OfflineNote(): ReactElement | null {
  const { state } = useOffline();
  if (state === 'unready') return null;
  if (state === 'ready') return <span> · Works offline, with the language packs that you have used.</span>;
  return (
    <span>
      {' · '}A new version is ready.{' '}
      <button className="link" onClick={() => location.reload()}>
        Reload to use it
      </button>
    </span>
  );
}
