import type { ReactElement } from 'react';
import { originInfo } from './origin.ts';

export function EngineMark({ engine }: { engine: string }): ReactElement {
  return <span className="engine-mark" data-engine={engine} data-mark={originInfo(engine).mark} aria-hidden />;
}
