import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, Direction, EditorView, WidgetType } from '@codemirror/view';
import type { TargetPhrase } from '../../storage/records.ts';
import { originOf } from '../editing/phrases.ts';
import { phraseAttributes } from './origin.ts';
import { findPlaceholders } from './placeholders.ts';

/** A mark cannot be empty, so a phrase that was left out is a widget. */
class EmptyPhrase extends WidgetType {
  constructor(private readonly attributes: Record<string, string>) {
    super();
  }

  override eq(other: EmptyPhrase): boolean {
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

export function decoratePhrases(phrases: readonly TargetPhrase[], current: number | undefined): DecorationSet {
  const ranges = phrases.map((phrase, index) => {
    const attributes = {
      ...phraseAttributes(originOf(phrase), index),
      class: index === current ? 'phrase current' : 'phrase',
    };
    return phrase.start < phrase.end
      ? Decoration.mark({ attributes }).range(phrase.start, phrase.end)
      : Decoration.widget({ widget: new EmptyPhrase(attributes), side: -1 }).range(phrase.start);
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
