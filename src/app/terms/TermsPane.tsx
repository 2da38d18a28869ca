import type { ReactElement } from 'react';
import { caretAt } from '../../text/change.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { focusTarget } from '../editor/target-view.ts';
import { useKeyTitle } from '../keys/use-bindings.ts';
import { useTerms } from './use-terms.ts';
import './terms.css';

export function TermsPane({ onAdd }: { onAdd: () => void }): ReactElement {
  const store = useEditorStore();
  const { from, to } = useEditor((state) => state.project.pair);
  const keyTitle = useKeyTitle();
  const hits = useTerms(useEditor((state) => state.rows[state.active].source));
  const terms = new Map(hits.map(({ term }) => [JSON.stringify([term.source, term.target]), term]));

  function insert(text: string): void {
    const { selection, edit } = store.getState();
    const changes = [{ from: selection.start, to: selection.end, insert: text }];
    edit({ kind: 'paste', changes, selection: caretAt(selection.start + text.length) });
    focusTarget();
  }

  return (
    <section className="pane terms" aria-label="Terms">
      <header className="actions">
        <h2 className="grow">Terms</h2>
        <button className="link" title={keyTitle('addTerm')} onClick={onAdd}>
          Add a term
        </button>
      </header>
      <ul>
        {[...terms].map(([key, { source, target, forbidden, note }]) => (
          <li key={key}>
            <bdi lang={from}>{source}</bdi>
            {forbidden ? (
              <span className="forbidden">
                <s lang={to}>{target}</s> forbidden
              </span>
            ) : (
              <button className="link" lang={to} title="Insert" onClick={() => insert(target)}>
                {target}
              </button>
            )}
            {note && <span className="hint">{note}</span>}
          </li>
        ))}
      </ul>
    </section>
  );
}
