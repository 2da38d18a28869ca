// CommonMark with GitHub's extensions and front matter, parsed with the places that patching needs.
import type { Nodes, Root } from 'mdast';
import { fromMarkdown, type Extension, type Handle } from 'mdast-util-from-markdown';
import { frontmatterFromMarkdown } from 'mdast-util-frontmatter';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { frontmatter } from 'micromark-extension-frontmatter';
import { gfm } from 'micromark-extension-gfm';
import type { TextRange } from '../../../text/change.ts';

export const FRONT_MATTER: ('yaml' | 'toml')[] = ['yaml', 'toml'];
export const SYNTAX = [gfm(), frontmatter(FRONT_MATTER)];

// The transforms find more bare addresses, but make nodes that have no places.
const TREE: Extension[] = [
  ...gfmFromMarkdown().map((part) => ({ ...part, transforms: [] })),
  frontmatterFromMarkdown(FRONT_MATTER),
  // A task's state is not needed, and its handler fails on a box that is on the line after its bullet.
  { exit: { taskListCheckValueChecked: () => undefined, taskListCheckValueUnchecked: () => undefined } },
];

export interface ParsedMarkdown {
  root: Root;
  /** Of links and images: what is between the brackets. */
  labels: Map<object, TextRange>;
  /** Of links, images and definitions, with the quotes. */
  titles: Map<object, TextRange>;
}

export const rangeOf = ({ position }: Nodes): TextRange => ({
  start: position!.start.offset!,
  end: position!.end.offset!,
});

export function parseMarkdown(text: string): ParsedMarkdown {
  const [labels, titles] = [new Map<object, TextRange>(), new Map<object, TextRange>()];
  const noteIn = (ranges: Map<object, TextRange>): Handle =>
    function ({ start, end }) {
      ranges.set(
        this.stack.findLast(({ type }) => type !== 'fragment')!,
        { start: start.offset, end: end.offset },
      );
    };
  const places = {
    enter: { labelText: noteIn(labels), resourceTitle: noteIn(titles), definitionTitle: noteIn(titles) },
  };
  return { root: fromMarkdown(text, { extensions: SYNTAX, mdastExtensions: [...TREE, places] }), labels, titles };
}
