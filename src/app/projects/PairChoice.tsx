import type { ReactElement } from 'react';
import { coversPair } from '../../storage/priorities.ts';
import { hasPack, languagesOf, packName, PACKS } from '../../translator/engine-catalogue.ts';
import type { LanguagePair } from '../../translator/types.ts';
import { ImportButton } from '../resources/ImportButton.tsx';
import { useResources } from '../resources/queries.ts';
import { languageName } from '../shell/format.ts';
import { LanguageSelect } from '../shell/LanguageSelect.tsx';

const LIST = new Intl.ListFormat('en');

/** The languages of a new project, and what will draft it. */
export function PairChoice({
  pair,
  onChange,
}: {
  pair: LanguagePair;
  onChange: (pair: LanguagePair) => void;
}): ReactElement {
  const { from, to } = pair;
  const resources = useResources().data?.filter((resource) => resource.entries > 0 && coversPair(resource, pair));
  const sources = [
    ...(hasPack(pair) ? ['the built-in language pack'] : []),
    ...(resources ?? []).map(({ name }) => `“${name}”`),
  ];
  const bare = !hasPack(pair) && resources?.every(({ kind }) => kind === 'terms');

  return (
    <>
      <div className="actions pair-choice">
        <h2>Translate</h2>
        <LanguageSelect label="Source language" value={from} onChange={(from) => onChange({ from, to })} />
        to
        <LanguageSelect label="Target language" value={to} onChange={(to) => onChange({ from, to })} />
        <button className="quiet" onClick={() => onChange({ from: to, to: from })}>
          Swap
        </button>
      </div>
      <div className="built-in-pairs" role="group" aria-label="Built-in pairs">
        <span className="hint">Built in:</span>
        {PACKS.map(languagesOf).map((own) => (
          <button key={packName(own)} aria-pressed={packName(own) === packName(pair)} onClick={() => onChange(own)}>
            {languageName(own.from)} to {languageName(own.to)}
          </button>
        ))}
      </div>
      <div className="hint pair-outlook">
        {bare
          ? `These languages have no built-in pack, and you have no memory for them. Drafts will start as the source${
              sources.length > 0 ? ' with your terms' : ''
            }, and learn from each segment that you confirm. `
          : sources.length > 0 &&
            `Drafts come from ${LIST.format(sources)}. The text stays on this machine unless you switch on an outside engine. `}
        <ImportButton pair={pair} className="link" label="Import a memory or terms…" />
      </div>
    </>
  );
}
