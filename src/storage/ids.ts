/** Ids sort by age. crypto.randomUUID is missing on pages served over plain HTTP. */
export const newId = (): string =>
  [Date.now(), ...crypto.getRandomValues(new Uint32Array(1))].map((part) => part.toString(36)).join('');
