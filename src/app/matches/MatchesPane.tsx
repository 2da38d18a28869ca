import type { ReactElement } from 'react';
import { hasPack } from '../../translator/engine-catalogue.ts';
import type { Match } from '../../translator/types.ts';
import { useEditor } from '../editing/store.ts';
import { MarkedText } from '../editor/RowText.tsx';
import { DIGITS } from '../keys/chords.ts';
import { useBindings } from '../keys/use-bindings.ts';
import { Problem } from '../shell/Problem.tsx';
import { useResourceStatus } from '../workspace/use-resource-status.ts';
import { useMatches } from './use-matches.ts';
import './matches.css';

const FUZZY_BANDS = [95, 85, 75, 50];

function bandOf({ kind, percent }: Match): { band: string; label: string } {
  if (kind !== 'fuzzy') return { band: 'exact', label: kind === 'context' ? 'In context' : 'Exact' };
  const at = FUZZY_BANDS.findIndex((least) => percent >= least);
  return { band: `${FUZZY_BANDS[at]}–${(FUZZY_BANDS[at - 1] ?? 100) - 1}`, label: `${percent}%` };
}

function MatchItem({ match, place, onInsert }: { match: Match; place: number; onInsert: () => void }): ReactElement {
  const { from, to } = useEditor((state) => state.project.pair);
  const segment = useEditor((state) => state.rows[state.active].source.text);
  const chord = useBindings((bindings) => bindings.insertMatch.at(0));
  const { band, label } = bandOf(match);
  const added = match.differences.segment.map(({ start, end }) => segment.slice(start, end));
  return (
    <li>
      <header>
        <span className="band" data-band={band} title={match.kind === 'fuzzy' ? `Fuzzy, ${band}%` : '100%'}>
          {label}
        </span>
        <span className="hint grow">{match.memory}</span>
        <button className="quiet" aria-label={`Insert match ${place + 1}`} onClick={onInsert}>
          {chord ? <kbd>{chord.replace(DIGITS, String(place + 1))}</kbd> : 'Insert'}
        </button>
      </header>
      {match.kind === 'fuzzy' && (
        <p className="match-source" lang={from} dir="auto">
          <MarkedText text={match.source} marks={match.differences.source} />
          {added.map((words, at) => (
            <ins key={at} title="Only in this segment">
              {words}
            </ins>
          ))}
        </p>
      )}
      <p lang={to} dir="auto">
        {match.target}
      </p>
      {match.repaired.text !== match.target && (
        <p className="match-repair">
          <span className="hint">Repaired</span> <bdi lang={to}>{match.repaired.text}</bdi>
        </p>
      )}
    </li>
  );
}

export function MatchesPane({
  onInsert,
  onAttach,
}: {
  onInsert: (place: number) => void;
  onAttach: () => void;
}): ReactElement {
  const { data: matches, error } = useMatches();
  const status = useResourceStatus();
  const pair = useEditor((state) => state.project.pair);
  return (
    <section className="pane matches" aria-label="Matches">
      <h2>Matches</h2>
      {/* With no status the translator did not open, which the status bar reports. */}
      <Problem error={status ? error : null} />
      <ol>
        {matches?.map((match, place) => (
          <MatchItem key={place} match={match} place={place} onInsert={() => onInsert(place)} />
        ))}
      </ol>
      {matches?.length === 0 &&
        (status?.memories === 0 ? (
          <p className="hint">
            {hasPack(pair)
              ? 'No memory is in use. '
              : 'With no pack or memory, drafts come only from what you confirm. '}
            <button className="link" onClick={onAttach}>
              Attach a memory
            </button>
          </p>
        ) : (
          <p className="hint">Nothing in the memories is 50% alike.</p>
        ))}
    </section>
  );
}
