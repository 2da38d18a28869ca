import type { Segment, Tag } from '../../text/segment.ts';
import { tagKey } from '../../text/tag-order.ts';
import { inlinesOf, segmentOf } from '../../text/tags.ts';

const FIRST_PRIVATE_USE = 0xe000;
/** CodeMirror takes these noncharacters for Arabic. Arrow keys in right-to-left text stick at any other chip. */
const RIGHT_TO_LEFT = { first: 0xfdd0, last: 0xfdef };

/**
 * In CodeMirror a tag is one private-use character, so the caret, deletion, selection and dragging treat it as they
 * do a letter. The characters never leave the view.
 */
export class ChipAlphabet {
  private readonly letters = new Map<string, string>();
  private readonly tags = new Map<string, Omit<Tag, 'at'>>();
  private next: number;

  /** `reserved` is the row's own text, which may use such characters for symbols. */
  constructor(
    private readonly reserved: string,
    direction: 'ltr' | 'rtl' = 'ltr',
  ) {
    this.next = direction === 'rtl' ? RIGHT_TO_LEFT.first : FIRST_PRIVATE_USE;
  }

  get isEmpty(): boolean {
    return this.tags.size === 0;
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
      const letter = String.fromCharCode(this.next);
      this.next = this.next === RIGHT_TO_LEFT.last ? FIRST_PRIVATE_USE : this.next + 1;
      if (this.reserved.includes(letter)) continue;
      this.letters.set(tagKey(tag), letter);
      this.tags.set(letter, tag);
    }
    return this.letters.get(tagKey(tag))!;
  }
}
