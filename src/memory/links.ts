/** A link between two words of a unit is one number, with a byte for each position. */
export const link = (source: number, target: number): number => (source << 8) | target;
export const sourceOf = (link: number): number => link >> 8;
export const targetOf = (link: number): number => link & 0xff;

/**
 * Joins the two directions with grow-diag-final-and (Koehn et al. 2003). Each gives every word of one
 * side its partner, or -1. The links come back sorted.
 */
export function symmetrize(ofSource: readonly number[], ofTarget: readonly number[]): number[] {
  const links: number[] = [];
  const sourceLinked = ofSource.map(() => false);
  const targetLinked = ofTarget.map(() => false);
  const add = (both: number): void => {
    links.push(both);
    sourceLinked[sourceOf(both)] = targetLinked[targetOf(both)] = true;
  };
  const disputed: number[] = [];
  ofSource.forEach((j, i) => {
    if (j >= 0 && ofTarget[j] === i) add(link(i, j));
    else if (j >= 0) disputed.push(link(i, j));
  });
  ofTarget.forEach((i, j) => {
    if (i >= 0 && ofSource[i] !== j) disputed.push(link(i, j));
  });
  // The list grows while it is read, so new links get neighbours too.
  for (const known of links) {
    for (const both of disputed) {
      const i = sourceOf(both);
      const j = targetOf(both);
      const adjacent = Math.abs(i - sourceOf(known)) <= 1 && Math.abs(j - targetOf(known)) <= 1;
      if (adjacent && !(sourceLinked[i] && targetLinked[j])) add(both);
    }
  }
  for (const both of disputed) if (!sourceLinked[sourceOf(both)] && !targetLinked[targetOf(both)]) add(both);
  return links.sort((a, b) => a - b);
}
