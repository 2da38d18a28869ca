import { createContext, useContext } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import type { Alternative } from '../../chart/draft.ts';
import {
  type EffortLog,
  isUntouched,
  type Knowledge,
  type OpenedProject,
  type Project,
  type ResourceChoice,
  type Row,
  type Setup,
} from '../../storage/records.ts';
import type { Pick as MenuPick } from '../../translator/types.ts';
import type { DraftOutcome } from '../../worker/service.ts';
import { placeEdge } from '../chart/place-edge.ts';
import { edgeWith, type Span } from '../chart/spans.ts';
import { entryFor, Logbook } from '../effort/log.ts';
import { isShown, stepShown } from '../finding/shown.ts';
import { isHeldBack } from '../outside/answers.ts';
import { useSettings } from '../settings/settings.ts';
import type { TaggedRange } from '../tags/places.ts';
import { carryOffer, type Offer } from '../type-ahead/offer.ts';
import { caretAt } from '../../text/change.ts';
import { agreementEdit } from './agreement.ts';
import { activeTarget, shownTarget } from './document.ts';
import { applyEdit, dropOfferedSpace, type Edit, type History, NO_HISTORY, withDraft, withHistory } from './edit.ts';
import { type Lesson, lessonCount, lessonsOf, propagate, withLesson } from './lessons.ts';
import { isLong, withoutMenus } from './long-project.ts';
import { adjacentPhrase, phraseAt } from './phrases.ts';
import { pickEdit } from './pick.ts';

export interface EditorState {
  project: Project;
  rows: readonly Row[];
  /** By row, so that undo survives leaving a segment. */
  histories: Readonly<Record<number, History>>;
  /** Why a row has no draft. */
  faults: Readonly<Record<number, string>>;
  /** The indexes of the rows that the filter shows, in order. Absent if it shows all. */
  shown?: readonly number[];
  active: number;
  selection: TaggedRange;
  /** The current phrase of the active row. The selection alone cannot tell empty phrases apart. */
  phrase: number | undefined;
  /** The highlighted item of the current phrase's menu, if that is open. */
  menuItem: number | undefined;
  /** What has been typed into the open menu. */
  menuFilter: string;
  /** The words that the open menu is for, once they are no longer its phrase's. */
  menuSpan: Span | undefined;
  /** Why the last key did nothing to the open menu. */
  menuNotice: string | undefined;
  offer: Offer | undefined;
  /** Esc has put the offers away until the next edit. */
  dismissed: boolean;
  /** An input method has a composition open. */
  composing: boolean;
  /** The mouse button is down on a phrase. */
  pressed: boolean;
  /** The first row on the screen, where drafting starts. */
  firstVisible: number;
  lastVisible: number;
  /** The worker's name for the resources in use. Undefined until it has said. */
  basis: string | undefined;
  lessons: readonly Lesson[];
  /** Rises whenever the drafts made so far are out of date. */
  draftRound: number;
  lastPick: MenuPick | undefined;
  /** How many there have been since the project was opened. */
  confirmations: number;

  edit(edit: Edit, phrase?: number): void;
  pick(choice: Alternative): void;
  /** Fits the active row's particles to what has been typed before them. */
  agree(): void;
  confirm(): void;
  activate(row: number, caret?: number): void;
  select(selection: TaggedRange): void;
  stepPhrase(step: 1 | -1): void;
  openMenu(phrase?: number): void;
  setMenuItem(item: number | undefined): void;
  setMenuFilter(filter: string): void;
  setStartsEmpty(startsEmpty: boolean): void;
  /** Logs work that changes no text. */
  note(entry: EffortLog): void;
  eraseLog(): void;
  setVisible(first: number, last: number): void;
  setBasis(basis: string): void;
  /** Has the untouched rows drafted again. */
  redraft(changes?: Partial<Setup>): void;
  setResources(resources: ResourceChoice[]): void;
  /** Replaces rows by their indexes. */
  updateRows(rows: readonly Row[]): void;
  updateProject(changes: Partial<Pick<Project, (typeof EDITED_FIELDS)[number]>>): void;
  receiveDrafts(indexes: readonly number[], outcomes: readonly DraftOutcome[], knew: Knowledge): void;
  setReferences(references: readonly (string | undefined)[]): void;
}

export type EditorStore = StoreApi<EditorState>;

/** The fields of a project that are saved whenever the store changes them. */
export const EDITED_FIELDS = ['startsEmpty', 'files', 'rates', 'engines', 'recognized', 'overruled'] as const;

/** On opening a long project, so many rows each way keep the menus that they were stored with. */
const KEPT_MENUS = 50;

const FRESH_MENU = { menuFilter: '', menuSpan: undefined, menuNotice: undefined };

export function createEditorStore({ project, rows }: OpenedProject): EditorStore {
  const first = Math.max(
    0,
    rows.findIndex((row) => !row.confirmed && !row.brief?.locked),
  );
  const logbook = new Logbook(() => useSettings.getState().effortLog);
  return createStore<EditorState>((set, get) => ({
    project,
    rows: isLong(rows) ? rows.map((row) => (Math.abs(row.index - first) > KEPT_MENUS ? withoutMenus(row) : row)) : rows,
    histories: {},
    faults: {},
    active: first,
    selection: caretAt(0),
    phrase: undefined,
    menuItem: undefined,
    ...FRESH_MENU,
    offer: undefined,
    dismissed: false,
    composing: false,
    pressed: false,
    firstVisible: first,
    lastVisible: first,
    basis: undefined,
    lessons: lessonsOf(rows),
    draftRound: 0,
    lastPick: undefined,
    confirmations: 0,

    edit(edit, phrase) {
      const { rows, active, selection, histories, offer } = get();
      if (rows[active].brief?.locked) return;
      const before = {
        row: { ...rows[active], target: activeTarget(get()) },
        selection,
        history: histories[active] ?? NO_HISTORY,
      };
      const after = applyEdit(before, edit);
      if (after === before) return;
      set({
        rows: rows.with(active, logbook.write(after.row, entryFor(edit))),
        offer: carryOffer(offer, after.row.target!.text),
        dismissed: false,
        histories: withHistory(histories, active, after.history),
        selection: after.selection,
        phrase: phrase ?? phraseAt(after.row.target?.phrases ?? [], after.selection),
        menuItem: undefined,
      });
    },

    pick(choice) {
      const { phrase, edit, menuSpan: span, menuFilter } = get();
      if (phrase === undefined || get().rows[get().active].brief?.locked) return;
      const target = activeTarget(get());
      const [language, filterKeys] = [project.pair.to, [...menuFilter].length];
      if (span) edit({ ...placeEdge(target, span.chart, edgeWith(span, choice), language), filterKeys });
      else edit({ ...pickEdit(target, phrase, choice, language), filterKeys }, phrase);
      const { sourceStart, sourceEnd } = target.phrases[phrase];
      const { rows, active, lessons } = get();
      const lesson = lessonCount(lessons) + 1;
      set({
        lastPick: { sourceStart: span?.start ?? sourceStart, sourceEnd: span?.end ?? sourceEnd, text: choice.text },
        rows: rows.with(active, { ...rows[active], lesson }),
        lessons: withLesson(lessons, { row: active, number: lesson }),
      });
    },

    agree() {
      const { histories, active, selection, phrase, edit } = get();
      const agreement = agreementEdit(activeTarget(get()), histories[active] ?? NO_HISTORY, selection, project.pair.to);
      if (agreement) edit(agreement, phrase);
    },

    confirm() {
      if (!isShown(get(), get().active)) return;
      get().agree();
      if (activeTarget(get()).offeredSpace) get().edit(dropOfferedSpace(activeTarget(get())));
      const { rows, active, lessons, confirmations, basis = '', activate } = get();
      const { target } = rows[active];
      // A draft that was never shown cannot be confirmed.
      if (target && !rows[active].brief?.locked && target === shownTarget(get().project, rows[active])) {
        const lesson = lessonCount(lessons) + 1;
        const row = logbook.write({ ...rows[active], confirmed: true, lesson });
        set({
          rows: propagate(rows.with(active, row), row, { basis, lessons: lesson }),
          lessons: withLesson(lessons, { row: active, number: lesson }),
          confirmations: confirmations + 1,
          menuItem: undefined,
        });
      }
      const next = rows.findIndex(
        (row) => row.index > active && isShown(get(), row.index) && !row.confirmed && !row.brief?.locked,
      );
      activate(next < 0 ? stepShown(get(), 1) : next);
    },

    activate(row, caret = 0) {
      if (row !== get().active) get().agree();
      const { rows, active } = get();
      if (row === active || !rows[row]) return;
      const left = rows[active].log ? rows.with(active, logbook.write(rows[active])) : rows;
      // Passing through a row is no work on it.
      logbook.discard();
      const place = { active: row, selection: caretAt(caret), phrase: undefined, menuItem: undefined };
      set({ ...place, rows: left, offer: undefined, dismissed: false, composing: false });
    },

    select(selection) {
      const { start, end, passed } = get().selection;
      const sameSide = selection.passed?.start === passed?.start && selection.passed?.end === passed?.end;
      if (selection.start === start && selection.end === end && sameSide) return;
      logbook.note();
      set({ selection, phrase: phraseAt(activeTarget(get()).phrases, selection), menuItem: undefined });
    },

    stepPhrase(step) {
      const { phrases } = activeTarget(get());
      const phrase = adjacentPhrase(phrases, get().selection, get().phrase, step);
      if (phrase === undefined) return;
      set({ phrase, selection: { start: phrases[phrase].start, end: phrases[phrase].end }, menuItem: undefined });
    },

    openMenu(chosen) {
      get().agree();
      const { phrases } = activeTarget(get());
      const { selection } = get();
      const phrase =
        chosen ??
        get().phrase ??
        phraseAt(phrases, selection) ??
        adjacentPhrase(phrases, selection, undefined, selection.start === 0 ? 1 : -1);
      if (phrase !== undefined) set({ phrase, menuItem: 0, ...FRESH_MENU });
    },

    setMenuItem: (menuItem) => set({ menuItem }),
    setMenuFilter: (menuFilter) => set({ menuFilter, menuItem: 0, menuNotice: undefined }),
    note: (entry) => logbook.note(entry),

    eraseLog() {
      logbook.discard();
      set({ rows: get().rows.map((row) => (row.log ? { ...row, log: undefined } : row)) });
    },

    setStartsEmpty(startsEmpty) {
      const { project, rows, active } = get();
      const place = isUntouched(rows[active]) && { selection: caretAt(0), phrase: undefined, menuItem: undefined };
      set({ project: { ...project, startsEmpty }, dismissed: false, ...place });
    },

    setVisible: (firstVisible, lastVisible) => set({ firstVisible, lastVisible }),
    setBasis: (basis) => set({ basis }),
    updateProject: (changes) => set({ project: { ...get().project, ...changes } }),

    updateRows(changed) {
      const rows = [...get().rows];
      for (const row of changed) rows[row.index] = row;
      set({ rows });
    },

    setResources: (resources) => set({ project: { ...get().project, resources } }),

    redraft: (changes) =>
      set(({ project, rows, draftRound }) => ({
        project: { ...project, ...changes },
        rows: rows.map((row) => (isUntouched(row) ? { ...row, draft: undefined } : row)),
        faults: {},
        draftRound: draftRound + 1,
      })),

    receiveDrafts(indexes, outcomes, knew) {
      const rows = [...get().rows];
      const { active, phrase, menuItem, selection } = get();
      let { faults } = get();
      outcomes.forEach((outcome, at) => {
        const row = rows[indexes[at]];
        if ('fault' in outcome) return void (faults = { ...faults, [row.index]: outcome.fault });
        if (isHeldBack(get(), row)) return;
        // An open menu or a selection is the start of an edit, and the text must not change under it.
        const inUse = row.index === active && (menuItem !== undefined || selection.start < selection.end);
        const kept = row.draft !== undefined && (inUse || !isUntouched(row) || (row.knew?.lessons ?? 0) > knew.lessons);
        const draft = knew.bare ? { ...outcome.draft, phrases: [] } : outcome.draft;
        rows[row.index] = kept ? { ...row, knew } : { ...withDraft(row, draft), knew };
      });
      const [before, after] = [activeTarget(get()), activeTarget({ ...get(), rows })];
      const moved = before.text !== after.text || (phrase !== undefined && !after.phrases[phrase]);
      const caret = caretAt(Math.min(selection.start, after.text.length));
      set({
        rows,
        faults,
        basis: knew.basis,
        ...(moved && { selection: caret, phrase: undefined, menuItem: undefined }),
      });
    },

    setReferences: (references) =>
      set({ rows: get().rows.map((row) => ({ ...row, reference: references[row.index] })) }),
  }));
}

export const EditorContext = createContext<EditorStore | undefined>(undefined);

export function useEditorStore(): EditorStore {
  const store = useContext(EditorContext);
  if (!store) throw new Error('No project is open.');
  return store;
}

export const useEditor = <T>(selector: (state: EditorState) => T): T => useStore(useEditorStore(), selector);
