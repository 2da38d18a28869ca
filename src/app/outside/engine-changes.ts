// What the settings do to a project's list of outside engines.
import { updateProject } from '../../storage/projects.ts';
import type { OutsideEngine, RemoteEngine } from '../../storage/records.ts';
import {
  deleteUnusedKeys,
  forgetEngine,
  isRemote,
  listRemoteEngines,
  rememberEngine,
  serviceOf,
} from '../../storage/remote-engines.ts';
import { InputError } from '../../text/input-error.ts';
import { askWorker } from '../../worker/client.ts';
import type { EditorStore } from '../editing/store.ts';
import { withAnswer, withEngines } from './answers.ts';
import { BROWSER_ENGINE, freeName } from './engines.ts';

const enginesOf = (store: EditorStore): OutsideEngine[] => store.getState().project.engines ?? [];

export const setEngines = (store: EditorStore, engines: OutsideEngine[]): void =>
  store.setState(withEngines(store.getState(), engines));

export const isSameService = (a: RemoteEngine, b: RemoteEngine): boolean =>
  serviceOf(a) === serviceOf(b) && a.model === b.model;

/** An engine that was only on offer joins the project. */
export function switchEngine(store: EditorStore, engine: OutsideEngine, on: boolean): void {
  const engines = enginesOf(store);
  const at = engines.findIndex(({ name }) => name === engine.name);
  if (at >= 0) setEngines(store, engines.with(at, { ...engine, on }));
  else setEngines(store, engines.toSpliced(engine.kind === 'browser' ? 0 : engines.length, 0, { ...engine, on }));
}

async function tidyKeys(store: EditorStore): Promise<void> {
  await updateProject(store.getState().project.id, { engines: enginesOf(store) });
  await deleteUnusedKeys();
}

async function forget(engine: OutsideEngine): Promise<void> {
  for (const known of await listRemoteEngines())
    if (isRemote(engine) && isSameService(known, engine)) await forgetEngine(known.name);
}

export async function removeEngine(store: EditorStore, engine: OutsideEngine): Promise<void> {
  setEngines(
    store,
    enginesOf(store).filter(({ name }) => name !== engine.name),
  );
  await forget(engine);
  await tidyKeys(store);
}

/** A new key keeps the engine's answers. Another address or model drops them, and has to be switched on afresh. */
export async function saveEngine(
  store: EditorStore,
  engine: RemoteEngine,
  key: string,
  old?: RemoteEngine & { on: boolean },
): Promise<void> {
  if (old) await forget(old);
  const known = await listRemoteEngines();
  const engines = enginesOf(store);
  const others = engines.filter(({ name }) => name !== old?.name);
  const kept = old !== undefined && isSameService(old, engine);
  const name = kept ? old.name : freeName(engine.name, [BROWSER_ENGINE, ...others, ...known]);
  await rememberEngine({ ...engine, name: freeName(name, known) }, key);
  if (!kept) setEngines(store, others);
  const at = engines.findIndex(({ name }) => name === old?.name);
  setEngines(store, others.toSpliced(at < 0 ? others.length : at, 0, { ...engine, name, on: kept && old.on }));
  await tidyKeys(store);
}

export async function addRecordedDraft(store: EditorStore, file: File): Promise<void> {
  const { project, rows: before } = store.getState();
  const lines = await askWorker((worker) => worker.readRecordedDraft(file, project.pair.to, before.length));
  const { rows, updateRows } = store.getState();
  if (rows.length !== lines.length) throw new InputError('The segments have changed. Choose the file again.');
  const name = freeName(file.name.replace(/(?<=.)\.\w+$/, ''), [BROWSER_ENGINE, ...enginesOf(store)]);
  switchEngine(store, { kind: 'recorded', name, on: true }, true);
  updateRows(
    rows.flatMap((row, at) => (lines[at] ? withAnswer(row, enginesOf(store), name, { text: lines[at] }) : [])),
  );
}
