// The cost of a draft for a translator who uses its menus well.
import type { Draft } from '../chart/draft.ts';
import { applyChanges, type TextChange, type TextRange } from '../text/change.ts';
import { EditTable, normalise, spellPiece, type Spelling } from './edit-table.ts';
import { keystrokeCost } from './keystrokes.ts';

export const PICK_COST = 2;
/** The alternatives that a digit reaches. */
export const MENU_LENGTH = 9;
// Checking a pick against the real text takes a whole table, which is too slow for each pick of a longer draft.
const LONGEST_CHECKED = 1000;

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
function searchPicks(draft: Draft, reference: string): MenuPick[] {
  const table = new EditTable(reference);
  let row = table.advance(table.firstRow, spellPiece(draft.text.slice(0, draft.phrases[0]?.start)));
  const stages = lattice(draft).map((pieces) => {
    const start = row;
    const choices = new Uint8Array(start.length);
    row = table.advance(start, pieces[0]);
    for (let choice = 1; choice < pieces.length; choice++) {
      table.advance(start, pieces[choice]).forEach((cost, j) => {
        if (cost + PICK_COST >= row[j]) return;
        row[j] = cost + PICK_COST;
        choices[j] = choice;
      });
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

function applyPicks(draft: Draft, picks: readonly MenuPick[], pick: PickFunction): string {
  return picks.reduce((text, { phrase, text: replacement }) => {
    // Picks go from left to right, and none changes the length of a later phrase.
    const shift = text.length - draft.text.length;
    const { start, end } = draft.phrases[phrase];
    return applyChanges(text, pick(text, { start: start + shift, end: end + shift }, replacement).changes);
  }, draft.text);
}

/** Good picks and their true cost, which is never above the cost without them. */
export function costWithMenus(draft: Draft, reference: string, pick: PickFunction): MenuResult {
  const outcome = (picks: MenuPick[]): MenuResult => {
    const text = applyPicks(draft, picks, pick);
    return { picks, text, cost: PICK_COST * picks.length + keystrokeCost(text, reference) };
  };
  const cheaper = (a: MenuResult, b: MenuResult): MenuResult => (b.cost <= a.cost ? b : a);

  const picks = searchPicks(draft, reference);
  let best = outcome(picks);
  if (picks.length === 0) return best;
  // A pick also mends the article and the capital beside it, which can make another pick needless.
  if (draft.text.length <= LONGEST_CHECKED) {
    for (const dropped of picks) best = cheaper(best, outcome(best.picks.filter((kept) => kept !== dropped)));
  }
  return cheaper(best, outcome([]));
}
