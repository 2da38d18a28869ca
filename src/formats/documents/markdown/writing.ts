// A translation as Markdown in which text stays text and tags still render.
import type { Nodes } from 'mdast';
import type { Code, Copy } from '../html/passages.ts';
import { parseMarkdown, rangeOf } from './syntax.ts';

export interface MarkdownCode extends Code {
  /** For emphasis: the HTML element that does the same where its marks would not. */
  element?: string;
  /** Written in place of the original markup. */
  markup?: string;
  /** For a bare address, which is a link only between spaces: where it leads. */
  address?: string;
}

type Piece = string | MarkdownCode;

const SYNTAX_MARK = /[\\`*[\]<|~]|&(?=#?\w+;|$)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\/\/)|(?<=www)\.|(?<=\S)@/giu;

export const escapeMarkdown = (text: string): string => text.replace(SYNTAX_MARK, '\\$&');

/** Marks do not open before a space or close after one, so such a space goes outside. */
function withSpacesOutside(pieces: readonly Piece[]): Piece[] {
  const items = pieces.flatMap<Piece>((piece) =>
    typeof piece === 'string' ? (piece.match(/\s|\S(?:.*\S)?/gs) ?? []) : piece,
  );
  const isSpace = (piece?: Piece): boolean => typeof piece === 'string' && piece.trim() === '';
  const isMark = (piece: Piece | undefined, kind: string): boolean =>
    typeof piece === 'object' && !!piece.element && piece.kind === kind;
  const moved: Piece[] = [];
  for (const item of items) {
    let at = moved.length;
    while (isSpace(item) ? isMark(moved[at - 1], 'open') : isMark(item, 'close') && isSpace(moved[at - 1])) at--;
    moved.splice(at, 0, item);
  }
  const joined: Piece[] = [];
  for (const item of moved.slice(
    moved.findIndex((piece) => piece !== ' '),
    moved.findLastIndex((piece) => piece !== ' ') + 1,
  ))
    joined.push(typeof item === 'string' && typeof joined.at(-1) === 'string' ? (joined.pop() as string) + item : item);
  return joined;
}

function writeText(text: string, before?: Piece, after?: Piece): string {
  let written = escapeMarkdown(text);
  if (before === undefined || (typeof before === 'object' && before.gap))
    written = written.replace(/^[#>+=:-]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
  // After a footnote's mark these would make a link or a definition.
  else if (typeof before === 'object' && before.meaning === 'footnote') written = written.replace(/^[(:]/, '\\$&');
  if (after === undefined) return written.replace(/(?<= )#(?=#*$)/, '\\#');
  return typeof after === 'object' && !after.element ? written.replace(/!$/, '\\!') : written;
}

function writeCode(code: MarkdownCode, copy: Copy, before?: Piece, after?: Piece): string {
  const markup = code.markup ?? copy(code);
  // A break needs text on both sides, and what begins the next line must not begin a block.
  if (code.gap)
    return before === undefined || after === undefined || (typeof before === 'object' && before.gap) ? '<br>' : markup;
  if (markup.startsWith('`') && typeof before === 'object' && copy(before).endsWith('`')) return ` ${markup}`;
  if (!code.address) return markup;
  const opens = before === undefined || (typeof before === 'string' && /[ (]$/.test(before));
  const closes = after === undefined || (typeof after === 'string' && /^[.,:;?!)]*(?: |$)/.test(after));
  return opens && closes ? markup : `[${escapeMarkdown(markup)}](<${code.address}>)`;
}

/** The pairs of emphasis marks that the parser does not take as such. */
function failingPairs(pieces: readonly Piece[], parts: readonly string[]): Set<string> {
  const found = new Set<string>();
  const visit = (node: Nodes): void => {
    if (/^(?:emphasis|strong|delete)$/.test(node.type)) found.add(Object.values(rangeOf(node)).join());
    if ('children' in node) node.children.forEach(visit);
  };
  // Without their quote marks, the lines after breaks stay in one paragraph.
  visit(parseMarkdown(parts.join('').replace(/^[ \t>]+/gm, (prefix) => ' '.repeat(prefix.length))).root);
  const starts = new Map<string, number>();
  const failing = new Set<string>();
  let at = 0;
  pieces.forEach((piece, index) => {
    const end = at + parts[index].length;
    if (typeof piece === 'object' && piece.element && !parts[index].startsWith('<')) {
      if (piece.kind === 'open') starts.set(piece.id, at);
      else if (!found.has([starts.get(piece.id), end].join())) failing.add(piece.id);
    }
    at = end;
  });
  return failing;
}

export function writeMarkdown(translation: readonly Piece[], copy: Copy): string {
  const pieces = withSpacesOutside(translation);
  const parts = pieces.map((piece, at) =>
    typeof piece === 'string'
      ? writeText(piece, pieces[at - 1], pieces[at + 1])
      : writeCode(piece, copy, pieces[at - 1], pieces[at + 1]),
  );
  const marks = pieces.flatMap((piece, at) => (typeof piece === 'object' && piece.element ? [{ ...piece, at }] : []));
  // Asterisks work inside a word, where underscores do not. HTML works anywhere: for those that fail, then for all.
  for (const remedy of marks.length > 0 ? ['asterisks', 'html', 'all html'] : []) {
    const failing = failingPairs(pieces, parts);
    if (failing.size === 0) break;
    for (const { id, kind, element, at } of marks) {
      if (!failing.has(id) && remedy !== 'all html') continue;
      parts[at] =
        remedy === 'asterisks' ? parts[at].replaceAll('_', '*') : `<${kind === 'close' ? '/' : ''}${element}>`;
    }
  }
  return parts.join('');
}
