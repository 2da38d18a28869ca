// The figures of `chartwalk evaluate` come from a simulated translator. Here it works in the real editor.
import { expect, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import type { Draft } from '../src/chart/draft.ts';
import { costWithMenus, PICK_COST } from '../src/metrics/menus.ts';
import type { Evaluation } from '../src/translator/evaluation/evaluate.ts';
import { pickChanges } from '../src/translator/picks/pick.ts';
import { CLI } from './build.ts';
import { test, type Workstation } from './workstation.ts';

const ROWS = [
  ['El coche es rojo y la casa es grande.', 'The vehicle is red and the home is large.'],
  ['Sin embargo, los grupos no están de acuerdo con el plan.', 'But the groups disagree with the scheme.'],
  ['El Parlamento tomará la decisión final la próxima semana.', 'Parliament will make the final decision next week.'],
];
const TSV = `es\ten\n${ROWS.map((cells) => `${cells.join('\t')}\n`).join('')}`;

const chartwalk = (command: string[], input?: string): string =>
  execFileSync(process.execPath, [CLI, ...command, '--json'], {
    input,
    encoding: 'utf8',
    stdio: 'pipe',
  });

function evaluate(): Evaluation {
  const file = test.info().outputPath('set.tsv');
  writeFileSync(file, TSV);
  return JSON.parse(chartwalk(['evaluate', file])) as Evaluation;
}

async function open(app: Workstation, page: Page): Promise<void> {
  await app.openFile('set.tsv', Buffer.from(TSV));
  await expect(app.target(ROWS.length)).not.toBeEmpty();
  await expect(page.getByText(/^Drafting/)).toBeHidden();
}

test('by menus, the meter gives the cost that evaluate gives', async ({ app, page }) => {
  const { fromNothing, rows } = evaluate();
  const lines = chartwalk(['translate'], ROWS.map(([source]) => `${source}\n`).join(''));
  const drafts = lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Draft);
  await open(app, page);
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('checkbox', { name: /Fit the rest of the draft/ }).uncheck();
  await app.press('Escape', 'Control+Shift+ArrowDown');

  // From the last row up: a pick changes the untouched drafts below it, which the simulation does not allow for.
  let picked = 0;
  for (const [index, draft] of [...drafts.entries()].reverse()) {
    // In JSON a choice is only its text.
    const phrases = draft.phrases.map((phrase) => ({
      ...phrase,
      alternatives: (phrase.alternatives as unknown as string[]).map((text) => ({ text, engine: '' })),
    }));
    const plan = costWithMenus({ ...draft, phrases }, ROWS[index][1], (...pick) => pickChanges(...pick, 'en'));
    expect(plan.picks).not.toEqual([]);
    await expect(app.editor).toHaveText(draft.text);
    let current = -1;
    for (const { phrase, text } of plan.picks) {
      for (; current < phrase; current++) await app.press('Tab');
      await app.press('F2', String(phrases[phrase].alternatives.findIndex((choice) => choice.text === text) + 1));
      picked++;
    }
    await expect(app.editor).toHaveText(plan.text);
    await app.press('Control+ArrowUp');
  }

  const [{ cost, costWithMenus: withMenus }] = rows;
  await expect(app.figures('From nothing').last()).toHaveText(String(fromNothing));
  await expect(app.figures('From the draft').last()).toHaveText(String(cost));
  await expect(app.figures('Picks so far').last()).toHaveText(String(picked));
  await expect(app.figures('Remaining').last()).toHaveText(String(withMenus - PICK_COST * picked));
  await expect(app.figures('Keys so far').last()).toHaveText('0');
});

test('by type-ahead, the meter counts the keys that evaluate counts', async ({ app, page }) => {
  const [{ typeAhead }] = evaluate().rows;
  await open(app, page);
  await app.press('F9');

  // No row is confirmed, since the simulation learns nothing from one row for the next.
  for (const [index, [, reference]] of ROWS.entries()) {
    for (let text = ''; text.length < reference.length; text = await app.text(index + 1)) {
      const { word, suggestion } = await app.offer(text);
      const isRight = (offer: string): boolean => offer !== '' && `${reference} `.startsWith(text + offer);
      if (isRight(suggestion)) await app.press('Shift+Enter');
      else if (isRight(word)) await app.press('Tab');
      else await page.keyboard.type(reference[text.length]);
      await expect.poll(() => app.text(index + 1)).not.toBe(text);
    }
    await app.press('Control+ArrowDown');
  }

  const characters = ROWS.reduce((sum, [, reference]) => sum + reference.length, 0);
  await expect(app.figures('Keys so far').last()).toHaveText(String(Math.round(characters * (1 - typeAhead / 100))));
  await expect(app.figures('Remaining').last()).toHaveText('0');
  expect(await app.download('TSV')).toBe(TSV);
});
