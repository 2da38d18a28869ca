import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { type Setting, STYLES } from '../../chart/chart.ts';
import { setupOf } from '../../storage/records.ts';
import { capitalize } from '../../text/casing.ts';
import { askWorker } from '../../worker/client.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { Problem } from '../shell/Problem.tsx';
import './domain.css';

const AUTOMATIC = '';
const GENERAL = 'general';

/** The project's domains and sentence style, for a pair that has them. */
export function DomainPane(): ReactElement | null {
  const { redraft } = useEditorStore().getState();
  const project = useEditor((state) => state.project);
  const { pair, recognized, overruled = {} } = project;
  const { data: offered, error } = useQuery({
    queryKey: ['domains', pair],
    queryFn: () => askWorker((worker) => worker.domains(setupOf(project))),
    enabled: recognized !== undefined,
  });
  if (!recognized || !offered) return error && <Problem error={error} />;

  const overrule = (change: Setting): void => redraft({ overruled: { ...overruled, ...change } });
  const [first] = overruled.domains ?? recognized.domains ?? [];
  const usualStyle = offered.find(({ name }) => name === first)?.style ?? 'plain';
  const automatic = offered.length > 0 ? `${usualStyle} (by the domain)` : `${recognized.style} (usual)`;
  return (
    <section className="domain-pane" aria-label="Domain and style">
      {offered.length > 0 && (
        <>
          <label htmlFor="domain">Domain</label>
          <select
            id="domain"
            value={overruled.domains ? (first ?? GENERAL) : AUTOMATIC}
            onChange={({ target: { value } }) =>
              overrule({ domains: value === AUTOMATIC ? undefined : value === GENERAL ? [] : [value] })
            }
          >
            <option value={AUTOMATIC}>{capitalize(recognized.domains?.join(', ') || GENERAL)} (recognized)</option>
            {[GENERAL, ...offered.map(({ name }) => name)].map((name) => (
              <option key={name} value={name}>
                {capitalize(name)}
              </option>
            ))}
          </select>
        </>
      )}
      <label htmlFor="style">Style</label>
      <select
        id="style"
        value={overruled.style ?? AUTOMATIC}
        onChange={({ target }) => overrule({ style: STYLES.find((style) => style === target.value) })}
      >
        <option value={AUTOMATIC}>{capitalize(automatic)}</option>
        {STYLES.map((style) => (
          <option key={style} value={style}>
            {capitalize(style)}
          </option>
        ))}
      </select>
    </section>
  );
}
