import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { Variant } from '../../formats/resources/types.ts';
import type { Resource } from '../../storage/records.ts';
import type { PlacedEntry } from '../../worker/browsing.ts';
import { askWorker } from '../../worker/client.ts';
import { MarkedText } from '../editor/RowText.tsx';
import { languageName } from '../shell/format.ts';
import { inTurn } from '../shell/in-turn.ts';
import { Problem } from '../shell/Problem.tsx';
import { EntryDialog } from './EntryDialog.tsx';
import { RESOURCES_KEY } from './queries.ts';

const sameCode = (a: string, b: string): boolean => languageName(a) === languageName(b);

function VariantText({ variant, search }: { variant: Variant; search: string }): ReactElement {
  const { text } = variant.segment;
  const start = search ? text.toLowerCase().indexOf(search.toLowerCase()) : -1;
  return (
    <div dir="auto">
      <MarkedText text={text} marks={start < 0 ? [] : [{ start, end: start + search.length }]} />
      {variant.forbidden && <span className="forbidden"> forbidden</span>}
    </div>
  );
}

export function EntryList({ resource }: { resource: Resource }): ReactElement {
  const [typed, setTyped] = useState('');
  const [editing, setEditing] = useState<PlacedEntry>();
  const search = typed.trim();
  const { data, error, isFetching, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: [...RESOURCES_KEY, 'entries', resource.id, search],
    queryFn: ({ pageParam, signal }) =>
      inTurn(signal, () => askWorker((worker) => worker.browseResource(resource.id, search, pageParam))),
    initialPageParam: { block: '', offset: 0 },
    getNextPageParam: (page) => page.next,
    placeholderData: keepPreviousData,
  });
  const entries = data?.pages.flatMap((page) => page.entries);
  const present = [...new Set(entries?.flatMap(({ entry }) => entry.variants.map(({ language }) => language)))];
  const languages = [...resource.languages, ...present].filter(
    (code, at, all) =>
      all.findIndex((other) => sameCode(code, other)) === at && present.some((other) => sameCode(code, other)),
  );
  const hasNotes = entries?.some(({ entry }) => entry.note);

  return (
    <>
      <div>
        <div className="actions">
          <input
            type="search"
            aria-label="Search the entries"
            placeholder="Search in any language"
            className="entry-search"
            dir="auto"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          <span role="status" className="hint">
            {isFetching ? 'Searching…' : entries?.length === 0 && 'Nothing found.'}
          </span>
        </div>
        <Problem error={error} />
      </div>
      <div className="entries">
        <table className="listing" aria-label="Entries">
          <thead>
            <tr>
              {languages.map((code) => (
                <th key={code}>{languageName(code)}</th>
              ))}
              {hasNotes && <th>Note</th>}
              <td className="tool" />
            </tr>
          </thead>
          <tbody>
            {entries?.map(({ place, entry }) => (
              <tr key={`${place.block} ${place.offset}`}>
                {languages.map((code) => (
                  <td key={code} lang={code}>
                    {entry.variants.map(
                      (variant, at) =>
                        sameCode(variant.language, code) && <VariantText key={at} variant={variant} search={search} />,
                    )}
                  </td>
                ))}
                {hasNotes && <td className="hint">{entry.note}</td>}
                <td className="tool">
                  <button className="link" onClick={() => setEditing({ place, entry })}>
                    Edit
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {hasNextPage && (
          <button disabled={isFetching} onClick={() => void fetchNextPage()}>
            Show more
          </button>
        )}
      </div>
      {editing && <EntryDialog resource={resource} {...editing} onClose={() => setEditing(undefined)} />}
    </>
  );
}
