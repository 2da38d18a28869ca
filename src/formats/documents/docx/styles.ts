// What the styles say that matters to a translator: which text is hidden, and the document's language.
import { walkXml, type PlacedElement } from '../placed-xml.ts';
import { attributeOf, childOf, isOn } from './elements.ts';

const LONGEST_CHAIN = 50;

export class Styles {
  /** The `w:lang` of text that has none of its own. */
  language?: PlacedElement;
  private readonly byId = new Map<string | undefined, { basedOn?: string; hidden?: boolean }>();

  constructor(xml?: string) {
    if (!xml) return;
    walkXml(xml, {
      isUnit: ({ name }) => name === 'style' || name === 'rPrDefault',
      onUnit: (style) => {
        const properties = childOf(style, 'rPr');
        const isDefault =
          attributeOf(style, 'type') === 'paragraph' && /1|true/.test(attributeOf(style, 'default') ?? '');
        if (style.name === 'rPrDefault' || isDefault) this.language = childOf(properties, 'lang') ?? this.language;
        const [basedOn, hidden] = [attributeOf(childOf(style, 'basedOn')), isOn(childOf(properties, 'vanish'))];
        this.byId.set(attributeOf(style, 'styleId'), { basedOn, hidden });
      },
    });
  }

  hides(id: string | undefined): boolean {
    for (let step = 0; id !== undefined && step < LONGEST_CHAIN; step++) {
      const style = this.byId.get(id);
      if (style?.hidden !== undefined) return style.hidden;
      id = style?.basedOn;
    }
    return false;
  }
}
