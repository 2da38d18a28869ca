import { type Extension } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import type { Offer } from './offer.ts';

/** The style sheet draws the text from attributes, so it can never be selected, copied or counted. */
class Ghost extends WidgetType {
  constructor(private readonly offer: Offer) {
    super();
  }

  override eq({ offer }: Ghost): boolean {
    return offer.word === this.offer.word && offer.suggestion === this.offer.suggestion;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    const { word, suggestion, beyond } = this.offer;
    const element = document.createElement('span');
    element.className = 'ghost';
    element.dataset.word = word;
    element.dataset.rest = suggestion.slice(word.length);
    if (!beyond) return element;
    const both = document.createElement('span');
    const far = Object.assign(document.createElement('span'), { className: 'ghost-beyond' });
    far.dataset.rest = beyond;
    both.append(element, far);
    return both;
  }
}

/** `at` is the caret's place in the editor, which counts chips too. */
export function ghostText(offer: Offer | undefined, at: number): Extension {
  if (!offer) return [];
  const widget = Decoration.widget({ widget: new Ghost(offer), side: 1 }).range(at);
  return [
    EditorView.decorations.of(Decoration.set(offer.word ? widget : [])),
    EditorView.contentAttributes.of({
      'aria-autocomplete': 'inline',
      // The length of the text that the worker has answered for, even if it had nothing to offer.
      ...(!offer.carried && { 'data-answered': String(offer.prefix.length) }),
    }),
  ];
}
