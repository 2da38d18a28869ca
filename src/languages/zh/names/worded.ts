export type Wordings = Readonly<Record<string, string | undefined>>;

/** The texts of a row of a table, where `|` parts them and `#` stands for the filler. */
export function worded(table: Wordings, key: string, filler = ''): string[] {
  return table[key]?.split('|').map((template) => template.replace('#', () => filler)) ?? [];
}
