import type { ReactElement } from 'react';
import { engineInfo } from '../../translator/engine-catalogue.ts';
import type { ChartEdge } from '../../translator/types.ts';

/** A bracketed tree with each phrase on a line of its own. */
function indented(tree: string): string {
  let depth = 0;
  return tree.replace(/ ?\((?=\w)|\)/g, (bracket) =>
    bracket === ')' ? ((depth = Math.max(0, depth - 1)), ')') : `${depth > 0 ? '\n' : ''}${'  '.repeat(depth++)}(`,
  );
}

export function EdgeDetails({ edge }: { edge: ChartEdge }): ReactElement {
  const { engine, inCover, dropped, word, translations, tree, frame, transfer, decidedBy } = edge;
  return (
    <section className="edge-details" aria-label="Edge" tabIndex={0}>
      <h3>
        {engineInfo(engine).label}
        {inCover ? ', in the cover' : word === 'rival' ? ', of another segmentation' : dropped && ', out of the search'}
      </h3>
      <p dir="auto">{translations.map(({ text }) => text || '(left out)').join(' · ')}</p>
      {decidedBy && <p>Sense decided by {decidedBy}</p>}
      {frame && (
        <>
          <h3>Frame</h3>
          <pre aria-label="Frame">{frame}</pre>
        </>
      )}
      {transfer && (
        <>
          <h3>Transfer</h3>
          <pre aria-label="Transfer">{transfer}</pre>
        </>
      )}
      {tree && (
        <>
          <h3>Tree</h3>
          <pre aria-label="Tree">{indented(tree)}</pre>
        </>
      )}
    </section>
  );
}
