import type { Nodes } from 'mdast';
import { changesFor, inReadingOrder } from '../html/passages.ts';
import { HtmlScanner, tooDeep } from '../html/scanner.ts';
import { DOCUMENT_LIMITS } from '../limits.ts';
import { TextFile } from '../text-file.ts';
import type { FileReader } from '../types.ts';
import { checkComplexity } from './complexity.ts';
import { embeddedHtml, InlineReader } from './inlines.ts';
import { parseMarkdown, rangeOf } from './syntax.ts';

export const readMarkdown: FileReader = (bytes, { from }) => {
  const file = new TextFile(bytes, from);
  checkComplexity(file.text);
  const parsed = parseMarkdown(file.text);
  const [inlines, html] = [new InlineReader(file, parsed), new HtmlScanner(file)];

  function visit(node: Nodes, depth: number): void {
    if (depth > DOCUMENT_LIMITS.nesting) throw tooDeep(node.position!.start.line);
    if (node.type === 'html') html.scan(embeddedHtml(node, file.text), rangeOf(node).start);
    else if (node.type === 'definition') inlines.readTitle(node);
    else if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
      // It may stand between the two tags of an element that is not to be translated.
      if (html.isTranslating) inlines.readBlock(node.children);
    } else if ('children' in node)
      for (const child of node.children) visit(child, node.type === 'list' ? depth : depth + 1);
  }
  visit(parsed.root, 0);

  const passages = inReadingOrder([...inlines.passages, ...html.passages]);
  return {
    format: 'markdown',
    encoding: file.encoding,
    declared: {},
    count: passages.length,
    units: passages.map(({ unit }) => unit),
    warnings: [],
    skipped: [],
    write(translations) {
      const changes = changesFor(file.text, passages, translations);
      return changes.length === 0 ? bytes : file.patch(changes);
    },
  };
};
