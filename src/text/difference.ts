/** Items `start`..`end` of one list stand where the other has `otherStart`..`otherEnd`. One side may be empty. */
export interface Difference {
  start: number;
  end: number;
  otherStart: number;
  otherEnd: number;
}

/** What lies between the items of a longest common subsequence. */
export function differences(items: readonly string[], others: readonly string[]): Difference[] {
  const width = others.length + 1;
  const common = new Uint16Array((items.length + 1) * width);
  for (let i = items.length - 1; i >= 0; i--) {
    for (let j = others.length - 1; j >= 0; j--) {
      const at = i * width + j;
      common[at] = items[i] === others[j] ? common[at + width + 1] + 1 : Math.max(common[at + width], common[at + 1]);
    }
  }
  const found: Difference[] = [];
  for (let i = 0, j = 0; i < items.length || j < others.length; i++, j++) {
    const [start, otherStart] = [i, j];
    while ((i < items.length || j < others.length) && items[i] !== others[j]) {
      if (j === others.length || (i < items.length && common[(i + 1) * width + j] >= common[i * width + j + 1])) i++;
      else j++;
    }
    if (i > start || j > otherStart) found.push({ start, end: i, otherStart, otherEnd: j });
  }
  return found;
}
