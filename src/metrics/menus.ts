// The cost of a draft for a translator who uses its menus well.
import type { Draft } from '../chart/draft.ts';
import { applyChanges, type TextChange, type TextRange } from '../text/change.ts';
import { EditTable, normalise, spellPiece, type Spelling } from './edit-table.ts';

export const PICK_COST = 2;
/** The alternatives that a digit reaches. */
export const MENU_LENGTH = 9;
// Checking a pick against the real text takes a whole table, which is too slow for each pick of a longer draft.
const LONGEST_CHECKED = 1000;
/** A few whole words. */
const PIECE = /[^]{1,12}[^ ]* ?/gu;

export type PickFunction = (text: string, range: TextRange, replacement: string) => { changes: TextChange[] };

export interface MenuPick {
  /** An index into the draft's phrases. */
  phrase: number;
  text: string;
}

export interface MenuResult {
  picks: MenuPick[];
  /** What the picks really give. */
  text: string;
  /** Of the picks, and of the edits that remain. */
  cost: number;
}

/** For each phrase, the text up to the next phrase: as it stands, then with each alternative. */
function lattice({ text, phrases }: Draft): Spelling[][] {
  return phrases.map(({ start, end, alternatives }, k) => {
    const gap = text.slice(end, phrases[k + 1]?.start);
    const choices = [text.slice(start, end), ...alternatives.slice(0, MENU_LENGTH).map((choice) => choice.text)];
    return choices.map((choice) => {
      const piece = choice === '' ? gap.trimStart() : choice + gap;
      return spellPiece(k === phrases.length - 1 ? normalise(piece) : piece);
    });
  });
}

/** The best picks if each only replaced its own text: the edit table, run over all the menus at once. */
function searchPicks(draft: Draft, table: EditTable): MenuPick[] {
  let row = table.advance(table.firstRow, spellPiece(draft.text.slice(0, draft.phrases[0]?.start)));
  const stages = lattice(draft).map((pieces) => {
    const start = row;
    const choices = new Uint8Array(start.length);
    row = table.advance(start, pieces[0]);
    for (let choice = 1; choice < pieces.length; choice++) {
      const picked = table.advance(start, pieces[choice]);
      for (let j = 0; j < row.length; j++) {
        if (picked[j] + PICK_COST >= row[j]) continue;
        row[j] = picked[j] + PICK_COST;
        choices[j] = choice;
      }
    }
    return { start, pieces, choices };
  });

  const picks: MenuPick[] = [];
  for (let phrase = stages.length - 1, end = row.length - 1; phrase >= 0; phrase--) {
    const { start, pieces, choices } = stages[phrase];
    const choice = choices[end];
    if (choice > 0) picks.push({ phrase, text: draft.phrases[phrase].alternatives[choice - 1].text });
    end = table.trace(start, pieces[choice], end).begin;
  }
  return picks.reverse();
}

/** Folds a list, and keeps each step, so that the next list costs only what follows their common beginning. */
function resumableFold<Item, State>(
  first: State,
  step: (state: State, item: Item) => State,
): (items: readonly Item[]) => State {
  const states = [first];
  let last: readonly Item[] = [];
  return (items) => {
    let at = 0;
    while (at < items.length && items[at] === last[at]) at++;
    for (; at < items.length; at++) states[at + 1] = step(states[at], items[at]);
    last = items;
    return states[items.length];
  };
}

/** Good picks and their true cost, which is never above the cost without them. */
export function costWithMenus(draft: Draft, reference: string, pick: PickFunction): MenuResult {
  const table = new EditTable(reference);
  const checked = draft.text.length <= LONGEST_CHECKED;
  const applyPicks = resumableFold(draft.text, (text, { phrase, text: replacement }: MenuPick) => {
    // Picks go from left to right, and none changes the length of a later phrase.
    const shift = text.length - draft.text.length;
    const { start, end } = draft.phrases[phrase];
    return applyChanges(text, pick(text, { start: start + shift, end: end + shift }, replacement).changes);
  });
  const rowAfter = resumableFold(table.firstRow, (row, piece: string) => table.advance(row, spellPiece(piece)));
  const outcome = (picks: MenuPick[]): MenuResult => {
    const text = applyPicks(picks);
    const pieces = checked ? (normalise(text).match(PIECE) ?? []) : [normalise(text)];
    return { picks, text, cost: PICK_COST * picks.length + rowAfter(pieces).at(-1)! };
  };
  const cheaper = (a: MenuResult, b: MenuResult): MenuResult => (b.cost <= a.cost ? b : a);

  const picks = searchPicks(draft, table);
  let best = outcome(picks);
  if (picks.length === 0) return best;
  // A pick also mends the article and the capital beside it, which can make another pick needless.
  if (checked) {
    for (const dropped of picks) best = cheaper(best, outcome(best.picks.filter((kept) => kept !== dropped)));
  }
  return cheaper(best, outcome([]));
}
