// Turns a paragraph's content into a segment with as few tags as will do.
import type { Segment, Tag } from '../../../text/segment.ts';
import { isMark, joinMarks, type Content, type Mark, type Markup, type Words, type Wrapper } from './content.ts';
import { describeFormat, type RunFormat } from './run-format.ts';

/** What a tag stands for. A standalone tag has only `open`. */
export interface Code {
  label: string;
  open: Markup;
  close?: Markup;
  /** Of the text within a pair. */
  format?: RunFormat;
  bounds?: string[];
  /** The source has a space beside it that the document has not. */
  padded?: boolean;
}

export interface Tagged {
  source: Segment;
  /** The format of text in no pair. */
  format: RunFormat;
  /** By tag id. */
  codes: Map<string, Code>;
}

const PLAIN: RunFormat = { traits: [], key: '', marksSpaces: false };
const isWords = (item: Content): item is Words => item.kind === 'words';

/** The look that most characters have, as its longest run has it. */
function dominantFormat(content: readonly Content[]): RunFormat | undefined {
  const looks = new Map<string, { total: number; longest: Words }>();
  for (const words of content.filter(isWords)) {
    const look = looks.get(words.format.key) ?? { total: 0, longest: words };
    look.total += words.text.trim().length;
    if (words.text.length > look.longest.text.length) look.longest = words;
    looks.set(words.format.key, look);
  }
  return [...looks.values()].sort((a, b) => b.total - a.total).at(0)?.longest.format;
}

/** A space whose format does not show takes that of its neighbours, or else the dominant one. */
function blendSpaces(content: readonly Content[], dominant: RunFormat): void {
  const all = content.filter(isWords);
  all.forEach((words, at) => {
    if (words.format.marksSpaces || words.text.trim()) return;
    const format = at > 0 && all[at - 1].format.key === all.at(at + 1)?.format.key ? all[at - 1].format : dominant;
    if (!format.marksSpaces) words.format = format;
  });
}

class Tagger {
  text = '';
  readonly tags: Tag[] = [];
  readonly codes = new Map<string, Code>();
  /** The first separator after the last word, until the next word comes. */
  private separator?: { code: Code; tag: number };
  private endsInWord = false;

  private open(code: Code, kind: Tag['kind'] = 'open'): string {
    const id = String(this.codes.size + 1);
    this.codes.set(id, code);
    this.tags.push({ id, kind, at: this.text.length });
    return id;
  }

  private close(id: string | undefined): void {
    if (id) this.tags.push({ id, kind: 'close', at: this.text.length });
  }

  private addText(text: string): void {
    // Engines do not see tags, and would take the words on both sides of a tab for one.
    if (this.separator && /^\S/.test(text)) {
      this.separator.code.padded = true;
      this.text += ' ';
      for (const tag of this.tags.slice(this.separator.tag)) tag.at++;
    }
    this.separator = undefined;
    this.endsInWord = /\S/.test(text[text.length - 1]);
    this.text += text;
  }

  private addMarks(marks: readonly Mark[]): void {
    if (marks.length === 0) return;
    const { markup, labels, bounds, separates } = joinMarks(marks);
    const code = { label: [...new Set(labels)].join(', ') || 'marker', open: markup, bounds };
    if (separates && this.endsInWord) this.separator ??= { code, tag: this.tags.length };
    this.open(code, 'standalone');
  }

  private addWrapper({ open, close, label, content }: Wrapper, outside: RunFormat): void {
    const [only] = content;
    if (content.length === 1 && only.kind === 'wrapper') {
      const both = {
        open: [...open, ...only.open],
        close: [...only.close, ...close],
        label: `${label}, ${only.label}`,
      };
      this.addWrapper({ ...only, ...both }, outside);
      return;
    }
    // A link and its blue underline are one pair.
    const format = dominantFormat(content) ?? outside;
    const id = this.open({ label, open, close, format });
    this.add(content, format);
    this.close(id);
  }

  add(content: readonly Content[], dominant: RunFormat): void {
    blendSpaces(content, dominant);
    let key = dominant.key;
    let pair: string | undefined;
    let marks: Mark[] = [];
    for (const item of content) {
      if (isMark(item)) {
        marks.push(item);
        continue;
      }
      const format = isWords(item) ? item.format : dominant;
      if (format.key !== key) this.close(pair);
      this.addMarks(marks);
      marks = [];
      if (format.key !== key) {
        key = format.key;
        pair =
          key === dominant.key ? undefined : this.open({ label: describeFormat(format, dominant), open: [], format });
      }
      if (isWords(item)) this.addText(item.text);
      else this.addWrapper(item, dominant);
    }
    this.close(pair);
    this.addMarks(marks);
  }
}

export function tagContent(content: readonly Content[]): Tagged {
  const format = dominantFormat(content) ?? PLAIN;
  const tagger = new Tagger();
  tagger.add(content, format);
  return { source: { text: tagger.text, tags: tagger.tags }, format, codes: tagger.codes };
}
