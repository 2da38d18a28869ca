/** In the order of the project's list: what breaks a file comes first. */
export const CHECK_KINDS = {
  tags: 'Tags',
  placeholders: 'Placeholders',
  numbers: 'Numbers',
  terms: 'Terms',
  empty: 'Empty',
  untranslated: 'Untranslated',
  consistency: 'Translated two ways',
  subtitles: 'Subtitles',
  punctuation: 'End punctuation',
  spaces: 'Spaces',
} as const;

export type CheckKind = keyof typeof CHECK_KINDS;

export interface Warning {
  kind: CheckKind;
  /** Says what is wrong, so that dismissing one fault does not hide the next of its kind. */
  key: string;
  message: string;
  /** Certain enough to be shown on a draft that nobody has touched. */
  hard: boolean;
}

export const warning = (kind: CheckKind, what: string, message: string, hard = false): Warning => ({
  kind,
  key: `${kind}:${what}`,
  message,
  hard,
});

/** BCP 47 codes. */
export interface CheckedLanguages {
  from: string;
  to: string;
}
