import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { ChartPanel } from '../chart/ChartPanel.tsx';
import { replaceAll } from '../editing/edit.ts';
import { activeTarget, type EditorStore, useEditor, useEditorStore } from '../editing/store.ts';
import { SegmentGrid } from '../editor/SegmentGrid.tsx';
import { focusTarget } from '../editor/target-view.ts';
import { ExportDialog } from '../export/ExportDialog.tsx';
import { HelpDialog } from '../keys/HelpDialog.tsx';
import { useKeys } from '../keys/use-keys.ts';
import { PhraseMenu } from '../menu/PhraseMenu.tsx';
import { Meter } from '../meter/Meter.tsx';
import { SettingsDialog } from '../settings/SettingsDialog.tsx';
import { Problem } from '../shell/Problem.tsx';
import { TopBar } from '../shell/TopBar.tsx';
import { StatusBar } from './StatusBar.tsx';
import { useLearning } from './use-learning.ts';
import './workspace.css';

async function restoreDraft(store: EditorStore): Promise<void> {
  const { project, rows, active } = store.getState();
  const [outcome] = await askWorker((worker) => worker.draft(setupOf(project), [rows[active].source]));
  if ('fault' in outcome) throw new Error(outcome.fault);
  const state = store.getState();
  // If the translator has typed or moved on meanwhile, the draft is too late.
  if (state.active !== active || state.rows[active].target !== rows[active].target) return;
  state.edit(replaceAll(activeTarget(state), outcome.draft.text, outcome.draft.phrases));
}

export function Workspace(): ReactElement {
  const store = useEditorStore();
  const { name, segments } = useEditor((state) => state.project);
  const [chartShown, setChartShown] = useState(false);
  const [dialog, setDialog] = useState<'export' | 'help' | 'settings'>();
  const restoring = useMutation({ mutationFn: restoreDraft });
  const learningError = useLearning();
  const now = store.getState;

  function toggleChart(): void {
    setChartShown(!chartShown);
    focusTarget();
  }

  useKeys({
    nextPhrase: () => now().stepPhrase(1),
    previousPhrase: () => now().stepPhrase(-1),
    openMenu: () => now().openMenu(),
    confirm: () => now().confirm(),
    nextSegment: () => now().activate(now().active + 1),
    previousSegment: () => now().activate(now().active - 1),
    firstSegment: () => now().activate(0),
    lastSegment: () => now().activate(segments - 1),
    undo: () => now().edit({ kind: 'undo' }),
    redo: () => now().edit({ kind: 'redo' }),
    copySource: () => now().edit(replaceAll(activeTarget(now()), now().rows[now().active].source.text)),
    restoreDraft: () => restoring.mutate(store),
    chart: toggleChart,
    exportDocument: () => setDialog('export'),
    help: () => setDialog('help'),
  });

  return (
    <div className="screen">
      <TopBar title={name}>
        <button className="quiet" title="F4" aria-pressed={chartShown} onClick={toggleChart}>
          Chart
        </button>
        <button className="quiet" onClick={() => setDialog('settings')}>
          Settings
        </button>
        <button className="quiet" title="F1" onClick={() => setDialog('help')}>
          Keys
        </button>
        <button title="Ctrl+S" onClick={() => setDialog('export')}>
          Export
        </button>
      </TopBar>
      <main className="workspace">
        <SegmentGrid />
        {chartShown && <ChartPanel onClose={toggleChart} />}
        <aside>
          <Problem error={restoring.error ?? learningError} />
          <Meter />
        </aside>
        <PhraseMenu />
      </main>
      <StatusBar />
      {dialog === 'export' && <ExportDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'settings' && <SettingsDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'help' && <HelpDialog onClose={() => setDialog(undefined)} />}
    </div>
  );
}
