import type { ReactElement } from 'react';
import { Problem } from '../shell/Problem.tsx';
import { HOME, resourceAddress } from '../shell/route.ts';
import { TopBar } from '../shell/TopBar.tsx';
import { RecentlyDeleted } from '../trash/RecentlyDeleted.tsx';
import { KINDS, languagesOf, sizeOf } from './describe.ts';
import { EntryList } from './EntryList.tsx';
import { ImportButton } from './ImportButton.tsx';
import { useResources } from './queries.ts';
import { ResourceHeader } from './ResourceHeader.tsx';
import './resources.css';

export function ResourcesScreen({ resourceId }: { resourceId?: string }): ReactElement {
  const { data: resources, error } = useResources();
  const shown = resources?.find(({ id }) => id === resourceId) ?? resources?.at(0);

  return (
    <div className="screen">
      <TopBar title="Resources">
        <a href={HOME} className="bar-link">
          Projects
        </a>
      </TopBar>
      <main className="resources">
        <nav aria-label="Memories and term bases">
          <ImportButton className="primary" label="Import a memory or terms…" />
          <Problem error={error} />
          <ul>
            {resources?.map((resource) => (
              <li key={resource.id}>
                <a href={resourceAddress(resource.id)} aria-current={resource === shown}>
                  <bdi>{resource.name}</bdi>
                  <span className="hint">
                    {KINDS[resource.kind]} · {sizeOf(resource)}
                  </span>
                  <span className="hint">{languagesOf(resource)}</span>
                </a>
              </li>
            ))}
          </ul>
          <RecentlyDeleted kinds={['memory', 'terms', 'entry']} />
        </nav>
        {shown && (
          <section key={shown.id} aria-label={shown.name}>
            <ResourceHeader resource={shown} />
            <EntryList resource={shown} />
          </section>
        )}
        {resources?.length === 0 && (
          <div className="no-resources">
            <h2>No memories or terms yet</h2>
            <p>
              Import a translation memory in any two languages, and drafts are assembled from its fragments. The
              segments that you confirm and the terms that you add are kept here too.
            </p>
            <p className="hint">Memories: TMX, CSV, TSV, XLSX. Terms: TBX, FreeDict TEI, CSV, TSV, XLSX.</p>
          </div>
        )}
      </main>
    </div>
  );
}
