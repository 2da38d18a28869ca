const known = new Map<string, Map<string, Map<string, string>>>();

/**
 * Three texts as one, and the same string each time, since a new string must be hashed before its weights are found.
 * Nothing is forgotten, so it is for the names in a grammar and never for words of the input.
 */
export function fact(left: string, mark: string, right: string): string {
  let byLeft = known.get(mark);
  if (!byLeft) known.set(mark, (byLeft = new Map()));
  let byRight = byLeft.get(left);
  if (!byRight) byLeft.set(left, (byRight = new Map()));
  let joined = byRight.get(right);
  if (joined === undefined) byRight.set(right, (joined = [left, mark, right].join('')));
  return joined;
}
