import type { ReactElement, ReactNode } from 'react';
import { storageFault } from '../../storage/faults.ts';

export function Problem({ error, children }: { error: Error | null; children?: ReactNode }): ReactElement | null {
  return (
    error && (
      <p role="alert" className="problem">
        {storageFault(error) ?? error.message} {children}
      </p>
    )
  );
}
