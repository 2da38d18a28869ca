import { standardKeymap } from '@codemirror/commands';
import { Compartment, EditorState, type Extension, type Transaction, type TransactionSpec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { type TextChange, difference, type TextRange } from '../../text/change.ts';
import { activeTarget } from '../editing/document.ts';
import type { TextEdit } from '../editing/edit.ts';
import type { EditorStore } from '../editing/store.ts';
import { MENU_ID, menuItemId } from '../menu/ids.ts';
import { ghostText } from '../type-ahead/ghost.ts';
import { currentOffer } from '../type-ahead/offer.ts';
import { decoratePhrases, isolatedPlaceholders, phraseField, showPhrases } from './decorations.ts';
import { phraseUnder } from './origin.ts';
import { dragPhrase, isDraggable } from './phrase-drag.ts';

const selectionOf = ({ selection }: EditorState): TextRange => ({ start: selection.main.from, end: selection.main.to });

function editOf(transaction: Transaction): TextEdit {
  const changes: TextChange[] = [];
  transaction.changes.iterChanges((from, to, _from, _to, insert) =>
    changes.push({ from, to, insert: insert.toString() }),
  );
  const pasted = ['input.paste', 'input.drop', 'move.drop', 'delete.cut'].some((event) =>
    transaction.isUserEvent(event),
  );
  const kind = pasted ? 'paste' : transaction.isUserEvent('input.type.compose') ? 'composition' : 'key';
  return { kind, changes, selection: selectionOf(transaction.state) };
}

function behaviour(store: EditorStore, row: number): Extension {
  return [
    phraseField,
    isolatedPlaceholders,
    EditorView.lineWrapping,
    // Otherwise CodeMirror rewrites CRLF, and its offsets part from the store's.
    EditorState.lineSeparator.of('\n'),
    // A segment is one run of text: paragraphs come from the source.
    EditorView.clipboardInputFilter.of((text) => text.replace(/[\r\n]+/g, ' ')),
    keymap.of([{ key: 'Enter', run: () => true, shift: () => true }, ...standardKeymap]),
    EditorView.contentAttributes.of({
      'aria-label': `Translation of segment ${row + 1}`,
      lang: store.getState().project.pair.to,
      dir: 'auto',
      spellcheck: 'false',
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
  let reporting = false;

  const catchUp = (shown: EditorState): TransactionSpec => {
    const state = store.getState();
    const { text, phrases } = activeTarget(state);
    const changes = difference(shown.doc.toString(), text);
    const { start, end } = state.selection;
    const moved = changes.length > 0 || start !== shown.selection.main.from || end !== shown.selection.main.to;
    return {
      changes,
      selection: moved ? { anchor: start, head: end } : undefined,
      scrollIntoView: moved && state.phrase !== undefined,
      effects: [
        showPhrases.of(decoratePhrases(phrases, state.phrase)),
        menu.reconfigure(menuAttributes(state.menuItem)),
        ghost.reconfigure(ghostText(currentOffer(state))),
      ],
    };
  };

  const blank = EditorState.create({ extensions: [behaviour(store, row), menu.of([]), ghost.of([])] });
  const view: EditorView = new EditorView({
    parent,
    state: blank.update(catchUp(blank)).state,
    dispatchTransactions(transactions) {
      if (store.getState().active !== row) return view.update(transactions);
      reporting = true;
      for (const transaction of transactions) {
        if (transaction.docChanged) store.getState().edit(editOf(transaction));
        else if (transaction.selection) store.getState().select(selectionOf(transaction.state));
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
  view.focus();

  return () => {
    unsubscribe();
    view.destroy();
  };
}

const activeView = (): EditorView | null => {
  const element = document.querySelector<HTMLElement>('.target .cm-editor');
  return element && EditorView.findFromDOM(element);
};

export const focusTarget = (): void => activeView()?.focus();

export const isInTarget = (element: EventTarget | null): boolean =>
  element instanceof Node && (activeView()?.dom.contains(element) ?? false);

export const phraseElement = (index: number): Element | undefined =>
  activeView()?.contentDOM.querySelector(`[data-phrase="${index}"]`) ?? undefined;
