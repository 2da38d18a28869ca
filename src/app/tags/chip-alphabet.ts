import type { Segment, Tag } from '../../text/segment.ts';
import { tagKey } from '../../text/tag-order.ts';
import { inlinesOf, segmentOf } from '../../text/tags.ts';

const FIRST_PRIVATE_USE = 0xe000;

/**
 * In CodeMirror a tag is one private-use character, so the caret, deletion, selection and dragging treat it as they
 * do a letter. The characters never leave the view.
 */
export class ChipAlphabet {
  private readonly letters = new Map<string, string>();
  private readonly tags = new Map<string, Omit<Tag, 'at'>>();
  private next = FIRST_PRIVATE_USE;

  /** `reserved` is the row's own text, which may use such characters for symbols. */
  constructor(private readonly reserved: string) {}

  get isEmpty(): boolean {
    return this.tags.size === 0;
  }

  tagOf(letter: string): Omit<Tag, 'at'> | undefined {
    return this.tags.get(letter);
  }

  write(segment: Segment): string {
    return inlinesOf(segment)
      .map((inline) => (typeof inline === 'string' ? inline : this.letterOf(inline)))
      .join('');
  }

  read(written: string): Segment {
    if (this.isEmpty) return { text: written, tags: [] };
    return segmentOf([...written].map((letter) => this.tags.get(letter) ?? letter));
  }

  private letterOf(tag: Omit<Tag, 'at'>): string {
    while (!this.letters.has(tagKey(tag))) {
      const letter = String.fromCharCode(this.next++);
      if (this.reserved.includes(letter)) continue;
      this.letters.set(tagKey(tag), letter);
      this.tags.set(letter, tag);
    }
    return this.letters.get(tagKey(tag))!;
  }
}
