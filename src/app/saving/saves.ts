// The projects that this tab is saving: the one in the editor, and any that storage has not caught up with.
import { create } from 'zustand';
import { Autosave, type SaveState } from '../../storage/autosave.ts';
import { openProject, writesEnded } from '../../storage/projects.ts';
import type { OpenedProject } from '../../storage/records.ts';

export interface Save {
  autosave: Autosave;
  state: SaveState;
  editing: boolean;
}

export const useSaves = create<ReadonlyMap<string, Save>>(() => new Map());

export const useSaveState = (id: string): SaveState => useSaves((saves) => saves.get(id)?.state ?? 'saved');

/** Whether closing the page would lose work. */
export const hasFailedSaves = (): boolean =>
  [...useSaves.getState().values()].some(({ state }) => state instanceof Error);

function put(save: Save): void {
  const saves = new Map(useSaves.getState());
  if (save.editing || save.state !== 'saved') saves.set(save.autosave.project.id, save);
  else saves.delete(save.autosave.project.id);
  useSaves.setState(saves, true);
}

function change(id: string, changes: Partial<Save>): void {
  const save = useSaves.getState().get(id);
  if (save) put({ ...save, ...changes });
}

function saveOf(opened: OpenedProject): Save {
  const { id } = opened.project;
  const report = (state: SaveState): unknown => state !== useSaves.getState().get(id)?.state && change(id, { state });
  return (
    useSaves.getState().get(id) ?? {
      autosave: new Autosave(opened, report),
      state: opened.behind ? 'saving' : 'saved',
      editing: false,
    }
  );
}

/** Takes on a new project that storage would not take. */
export function adopt(unstored: OpenedProject | undefined): void {
  if (unstored) put(saveOf(unstored));
}

/** With whatever this tab has failed to save of it. */
export async function openForEditing(id: string): Promise<OpenedProject> {
  await writesEnded();
  change(id, { editing: false });
  const held = useSaves.getState().get(id);
  if (!held) return openProject(id);
  // Or it could be saved and forgotten before the editor is drawn, which would then start from an outdated revision.
  put({ ...held, editing: true });
  return { project: held.autosave.project, rows: [...held.autosave.rows] };
}

export function startEditing(opened: OpenedProject): Autosave {
  const save = saveOf(opened);
  put({ ...save, editing: true });
  return save.autosave;
}

export function stopEditing(autosave: Autosave): void {
  void autosave.saveNow();
  change(autosave.project.id, { editing: false });
}

export function discard({ autosave }: Save): void {
  autosave.discard();
  change(autosave.project.id, { state: 'saved' });
}

function saveAllNow(): void {
  for (const { autosave } of useSaves.getState().values()) void autosave.saveNow();
}

addEventListener('pagehide', saveAllNow);
// A tab in the background may be discarded with no pagehide.
document.addEventListener('visibilitychange', saveAllNow);
addEventListener('beforeunload', (event) => hasFailedSaves() && event.preventDefault());
