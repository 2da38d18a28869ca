export type Showing = 'offer' | 'menu';

export interface Shortcut {
  /** Until the translator changes them. `Ctrl` also stands for ⌘. None is Alt with a character: Option and AltGr type with those. */
  keys: readonly string[];
  does: string;
  /** It works wherever the focus is, not only in the translation. */
  anywhere?: boolean;
  /** It works only while ghost text or a menu shows, and then comes before any other meaning of its keys. */
  during?: Showing;
}

/** The key handler, the Keys dialog and every hint start from this table. */
export const SHORTCUTS = {
  acceptWord: { keys: ['Tab'], does: 'Take the suggested word', during: 'offer' },
  acceptAll: { keys: ['Shift+Enter'], does: 'Take the whole suggestion', during: 'offer' },
  dismiss: { keys: ['Esc'], does: 'Dismiss the suggestion', during: 'offer' },
  widenLeft: { keys: ['Shift+Left'], does: 'Widen to the source words before', during: 'menu' },
  widenRight: { keys: ['Shift+Right'], does: 'Widen to the source words after', during: 'menu' },
  narrowLeft: { keys: ['Ctrl+Shift+Left'], does: 'Narrow to the first source words', during: 'menu' },
  narrowRight: { keys: ['Ctrl+Shift+Right'], does: 'Narrow to the last source words', during: 'menu' },
  moveLeft: { keys: ['Ctrl+Left'], does: 'Move the phrase back', during: 'menu' },
  moveRight: { keys: ['Ctrl+Right'], does: 'Move the phrase forward', during: 'menu' },
  resegment: { keys: ['Shift+F2'], does: 'Go through other segmentations', during: 'menu' },
  nextPhrase: { keys: ['Tab'], does: 'Select the next phrase' },
  previousPhrase: { keys: ['Shift+Tab'], does: 'Select the previous phrase' },
  openMenu: { keys: ['F2', 'Alt+Down'], does: 'Open the phrase’s menu' },
  confirm: { keys: ['Ctrl+Enter'], does: 'Confirm and go to the next unconfirmed segment', anywhere: true },
  nextSegment: { keys: ['Ctrl+Down'], does: 'Next segment', anywhere: true },
  previousSegment: { keys: ['Ctrl+Up'], does: 'Previous segment', anywhere: true },
  firstSegment: { keys: ['Ctrl+Shift+Up'], does: 'First segment', anywhere: true },
  lastSegment: { keys: ['Ctrl+Shift+Down'], does: 'Last segment', anywhere: true },
  undo: { keys: ['Ctrl+Z'], does: 'Undo in this segment' },
  redo: { keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], does: 'Redo' },
  copySource: { keys: ['Ctrl+I'], does: 'Copy the source into the translation' },
  nextTag: { keys: ['Ctrl+,', 'F7'], does: 'Insert the next missing tag, or put a pair around the selection' },
  allTags: { keys: ['Ctrl+Shift+,', 'Shift+F7'], does: 'Place all missing tags' },
  restoreDraft: { keys: ['F8'], does: 'Put the draft back' },
  switchStart: { keys: ['F9'], does: 'Start segments from the draft, or empty', anywhere: true },
  insertMatch: { keys: ['Ctrl+1–9'], does: 'Insert that match, repaired', anywhere: true },
  split: { keys: ['Ctrl+Shift+S'], does: 'Split the segment where its source was clicked', anywhere: true },
  join: { keys: ['Ctrl+J'], does: 'Join the segment with the next', anywhere: true },
  filter: { keys: ['Ctrl+F'], does: 'Filter the segments by text', anywhere: true },
  replace: { keys: ['Ctrl+H'], does: 'Find and replace', anywhere: true },
  note: { keys: ['Ctrl+M'], does: 'Write a note on the segment', anywhere: true },
  concordance: { keys: ['Ctrl+K'], does: 'Search the memories for the selection', anywhere: true },
  addTerm: { keys: ['Ctrl+E'], does: 'Add the selection as a term', anywhere: true },
  glosses: { keys: ['F3'], does: 'Show or hide the senses of the current phrase’s source words', anywhere: true },
  chart: { keys: ['F4'], does: 'Show or hide the chart', anywhere: true },
  checks: { keys: ['F6'], does: 'List the project’s warnings', anywhere: true },
  readMeter: { keys: ['Shift+F1'], does: 'Have a screen reader say the meter’s figures', anywhere: true },
  exportDocument: { keys: ['Ctrl+S'], does: 'Export the translation', anywhere: true },
  help: { keys: ['F1'], does: 'Show the keys', anywhere: true },
} as const satisfies Record<string, Shortcut>;

export type Command = keyof typeof SHORTCUTS;

export const COMMANDS = Object.keys(SHORTCUTS) as Command[];

export const shortcutOf = (command: Command): Shortcut => SHORTCUTS[command];
