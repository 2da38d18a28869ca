import type { TextRange } from '../../text/change.ts';
import { shownTarget } from '../editing/document.ts';
import { EMPTY_TARGET } from '../editing/edit.ts';
import type { EditorState } from '../editing/store.ts';

export interface SelectedWords {
  /** The side on which the translator selected. The other side's words are those of the same phrases. */
  side: 'source' | 'target';
  source: string;
  target: string;
}

const overlap = (a: TextRange, b: TextRange): boolean => a.start < b.end && b.start < a.end;

const spanned = (text: string, ranges: readonly TextRange[]): string =>
  text.slice(Math.min(...ranges.map(({ start }) => start)), Math.max(0, ...ranges.map(({ end }) => end))).trim();

/** The browser's selection, if it starts in a row's source. */
function sourceSelection(): (TextRange & { row: number }) | undefined {
  const selection = getSelection();
  if (!selection || selection.isCollapsed) return undefined;
  const range = selection.getRangeAt(0);
  const node = range.startContainer;
  const cell = (node instanceof Element ? node : node.parentElement)?.closest('.source');
  if (!cell) return undefined;
  const before = document.createRange();
  before.setStart(cell, 0);
  before.setEnd(node, range.startOffset);
  const start = before.toString().length;
  return {
    row: Number(cell.parentElement!.getAttribute('aria-rowindex')) - 1,
    start,
    end: start + range.toString().length,
  };
}

/** What is selected in the source or the translation; with no selection, the current phrase. */
export function selectedWords(state: EditorState): SelectedWords {
  const { rows, active, selection, phrase } = state;
  const inSource = sourceSelection();
  const row = rows[inSource?.row ?? active];
  const [source, target] = [row.source, shownTarget(state.project, row) ?? EMPTY_TARGET];
  const inTarget = selection.start < selection.end && (inSource?.row ?? active) === active ? selection : undefined;
  const phrases = target.phrases.filter((each, index) =>
    inSource
      ? overlap({ start: each.sourceStart, end: each.sourceEnd }, inSource)
      : inTarget
        ? overlap(each, inTarget)
        : index === phrase,
  );
  const sourceSpans = phrases.map((each) => ({ start: each.sourceStart, end: each.sourceEnd }));
  return {
    side: inTarget && !inSource ? 'target' : 'source',
    source: spanned(source.text, inSource ? [inSource] : sourceSpans),
    target: spanned(target.text, inTarget ? [inTarget] : phrases),
  };
}
