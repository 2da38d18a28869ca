import { createContext, useContext } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import type { Alternative } from '../../chart/draft.ts';
import {
  isUntouched,
  type Knowledge,
  type OpenedProject,
  type Project,
  type ResourceChoice,
  type Row,
  type Setup,
  type Target,
} from '../../storage/records.ts';
import type { Pick as MenuPick } from '../../translator/types.ts';
import type { DraftOutcome } from '../../worker/service.ts';
import { caretAt, type Range } from './change.ts';
import { applyEdit, type Edit, EMPTY_TARGET, type History, NO_HISTORY, withDraft } from './edit.ts';
import { type Lesson, lessonCount, lessonsOf, propagate, withLesson } from './lessons.ts';
import { adjacentPhrase, phraseAt } from './phrases.ts';
import { pickEdit } from './pick.ts';

export interface EditorState {
  project: Project;
  rows: readonly Row[];
  /** By row, so that undo survives leaving a segment. */
  histories: Readonly<Record<number, History>>;
  /** Why a row has no draft. */
  faults: Readonly<Record<number, string>>;
  active: number;
  selection: Range;
  /** The current phrase of the active row. The selection alone cannot tell empty phrases apart. */
  phrase: number | undefined;
  /** The highlighted item of the current phrase's menu, if that is open. */
  menuItem: number | undefined;
  /** The first row on the screen, where drafting starts. */
  firstVisible: number;
  lastVisible: number;
  /** The worker's name for the resources in use. Undefined until it has said. */
  basis: string | undefined;
  lessons: readonly Lesson[];
  /** Rises whenever the drafts made so far are out of date. */
  draftRound: number;
  lastPick: MenuPick | undefined;

  edit(edit: Edit, phrase?: number): void;
  pick(choice: Alternative): void;
  confirm(): void;
  activate(row: number, caret?: number): void;
  select(selection: Range): void;
  stepPhrase(step: 1 | -1): void;
  openMenu(phrase?: number): void;
  setMenuItem(item: number | undefined): void;
  setVisible(first: number, last: number): void;
  setBasis(basis: string): void;
  /** Has the untouched rows drafted again. */
  redraft(changes?: Partial<Setup>): void;
  setResources(resources: ResourceChoice[]): void;
  receiveDrafts(indexes: readonly number[], outcomes: readonly DraftOutcome[], knew: Knowledge): void;
  setReferences(references: readonly (string | undefined)[]): void;
}

export type EditorStore = StoreApi<EditorState>;

export const activeTarget = ({ rows, active }: EditorState): Target => rows[active]?.target ?? EMPTY_TARGET;

export function createEditorStore({ project, rows }: OpenedProject): EditorStore {
  const first = Math.max(
    0,
    rows.findIndex((row) => !row.confirmed),
  );
  return createStore<EditorState>((set, get) => ({
    project,
    rows,
    histories: {},
    faults: {},
    active: first,
    selection: caretAt(0),
    phrase: undefined,
    menuItem: undefined,
    firstVisible: first,
    lastVisible: first,
    basis: undefined,
    lessons: lessonsOf(rows),
    draftRound: 0,
    lastPick: undefined,

    edit(edit, phrase) {
      const { rows, active, selection, histories } = get();
      const before = { row: rows[active], selection, history: histories[active] ?? NO_HISTORY };
      const after = applyEdit(before, edit);
      if (after === before) return;
      set({
        rows: rows.with(active, after.row),
        histories: { ...histories, [active]: after.history },
        selection: after.selection,
        phrase: phrase ?? phraseAt(after.row.target?.phrases ?? [], after.selection),
        menuItem: undefined,
      });
    },

    pick(choice) {
      const { phrase, edit } = get();
      if (phrase === undefined) return;
      const target = activeTarget(get());
      edit(pickEdit(target, phrase, choice, project.pair.to), phrase);
      const { sourceStart, sourceEnd } = target.phrases[phrase];
      set({ lastPick: { sourceStart, sourceEnd, text: choice.text } });
    },

    confirm() {
      const { rows, active, lessons, basis = '', activate } = get();
      if (rows[active].target) {
        const lesson = lessonCount(lessons) + 1;
        const row = { ...rows[active], confirmed: true, lesson };
        set({
          rows: propagate(rows.with(active, row), row, { basis, lessons: lesson }),
          lessons: withLesson(lessons, { row: active, number: lesson }),
          menuItem: undefined,
        });
      }
      const next = rows.findIndex((row) => row.index > active && !row.confirmed);
      activate(next < 0 ? active + 1 : next);
    },

    activate(row, caret = 0) {
      if (row === get().active || !get().rows[row]) return;
      set({ active: row, selection: caretAt(caret), phrase: undefined, menuItem: undefined });
    },

    select(selection) {
      const { start, end } = get().selection;
      if (selection.start === start && selection.end === end) return;
      set({ selection, phrase: phraseAt(activeTarget(get()).phrases, selection), menuItem: undefined });
    },

    stepPhrase(step) {
      const { phrases } = activeTarget(get());
      const phrase = adjacentPhrase(phrases, get().selection, get().phrase, step);
      if (phrase === undefined) return;
      set({ phrase, selection: { start: phrases[phrase].start, end: phrases[phrase].end }, menuItem: undefined });
    },

    openMenu(chosen) {
      const { phrases } = activeTarget(get());
      const { selection } = get();
      const phrase =
        chosen ??
        get().phrase ??
        phraseAt(phrases, selection) ??
        adjacentPhrase(phrases, selection, undefined, selection.start === 0 ? 1 : -1);
      if (phrase !== undefined) set({ phrase, menuItem: 0 });
    },

    setMenuItem: (menuItem) => set({ menuItem }),
    setVisible: (firstVisible, lastVisible) => set({ firstVisible, lastVisible }),
    setBasis: (basis) => set({ basis }),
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
        // An open menu or a selection is the start of an edit, and the text must not change under it.
        const inUse = row.index === active && (menuItem !== undefined || selection.start < selection.end);
        const kept = row.draft !== undefined && (inUse || !isUntouched(row) || (row.knew?.lessons ?? 0) > knew.lessons);
        rows[row.index] = kept ? { ...row, knew } : { ...withDraft(row, outcome.draft), knew };
      });
      const [before, after] = [activeTarget(get()), rows[active].target ?? EMPTY_TARGET];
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
