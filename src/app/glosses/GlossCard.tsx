import { autoUpdate, flip, offset, shift, useFloating } from '@floating-ui/react';
import { type ReactElement, useLayoutEffect } from 'react';
import type { Gloss } from '../../translator/types.ts';
import { useEditor } from '../editing/store.ts';
import { boxesOf, sourceCell } from './pointing.ts';
import './glosses.css';

const MIDDLEWARE = [offset(4), flip({ padding: 8 }), shift({ padding: 8 })];

/** Stands at the first of the glossed words. */
export function GlossCard({ row, glosses }: { row: number; glosses: readonly Gloss[] }): ReactElement {
  const pair = useEditor((state) => state.project.pair);
  const text = useEditor((state) => state.rows[row]?.source.text ?? '');
  const { refs, floatingStyles } = useFloating({
    placement: 'bottom-start',
    strategy: 'fixed',
    middleware: MIDDLEWARE,
    whileElementsMounted: autoUpdate,
  });
  const { setFloating, setPositionReference } = refs;
  const [first] = glosses;
  useLayoutEffect(() => {
    const cell = sourceCell(row);
    setPositionReference({
      getBoundingClientRect: () => (cell && boxesOf(cell, first).at(-1)) ?? new DOMRect(),
      contextElement: cell ?? undefined,
    });
  }, [setPositionReference, row, first]);

  return (
    <div ref={setFloating} role="tooltip" className="glosses" style={floatingStyles}>
      {glosses.map(({ start, end, pronunciation, readings }) => (
        <section key={`${start} ${end}`}>
          <b lang={pair.from}>{text.slice(start, end)}</b>{' '}
          {pronunciation && <span className="pronunciation">{pronunciation}</span>}
          {readings.map(({ lemma, category, senses }) => (
            <p key={`${lemma} ${category}`}>
              {lemma !== text.slice(start, end).toLowerCase() && <span lang={pair.from}>{lemma} </span>}
              <i className="hint">{category}</i>{' '}
              {senses.length > 0 ? <span lang={pair.to}>{senses.join('; ')}</span> : 'not translated by a word'}
            </p>
          ))}
        </section>
      ))}
    </div>
  );
}
