import { EditTable, normalise, spellPiece, type EditStep } from './edit-table.ts';

export type { EditStep };

// The script is traced a piece at a time, so that a very long segment never needs its whole table at once.
const PIECE = /[^]{1,200}[^ ]* ?/gu;

/** The cost of the cheapest script of character and word edits from a draft to a reference (Pangloss). */
export function keystrokeCost(draft: string, reference: string): number {
  const table = new EditTable(reference);
  return table.advance(table.firstRow, spellPiece(normalise(draft))).at(-1)!;
}

/**
 * One cheapest script. Neighbouring character steps of one kind are joined. The texts are normalised as
 * for the cost, so a final word is followed by a space.
 */
export function editScript(draft: string, reference: string): EditStep[] {
  const table = new EditTable(reference);
  const pieces = (normalise(draft).match(PIECE) ?? ['']).map(spellPiece);
  const rows = [table.firstRow];
  for (const piece of pieces.slice(0, -1)) rows.push(table.advance(rows.at(-1)!, piece));

  const traces: EditStep[][] = [];
  for (let k = pieces.length - 1, end = table.firstRow.length - 1; k >= 0; k--) {
    const { steps, begin } = table.trace(rows[k], pieces[k], end);
    traces[k] = steps;
    end = begin;
  }

  const script: EditStep[] = [];
  for (const step of traces.flat()) {
    const last = script.at(-1);
    if (last?.kind === step.kind && !step.kind.endsWith('word')) {
      last.text += step.text;
      last.cost += step.cost;
    } else script.push(step);
  }
  return script;
}

/** On a scale of 100. Negative when the draft is worse than nothing; 0 when there is nothing to type. */
export const savings = (cost: number, fromNothing: number): number =>
  fromNothing === 0 ? 0 : 100 * (1 - cost / fromNothing);
