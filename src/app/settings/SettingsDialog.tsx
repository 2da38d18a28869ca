import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { countPreferences } from '../../storage/preferences.ts';
import { updateProject } from '../../storage/projects.ts';
import { setupOf } from '../../storage/records.ts';
import { PIPELINES } from '../../translator/engine-catalogue.ts';
import { askWorker } from '../../worker/client.ts';
import { GrammarSetting } from '../chart/GrammarSetting.tsx';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { EffortSetting } from '../effort/EffortSetting.tsx';
import { EnginesSetting } from '../outside/EnginesSetting.tsx';
import { Dialog } from '../shell/Dialog.tsx';
import { formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { TemplatesSetting } from '../templates/TemplatesSetting.tsx';
import { pickCountKey, useSettings } from './settings.ts';
import './settings.css';

export function SettingsDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { redraft } = useEditorStore().getState();
  const project = useEditor((state) => state.project);
  const rewalk = useSettings((settings) => settings.rewalk);
  const { id, pair, pipeline = 'default' } = project;
  const pipelines = useQuery({
    queryKey: ['pipelines', pair],
    queryFn: () => askWorker((worker) => worker.pipelines(setupOf(project))),
  });
  const picks = useQuery({ queryKey: pickCountKey(pair), queryFn: () => countPreferences(pair) });
  const choose = useMutation({
    mutationFn(name: string) {
      redraft({ pipeline: name });
      return updateProject(id, { pipeline: name });
    },
  });
  const reset = useMutation({
    mutationFn: () => askWorker((worker) => worker.forgetPicks(setupOf(project))),
    onSuccess() {
      redraft();
      return picks.refetch();
    },
  });

  return (
    <Dialog title="Settings" onClose={onClose}>
      <fieldset className="setting">
        <legend>Pipeline</legend>
        {pipelines.data?.map((name) => (
          <label key={name}>
            <input type="radio" name="pipeline" checked={name === pipeline} onChange={() => choose.mutate(name)} />
            <span>
              {PIPELINES[name]?.label ?? name} <span className="hint">{PIPELINES[name]?.description}</span>
            </span>
          </label>
        ))}
        <p className="hint">A change drafts the untouched segments again.</p>
      </fieldset>
      <EnginesSetting />
      <TemplatesSetting />
      <fieldset className="setting">
        <legend>Picks</legend>
        <label>
          <input type="checkbox" checked={rewalk} onChange={() => useSettings.setState({ rewalk: !rewalk })} />
          <span>
            Fit the rest of the draft to each pick <span className="hint">Never once you have typed in it.</span>
          </span>
        </label>
        <p>
          Picks adjust the weights for this language pair, in all your projects. Picks learned from:{' '}
          {formatCount(picks.data ?? 0)}.
        </p>
        <button disabled={!picks.data} onClick={() => reset.mutate()}>
          Reset the weights
        </button>
      </fieldset>
      <GrammarSetting />
      <EffortSetting />
      <Problem error={pipelines.error ?? picks.error ?? choose.error ?? reset.error} />
    </Dialog>
  );
}
