import { insertNewline, standardKeymap } from '@codemirror/commands';
import { Compartment, EditorState, type Extension, type Transaction, type TransactionSpec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Row } from '../../storage/records.ts';
import { type TextChange, difference } from '../../text/change.ts';
import type { Tag } from '../../text/segment.ts';
import { activeTarget } from '../editing/document.ts';
import type { TextEdit } from '../editing/edit.ts';
import type { EditorStore } from '../editing/store.ts';
import { MENU_ID, menuItemId } from '../menu/ids.ts';
import { ChipAlphabet } from '../tags/chip-alphabet.ts';
import { chipClipboard, chips } from '../tags/chip-view.ts';
import { fromEditor, type TaggedRange, toEditor } from '../tags/places.ts';
import { ghostText } from '../type-ahead/ghost.ts';
import { currentOffer } from '../type-ahead/offer.ts';
import { decoratePhrases, isolatedPlaceholders, phraseField, showPhrases } from './decorations.ts';
import { directionOf } from './direction.ts';
import { phraseUnder } from './origin.ts';
import { dragPhrase, isDraggable } from './phrase-drag.ts';

/** The source describes the translation's field, so a screen reader says it on entering a segment. */
export const ACTIVE_SOURCE_ID = 'active-source';

const selectionOf = ({ selection }: EditorState, tags: readonly Tag[]): TaggedRange =>
  fromEditor(tags, { start: selection.main.from, end: selection.main.to });

function editOf(transaction: Transaction, alphabet: ChipAlphabet, oldTags: readonly Tag[]): TextEdit {
  const changes: TextChange[] = [];
  transaction.changes.iterChanges((start, end, _start, _end, written) => {
    const { start: from, end: to } = fromEditor(oldTags, { start, end });
    const insert = alphabet.read(written.toString()).text;
    if (from < to || insert) changes.push({ from, to, insert });
  });
  const { tags } = alphabet.read(transaction.newDoc.toString());
  const pasted = ['input.paste', 'input.drop', 'move.drop', 'delete.cut'].some((event) =>
    transaction.isUserEvent(event),
  );
  const kind = pasted ? 'paste' : transaction.isUserEvent('input.type.compose') ? 'composition' : 'key';
  return { kind, changes, tags, selection: selectionOf(transaction.state, tags) };
}

/** A segment is one run of text, unless its source has a line break or it is a subtitle. */
const takesLineBreaks = ({ source, brief }: Row): boolean => source.text.includes('\n') || brief?.cue !== undefined;

function behaviour(store: EditorStore, row: number, alphabet: ChipAlphabet): Extension {
  const { project, rows } = store.getState();
  const direction = directionOf(project.pair.to);
  const breaks = takesLineBreaks(rows[row]);
  const enter = (view: EditorView): boolean => (breaks && !view.state.readOnly && insertNewline(view)) || true;
  return [
    EditorState.readOnly.of(rows[row].brief?.locked === true),
    chips(alphabet, rows[row], direction),
    phraseField,
    isolatedPlaceholders,
    EditorView.lineWrapping,
    // Otherwise CodeMirror rewrites CRLF, and its offsets part from the store's.
    EditorState.lineSeparator.of('\n'),
    chipClipboard(alphabet, (text) => (breaks ? text.replace(/\r\n?/g, '\n') : text.replace(/[\r\n]+/g, ' '))),
    keymap.of([{ key: 'Enter', run: enter, shift: enter }, ...standardKeymap]),
    EditorView.contentAttributes.of({
      'aria-label': `Translation of segment ${row + 1}`,
      'aria-describedby': ACTIVE_SOURCE_ID,
      lang: project.pair.to,
      dir: direction,
      spellcheck: 'true',
      tabindex: '0',
    }),
    EditorView.domEventHandlers({
      // Not `click`: pressing redraws the phrase as the current one, and the click then has no phrase as its target.
      mousedown(event, view) {
        const phrase = phraseUnder(event.target);
        if (phrase === undefined || event.button !== 0) return false;
        if (event.detail === 1 && !event.shiftKey && isDraggable(store, phrase)) {
          dragPhrase(store, view, phrase, event);
          return true;
        }
        // A drag or a double click is a selection, not a request for the menu.
        const release = (): void => {
          if (view.state.selection.main.empty) store.getState().openMenu(phrase);
          store.setState({ pressed: false });
        };
        store.setState({ pressed: true });
        addEventListener('mouseup', release, { once: true });
        return false;
      },
      compositionstart: () => store.setState({ composing: true, offer: undefined }),
      compositionend: () => store.setState({ composing: false }),
      blur: () => store.getState().setMenuItem(undefined),
      // Undo from the browser's own menus.
      beforeinput({ inputType }) {
        if (inputType !== 'historyUndo' && inputType !== 'historyRedo') return false;
        store.getState().edit({ kind: inputType === 'historyUndo' ? 'undo' : 'redo' });
        return true;
      },
    }),
  ];
}

const menuAttributes = (item: number | undefined): Extension =>
  item === undefined
    ? []
    : EditorView.contentAttributes.of({ 'aria-controls': MENU_ID, 'aria-activedescendant': menuItemId(item) });

/**
 * Shows a row of the store in CodeMirror, and returns the function that takes it down. The store owns the text and
 * the history: the view reports what the translator does, and is then brought into line with the result.
 */
export function mountTargetView(parent: HTMLElement, store: EditorStore, row: number): () => void {
  const menu = new Compartment();
  const ghost = new Compartment();
  const { source, target } = store.getState().rows[row];
  const alphabet = new ChipAlphabet(source.text + (target?.text ?? ''), directionOf(store.getState().project.pair.to));
  let reporting = false;

  const catchUp = (shown: EditorState): TransactionSpec => {
    const state = store.getState();
    const target = activeTarget(state);
    const changes = difference(shown.doc.toString(), alphabet.write(target));
    const { start, end } = toEditor(target.tags, state.selection);
    const moved = changes.length > 0 || start !== shown.selection.main.from || end !== shown.selection.main.to;
    return {
      changes,
      selection: moved ? { anchor: start, head: end } : undefined,
      scrollIntoView: moved && state.phrase !== undefined,
      effects: [
        showPhrases.of(decoratePhrases(target, state.phrase)),
        menu.reconfigure(menuAttributes(state.menuItem)),
        ghost.reconfigure(ghostText(currentOffer(state), end)),
      ],
    };
  };

  const blank = EditorState.create({ extensions: [behaviour(store, row, alphabet), menu.of([]), ghost.of([])] });
  const view: EditorView = new EditorView({
    parent,
    state: blank.update(catchUp(blank)).state,
    dispatchTransactions(transactions) {
      if (store.getState().active !== row) return view.update(transactions);
      reporting = true;
      for (const transaction of transactions) {
        const { tags } = activeTarget(store.getState());
        if (transaction.docChanged) store.getState().edit(editOf(transaction, alphabet, tags));
        else if (transaction.selection) store.getState().select(selectionOf(transaction.state, tags));
      }
      reporting = false;
      // One update for the text and its brackets: redrawing twice would disturb an open composition.
      const shown = transactions.at(-1)?.state ?? view.state;
      view.update([...transactions, shown.update(catchUp(shown))]);
    },
  });

  const unsubscribe = store.subscribe((state, before) => {
    const changed =
      activeTarget(state) !== activeTarget(before) ||
      state.selection !== before.selection ||
      state.phrase !== before.phrase ||
      state.menuItem !== before.menuItem ||
      currentOffer(state) !== currentOffer(before);
    if (changed && !reporting && state.active === row) view.update([view.state.update(catchUp(view.state))]);
  });
  // Typing into the filter changes the active row, and must go on.
  if (!document.activeElement?.closest('[data-keeps-focus]')) view.focus();

  return () => {
    unsubscribe();
    view.destroy();
  };
}

const activeView = (): EditorView | null => {
  const element = document.querySelector<HTMLElement>('.target .cm-editor');
  return element && EditorView.findFromDOM(element);
};

export function focusTarget(): void {
  const view = activeView();
  view?.focus();
  // In a small window the segments scroll away as the panes under them are used.
  view?.dom.closest('.grid')?.scrollIntoView({ block: 'nearest' });
}

export const isInTarget = (element: EventTarget | null): boolean =>
  element instanceof Node && (activeView()?.dom.contains(element) ?? false);

export const phraseElement = (index: number): Element | undefined =>
  activeView()?.contentDOM.querySelector(`[data-phrase="${index}"]`) ?? undefined;
