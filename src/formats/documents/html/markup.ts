// The tags of a page, as they are written. A tree would move, invent and drop tags, and could not be patched.
import { Tokenizer, TokenizerMode, type Token, type TokenHandler } from 'parse5';
import type { TextRange } from '../../../text/change.ts';
import { InputError } from '../../../text/input-error.ts';

/** Its range is that of the value, inside any quotes. */
export interface Attribute extends TextRange {
  value: string;
  quote: string;
}

export interface Markup extends TextRange {
  kind: 'start' | 'end' | 'comment' | 'doctype';
  name: string;
  selfClosing: boolean;
  attributes: Map<string, Attribute>;
}

/** Noncharacters that cover template code: one for its first character, the other for each of the rest. */
export const MASKED = /\ufdd0\ufdd1*/g;
const TEMPLATE_START = /<\?|<%|<!\[CDATA\[|<!DOCTYPE[^<>[]{0,300}\[|\{\{[^{}]{0,300}\}\}\}?|\{%[^{}]{0,300}%\}/g;
const CLOSERS: Record<string, string> = { '<?': '?>', '<%': '%>', '<![': ']]>', '<!D': ']>' };
const MAX_ATTRIBUTES = 500;

/** Covers server-side and template code, which may hold `>` and quotes, with as many characters of a mask. */
export function maskTemplates(text: string): string {
  const unclosed = new Set<string>();
  let masked = '';
  for (const { 0: opener, index } of text.matchAll(TEMPLATE_START)) {
    const closer = CLOSERS[opener.slice(0, 3)] ?? '';
    if (index < masked.length || unclosed.has(closer)) continue;
    let end = text.indexOf(closer, index + opener.length) + closer.length;
    // PHP at the end of a file needs no closer.
    if (end < index + opener.length && text.startsWith('<?php', index)) end = text.length;
    if (end < index + opener.length) unclosed.add(closer);
    else masked += text.slice(masked.length, index) + '\ufdd0'.padEnd(end - index, '\ufdd1');
  }
  return masked + text.slice(masked.length);
}

const ignore = (): void => undefined;
const IGNORING: TokenHandler = {
  ...{ onComment: ignore, onDoctype: ignore, onStartTag: ignore, onEndTag: ignore, onEof: ignore },
  ...{ onCharacter: ignore, onNullCharacter: ignore, onWhitespaceCharacter: ignore },
};

export function decodeEntities(raw: string): string {
  if (!raw.includes('&')) return raw;
  let text = '';
  const add = ({ chars }: Token.CharacterToken): void => void (text += chars);
  const tokenizer = new Tokenizer({}, { ...IGNORING, onCharacter: add, onWhitespaceCharacter: add });
  tokenizer.write(raw.replaceAll('<', '&lt;'), true);
  return text;
}

/** parse5 compares each attribute of a tag with all those before it. */
class BoundedTokenizer extends Tokenizer {
  protected override _leaveAttrName(): void {
    if ((this.currentToken as Token.TagToken).attrs.length >= MAX_ATTRIBUTES)
      throw new InputError(
        `Line ${this.preprocessor.line} has a tag with more than the limit of ${MAX_ATTRIBUTES} attributes.`,
      );
    super._leaveAttrName();
  }
}

const TEXT_MODES = new Map<string, Tokenizer['state']>([
  ['script', TokenizerMode.SCRIPT_DATA],
  ['plaintext', TokenizerMode.PLAINTEXT],
  ...['title', 'textarea'].map((name) => [name, TokenizerMode.RCDATA] as const),
  ...['style', 'xmp', 'noembed'].map((name) => [name, TokenizerMode.RAWTEXT] as const),
]);

function attributesOf({ attrs, location }: Token.TagToken, text: string, offset: number): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const { name, value } of attrs) {
    const nameEnd = (location as Token.LocationWithAttributes).attrs![name].startOffset + name.length;
    const written = /\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r >]*))/dy;
    written.lastIndex = nameEnd;
    const match = written.exec(text);
    const [start, end] = match?.indices?.slice(1).find(Boolean) ?? [nameEnd, nameEnd];
    const quote = match && match[3] === undefined ? text[end] : '';
    attributes.set(name, { value, quote, start: offset + start, end: offset + end });
  }
  return attributes;
}

/** Visits the markup of a masked text in order, with `offset` added to its places. What lies between is text. */
export function scanMarkup(text: string, offset: number, visit: (markup: Markup) => void): void {
  const emit = (kind: Markup['kind'], token: Token.Token, tag?: Token.TagToken): void =>
    visit({
      kind,
      name: tag?.tagName ?? '',
      selfClosing: tag?.selfClosing ?? false,
      attributes: tag ? attributesOf(tag, text, offset) : new Map(),
      start: offset + token.location!.startOffset,
      end: offset + Math.min(token.location!.endOffset, text.length),
    });
  const tokenizer: Tokenizer = new BoundedTokenizer(
    { sourceCodeLocationInfo: true },
    {
      ...IGNORING,
      onComment: (token) => emit('comment', token),
      onDoctype: (token) => emit('doctype', token),
      onEndTag: (token) => emit('end', token, token),
      onStartTag(token) {
        if (!token.selfClosing) tokenizer.state = TEXT_MODES.get(token.tagName) ?? tokenizer.state;
        emit('start', token, token);
      },
    },
  );
  tokenizer.write(text, true);
}
