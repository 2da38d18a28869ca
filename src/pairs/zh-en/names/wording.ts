import wording from './wording.json' with { type: 'json' };

/** The texts of a row of `wording.json`, where `|` parts them and `#` stands for the filler. */
export function worded(table: Readonly<Record<string, string | undefined>>, key: string, filler = ''): string[] {
  return table[key]?.split('|').map((template) => template.replace('#', () => filler)) ?? [];
}

export const WORDING = wording;
