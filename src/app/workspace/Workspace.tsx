import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { AnalysisDialog } from '../analysis/AnalysisDialog.tsx';
import { ChartPanel } from '../chart/ChartPanel.tsx';
import { ChecksDialog } from '../checks/ChecksDialog.tsx';
import { ChecksPane } from '../checks/ChecksPane.tsx';
import { ConcordanceDialog } from '../concordance/ConcordanceDialog.tsx';
import { DomainPane } from '../domain/DomainPane.tsx';
import { activeTarget, passageOf } from '../editing/document.ts';
import { replaceAll } from '../editing/edit.ts';
import { type EditorStore, useEditor, useEditorStore } from '../editing/store.ts';
import { SegmentGrid } from '../editor/SegmentGrid.tsx';
import { type SelectedWords, selectedWords } from '../editor/selected-words.ts';
import { focusTarget } from '../editor/target-view.ts';
import { ExportDialog } from '../export/ExportDialog.tsx';
import { FilePane } from '../files/FilePane.tsx';
import { FilterBar } from '../finding/FilterBar.tsx';
import { focusFilter } from '../finding/ids.ts';
import { ReplaceDialog } from '../finding/ReplaceDialog.tsx';
import { ReplaceNotice } from '../finding/ReplaceNotice.tsx';
import { stepShown } from '../finding/shown.ts';
import { useReplacing } from '../finding/use-replacing.ts';
import { Glosses } from '../glosses/Glosses.tsx';
import { digitOf } from '../keys/chords.ts';
import { KeysDialog } from '../keys/KeysDialog.tsx';
import { useKeyTitle } from '../keys/use-bindings.ts';
import { useKeys } from '../keys/use-keys.ts';
import { MatchesPane } from '../matches/MatchesPane.tsx';
import { useInsertMatch } from '../matches/use-matches.ts';
import { MenuSpeech } from '../menu/MenuSpeech.tsx';
import { PhraseMenu } from '../menu/PhraseMenu.tsx';
import { nextSegmentation, reshape } from '../menu/reshaping.ts';
import { Meter } from '../meter/Meter.tsx';
import { useMeterSpeech } from '../meter/use-meter-speech.ts';
import { NotesPane } from '../notes/NotesPane.tsx';
import { useNoting } from '../notes/use-noting.ts';
import { ProjectResourcesDialog } from '../resources/ProjectResourcesDialog.tsx';
import { useSegmenting } from '../segmenting/use-segmenting.ts';
import { SettingsDialog } from '../settings/SettingsDialog.tsx';
import { Problem } from '../shell/Problem.tsx';
import { measureAddress } from '../shell/route.ts';
import { Speech } from '../shell/Speech.tsx';
import { TopBar } from '../shell/TopBar.tsx';
import { editTags, insertNextTag, placeAllTags } from '../tags/tag-edits.ts';
import { TermDialog } from '../terms/TermDialog.tsx';
import { TermsPane } from '../terms/TermsPane.tsx';
import { acceptEdit, currentOffer } from '../type-ahead/offer.ts';
import { useTypeAhead } from '../type-ahead/use-type-ahead.ts';
import { StatusBar } from './StatusBar.tsx';
import { useAgreement } from './use-agreement.ts';
import { useLearning } from './use-learning.ts';
import { useRewalking } from './use-rewalking.ts';
import './workspace.css';

async function restoreDraft(store: EditorStore): Promise<void> {
  const { project, rows, active } = store.getState();
  const { outcomes } = await askWorker((worker) => worker.draft(setupOf(project), [passageOf(rows, active)]));
  const [outcome] = outcomes;
  if ('fault' in outcome) throw new Error(outcome.fault);
  const state = store.getState();
  // If the translator has typed or moved on meanwhile, the draft is too late.
  if (state.active !== active || state.rows[active].effort !== rows[active].effort) return;
  state.edit({ ...replaceAll(activeTarget(state), outcome.draft), drafted: true });
}

export function Workspace(): ReactElement {
  const store = useEditorStore();
  const { name } = useEditor((state) => state.project);
  const [chartShown, setChartShown] = useState(false);
  const [glossing, setGlossing] = useState(false);
  const [dialog, setDialog] = useState<
    'replace' | 'export' | 'checks' | 'analysis' | 'help' | 'settings' | 'resources'
  >();
  const [lookingAt, setLookingAt] = useState<{ dialog: 'concordance' | 'term'; words: SelectedWords }>();
  const inserting = useInsertMatch();
  const restoring = useMutation({ mutationFn: restoreDraft });
  // Before learning, which changes the weights that the pick was made under.
  const rewalkingError = useRewalking();
  const learningError = useLearning();
  const typeAheadError = useTypeAhead();
  useAgreement();
  const segmenting = useSegmenting();
  const replacing = useReplacing();
  const noting = useNoting();
  const keyTitle = useKeyTitle();
  const meterSpeech = useMeterSpeech();
  const now = store.getState;

  function openReplace(): void {
    // The dialog gives the focus back to where it was, and Ctrl+Z must then reach the translation.
    focusTarget();
    setDialog('replace');
  }

  function toggleChart(): void {
    setChartShown(!chartShown);
    focusTarget();
  }

  const lookAt = (dialog: 'concordance' | 'term'): void => setLookingAt({ dialog, words: selectedWords(now()) });

  useKeys({
    acceptWord: () => now().edit(acceptEdit(currentOffer(now())!, 'word')),
    acceptAll: () => now().edit(acceptEdit(currentOffer(now())!, 'suggestion')),
    dismiss: () => store.setState({ dismissed: true }),
    widenLeft: () => void reshape(store, 'widenLeft'),
    widenRight: () => void reshape(store, 'widenRight'),
    narrowLeft: () => void reshape(store, 'narrowLeft'),
    narrowRight: () => void reshape(store, 'narrowRight'),
    moveLeft: () => void reshape(store, 'moveLeft'),
    moveRight: () => void reshape(store, 'moveRight'),
    resegment: () => void nextSegmentation(store),
    switchStart: () => now().setStartsEmpty(!now().project.startsEmpty),
    nextPhrase: () => now().stepPhrase(1),
    previousPhrase: () => now().stepPhrase(-1),
    openMenu: () => now().openMenu(),
    confirm: () => now().confirm(),
    nextSegment: () => now().activate(stepShown(now(), 1)),
    previousSegment: () => now().activate(stepShown(now(), -1)),
    firstSegment: () => now().activate(stepShown(now(), -Infinity)),
    lastSegment: () => now().activate(stepShown(now(), Infinity)),
    undo: () => (replacing.isLatest() ? replacing.undo() : segmenting.undo() || now().edit({ kind: 'undo' })),
    redo: () => now().edit({ kind: 'redo' }),
    copySource: () => now().edit(replaceAll(activeTarget(now()), now().rows[now().active].source)),
    nextTag: () => editTags(now(), insertNextTag),
    allTags: () => editTags(now(), placeAllTags),
    restoreDraft: () => restoring.mutate(store),
    insertMatch: (event) => inserting.mutate(digitOf(event)! - 1),
    split: segmenting.split,
    join: segmenting.join,
    filter: focusFilter,
    replace: openReplace,
    note: noting.start,
    concordance: () => lookAt('concordance'),
    addTerm: () => lookAt('term'),
    glosses: () => setGlossing(!glossing),
    chart: toggleChart,
    checks: () => setDialog('checks'),
    readMeter: meterSpeech.read,
    exportDocument: () => setDialog('export'),
    help: () => setDialog('help'),
  });

  return (
    <div className="screen">
      <TopBar title={name}>
        <button className="quiet" onClick={() => setDialog('resources')}>
          Resources
        </button>
        <button className="quiet" title={keyTitle('concordance')} onClick={() => lookAt('concordance')}>
          Concordance
        </button>
        <button className="quiet" title={keyTitle('chart')} aria-pressed={chartShown} onClick={toggleChart}>
          Chart
        </button>
        <button className="quiet" title={keyTitle('checks')} onClick={() => setDialog('checks')}>
          Checks
        </button>
        <button className="quiet" onClick={() => setDialog('analysis')}>
          Analysis
        </button>
        <a href={measureAddress(now().project.id)} className="bar-link">
          Measure
        </a>
        <button className="quiet" onClick={() => setDialog('settings')}>
          Settings
        </button>
        <button className="quiet" title={keyTitle('help')} onClick={() => setDialog('help')}>
          Keys
        </button>
        <button title={keyTitle('exportDocument')} onClick={() => setDialog('export')}>
          Export
        </button>
      </TopBar>
      <main className="workspace">
        <SegmentGrid segmenting={segmenting} onNote={noting.start}>
          <FilterBar onReplace={openReplace} />
          <ReplaceNotice replacing={replacing} />
        </SegmentGrid>
        {chartShown && <ChartPanel onClose={toggleChart} />}
        <aside>
          <Problem error={restoring.error ?? inserting.error ?? learningError ?? rewalkingError ?? typeAheadError} />
          <FilePane />
          <DomainPane />
          <NotesPane noting={noting} />
          <ChecksPane />
          <MatchesPane onInsert={inserting.mutate} onAttach={() => setDialog('resources')} />
          <TermsPane onAdd={() => lookAt('term')} />
          <Meter />
        </aside>
        <PhraseMenu />
        <MenuSpeech />
        <Speech saying={meterSpeech.saying} />
        <Glosses following={glossing} />
      </main>
      <StatusBar />
      {dialog === 'export' && (
        <ExportDialog onClose={() => setDialog(undefined)} onChecks={() => setDialog('checks')} />
      )}
      {dialog === 'replace' && <ReplaceDialog onReplace={replacing.replace} onClose={() => setDialog(undefined)} />}
      {dialog === 'checks' && <ChecksDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'analysis' && <AnalysisDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'settings' && <SettingsDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'resources' && <ProjectResourcesDialog onClose={() => setDialog(undefined)} />}
      {lookingAt?.dialog === 'concordance' && (
        <ConcordanceDialog words={lookingAt.words} onClose={() => setLookingAt(undefined)} />
      )}
      {lookingAt?.dialog === 'term' && <TermDialog words={lookingAt.words} onClose={() => setLookingAt(undefined)} />}
      {dialog === 'help' && <KeysDialog onClose={() => setDialog(undefined)} />}
    </div>
  );
}
