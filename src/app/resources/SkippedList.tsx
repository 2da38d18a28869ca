import type { ReactElement } from 'react';
import type { Resource } from '../../storage/records.ts';
import { formatCount } from '../shell/format.ts';

const PLACES_SHOWN = 5;

/** What an import left out, by cause. */
export function SkippedList({ resource: { imported } }: { resource: Resource }): ReactElement | null {
  if (!imported?.skippedCount) return null;
  const { skipped, skippedCount } = imported;
  const causes = new Map<string, string[]>();
  for (const { where, why } of skipped) causes.set(why, [...(causes.get(why) ?? []), where]);
  return (
    <section className="skipped" aria-label="Skipped">
      {formatCount(skippedCount)} skipped
      {skipped.length < skippedCount && `. Of the first ${formatCount(skipped.length)}`}:
      <ul tabIndex={0}>
        {[...causes].map(([why, places]) => (
          <li key={why}>
            {formatCount(places.length)} × {why}{' '}
            <span className="hint">
              ({places.slice(0, PLACES_SHOWN).join(', ')}
              {places.length > PLACES_SHOWN && ', …'})
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
