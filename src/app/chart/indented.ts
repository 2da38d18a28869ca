/** A bracketed tree with each phrase on a line of its own. */
export function indented(tree: string): string {
  let depth = 0;
  return tree.replace(/ ?\((?=\w)|\)/g, (bracket) =>
    bracket === ')' ? ((depth = Math.max(0, depth - 1)), ')') : `${depth > 0 ? '\n' : ''}${'  '.repeat(depth++)}(`,
  );
}
