import type { Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, Direction, EditorView } from '@codemirror/view';
import type { Tag } from '../../text/segment.ts';
import { EmptySpan } from '../editor/decorations.ts';
import type { ChipAlphabet } from './chip-alphabet.ts';
import { chipAttributes, type ChipRow } from './chip.ts';

const RIGHT_TO_LEFT = Decoration.mark({ bidiIsolate: Direction.RTL });
const LEFT_TO_RIGHT = Decoration.mark({ bidiIsolate: Direction.LTR });

/** Draws the alphabet's characters as chips. */
export function chips(alphabet: ChipAlphabet, row: ChipRow, direction: 'ltr' | 'rtl'): Extension {
  const decorate = (written: string, draw: (tag: Tag) => Decoration): DecorationSet =>
    Decoration.set(alphabet.read(written).tags.map((tag, n) => draw(tag).range(tag.at + n, tag.at + n + 1)));
  const chip = (tag: Tag): Decoration =>
    Decoration.replace({ widget: new EmptySpan({ class: 'chip', ...chipAttributes(tag, row) }) });
  const isolate = direction === 'rtl' ? RIGHT_TO_LEFT : LEFT_TO_RIGHT;
  return [
    EditorView.decorations.compute(['doc'], ({ doc }) => decorate(doc.toString(), chip)),
    // The browser lays a chip out as a neutral character, and the arrow keys must agree.
    EditorView.bidiIsolatedRanges.compute(['doc'], ({ doc }) => decorate(doc.toString(), () => isolate)),
  ];
}

/** The clipboard gets text alone. Pasted back into the same editor, it has its chips again. */
export function chipClipboard(alphabet: ChipAlphabet, clean: (text: string) => string): Extension {
  let copied: { written: string; text: string } | undefined;
  return [
    EditorView.clipboardOutputFilter.of((written) => (copied = { written, text: alphabet.read(written).text }).text),
    EditorView.clipboardInputFilter.of((text) =>
      text.replaceAll('\r\n', '\n') === copied?.text ? clean(copied.written) : clean(alphabet.read(text).text),
    ),
  ];
}
