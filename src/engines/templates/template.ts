import { InputError } from '../../text/input-error.ts';
import { alignedWords, type AlignedWord } from '../matches/aligned-text.ts';

/** A name or a noun phrase may stand for each other; a number only for a number. */
export type SlotKind = 'name' | 'number' | 'phrase';

export interface TemplateSlot {
  kind: SlotKind;
  /** The article that it had in the unit, which another filler may take. */
  article?: string;
  /** What filled it in the unit: the keys of its tokens, and their translation with sources counted from its start. */
  keys: string[];
  words: AlignedWord[];
}

/** A sentence or clause and its translation, with slots. Plain data. */
export interface Template {
  /** As the translator reads them: `X1 访问了 X2` and `X1 visited X2`. */
  source: string;
  target: string;
  /** A token's key, or the number of a slot from 0. */
  items: (string | number)[];
  /** The sources of a word are positions in `items`. */
  words: (AlignedWord | number)[];
  slots: TemplateSlot[];
  origin: { memory: string; source: string; target: string };
}

/** What the translator has done to a template. It holds the template, so that a correction outlives the memory. */
export interface TemplateChange {
  template: Template;
  correction?: string;
  disabled?: boolean;
}

export const SLOT_NAME = /\bX(\d+)\b/;
export const slotName = (slot: number): string => `X${slot + 1}`;
export const templateKey = ({ source, target }: Template): string => `${source} → ${target}`;

/** The template with another target, which must have each slot once. */
export function correctTemplate(template: Template, target: string): Template {
  const pieces = target.trim().replace(/\s+/g, ' ').split(SLOT_NAME);
  const used = pieces.filter((_, i) => i % 2 === 1).map((number) => `X${number}`);
  const names = template.slots.map((_, slot) => slotName(slot));
  const unknown = used.find((name) => !names.includes(name));
  if (unknown) throw new InputError(`This template has no ${unknown}. Its slots are ${names.join(', ')}.`);
  for (const name of names) {
    const times = used.filter((other) => other === name).length;
    if (times === 0) throw new InputError(`The translation lacks ${name}, so those words would be lost.`);
    if (times > 1) throw new InputError(`The translation has ${name} more than once.`);
  }
  const learned = template.words.filter((word) => typeof word !== 'number');
  const fixed = template.items.flatMap((item, at) => (typeof item === 'number' ? [] : at));
  // A new word is taken to translate what no remaining word does.
  const kept = learned.filter(({ text }) => target.includes(text)).flatMap(({ sources }) => sources);
  const free = fixed.filter((at) => !kept.includes(at));
  const words = pieces.flatMap((piece, i): Template['words'] =>
    i % 2 === 1
      ? [Number(piece) - 1]
      : alignedWords(piece, []).map((word) => ({
          ...word,
          sources: learned.find(({ text }) => text === word.text)?.sources ?? free,
        })),
  );
  return { ...template, target: target.trim(), words };
}
