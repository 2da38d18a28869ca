import { Fragment, type ReactElement } from 'react';
import type { ResourceEntry } from '../../formats/resources/types.ts';
import type { Resource } from '../../storage/records.ts';
import { replaceEntry } from '../../storage/resources.ts';
import { trashEntry } from '../../storage/trash.ts';
import { InputError } from '../../text/input-error.ts';
import type { PlacedEntry } from '../../worker/browsing.ts';
import { difference, mapPosition } from '../../text/change.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { languageName } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { useResourceChange } from './queries.ts';

function edited({ variants }: ResourceEntry, form: FormData): ResourceEntry {
  const field = (name: string): string => String(form.get(name)).replaceAll('\r\n', '\n');
  return {
    note: field('note').trim() || undefined,
    variants: variants.map((variant, at) => {
      const text = field(`text ${at}`);
      if (!text.trim()) throw new InputError(`The ${languageName(variant.language)} text is empty.`);
      const changes = difference(variant.segment.text, text);
      const tags = variant.segment.tags.map((tag) => ({ ...tag, at: mapPosition(tag.at, changes) }));
      return { ...variant, segment: { text, tags }, forbidden: form.has(`forbidden ${at}`) || undefined };
    }),
  };
}

export function EntryDialog({
  resource,
  place,
  entry,
  onClose,
}: PlacedEntry & { resource: Resource; onClose: () => void }): ReactElement {
  const change = useResourceChange(onClose);
  const isTerm = resource.kind === 'terms';
  return (
    <Dialog title={isTerm ? 'Edit the term' : 'Edit the unit'} onClose={onClose}>
      <form
        onSubmit={(event) => {
          // Not the form's action, which would also reset what was typed if the entry is refused.
          event.preventDefault();
          const form = new FormData(event.currentTarget);
          change.mutate(async () => replaceEntry(resource.id, place, entry, edited(entry, form)));
        }}
      >
        <div className="fields">
          {entry.variants.map(({ language, segment, forbidden }, at) => (
            <Fragment key={at}>
              <label>
                {languageName(language)}
                <textarea
                  name={`text ${at}`}
                  rows={isTerm ? 1 : 3}
                  dir="auto"
                  defaultValue={segment.text}
                  data-autofocus
                />
              </label>
              {isTerm && (
                <label className="actions hint">
                  <input type="checkbox" name={`forbidden ${at}`} defaultChecked={forbidden} /> Forbidden
                </label>
              )}
            </Fragment>
          ))}
          <label>
            Note <input name="note" dir="auto" defaultValue={entry.note} autoComplete="off" />
          </label>
        </div>
        <Problem error={change.error} />
        <div className="actions">
          <button className="primary">Save</button>
          <span className="grow" />
          <button type="button" className="danger" onClick={() => change.mutate(() => trashEntry(resource.id, place))}>
            {isTerm ? 'Delete the term' : 'Delete the unit'}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
