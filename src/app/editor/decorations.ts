import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, Direction, EditorView, WidgetType } from '@codemirror/view';
import type { Target } from '../../storage/records.ts';
import { originOf } from '../editing/phrases.ts';
import { toEditor } from '../tags/places.ts';
import { phraseAttributes } from './origin.ts';
import { findPlaceholders } from '../../text/placeholders.ts';

/** A chip, or a phrase that was left out, since a mark cannot be empty. */
export class EmptySpan extends WidgetType {
  constructor(private readonly attributes: Record<string, string>) {
    super();
  }

  override eq(other: EmptySpan): boolean {
    return JSON.stringify(other.attributes) === JSON.stringify(this.attributes);
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    const element = document.createElement('span');
    for (const [name, value] of Object.entries(this.attributes)) element.setAttribute(name, value);
    return element;
  }
}

export function decoratePhrases({ phrases, tags }: Target, current: number | undefined): DecorationSet {
  const ranges = phrases.map((phrase, index) => {
    const attributes = {
      ...phraseAttributes(originOf(phrase), index),
      class: index === current ? 'phrase current' : 'phrase',
    };
    const { start, end } = toEditor(tags, phrase);
    return start < end
      ? Decoration.mark({ attributes }).range(start, end)
      : Decoration.widget({ widget: new EmptySpan(attributes), side: -1 }).range(start);
  });
  return Decoration.set(ranges, true);
}

export const showPhrases = StateEffect.define<DecorationSet>();

export const phraseField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (shown, { effects, changes }) =>
    effects.find((effect) => effect.is(showPhrases))?.value ?? shown.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const leftToRight = Decoration.mark({ tagName: 'bdi', attributes: { dir: 'ltr' }, bidiIsolate: Direction.LTR });

const isolates = (view: EditorView): DecorationSet =>
  Decoration.set(findPlaceholders(view.state.doc.toString()).map(({ start, end }) => leftToRight.range(start, end)));

export const isolatedPlaceholders: Extension = [
  EditorView.outerDecorations.of(isolates),
  EditorView.bidiIsolatedRanges.of(isolates),
];
