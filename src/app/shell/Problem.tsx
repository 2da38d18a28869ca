import type { ReactElement, ReactNode } from 'react';

export function Problem({ error, children }: { error: Error | null; children?: ReactNode }): ReactElement | null {
  return (
    error && (
      <p role="alert" className="problem">
        {error.message} {children}
      </p>
    )
  );
}
