import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { SAMPLE_SOURCE } from '../src/app/projects/sample.ts';
import { keystrokeCost } from '../src/metrics/keystrokes.ts';
import { CLI } from './build.ts';
import { test } from './workstation.ts';

test('paste, pick, type, confirm, reload, export', async ({ app, page }) => {
  await app.translate('La casa es grande. El perro duerme.\n\nMañana lloverá.\n');
  await app.phrase(1, 'house').click();
  await expect(app.row(1).locator('mark')).toContainText('casa');
  await expect(app.choices.first()).toBeVisible();
  const choice = await app.choices.first().innerText();
  await app.press('1');
  await expect(app.menu).toBeHidden();
  await expect(app.target(1)).toContainText(choice, { ignoreCase: true });
  await app.press('F2');
  await expect(app.choices.first()).toContainText('house');
  const first = await app.text(1);

  await app.press('Escape', 'Control+Enter');
  await app.retype('The dog is asleep.');
  await app.press('Control+Enter');
  const third = await app.text(3);
  await page.reload();

  await expect(app.row(2)).toHaveAttribute('data-status', 'Confirmed');
  await expect(app.figures('Keys so far')).toHaveText(['0', '19']);
  await expect(app.figures('Picks so far')).toHaveText(['0', '1']);
  expect(await app.download('TXT')).toBe(`${first} The dog is asleep.\n\n${third}\n`);
  expect(await app.download('TSV')).toContain('El perro duerme.\tThe dog is asleep.');
  await app.press('Control+s');
  await page.getByRole('button', { name: 'Copy to the clipboard' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(`${first} The dog`);
});

test('the browser and the command line give the same drafts', async ({ app, page }) => {
  await app.translate(SAMPLE_SOURCE);
  const command = [CLI, 'translate', '--from', 'es', '--to', 'en'];
  const sentences = SAMPLE_SOURCE.trim().split(/\n+|(?<=\.) /);
  const lines = execFileSync(process.execPath, command, { input: `${sentences.join('\n')}\n`, encoding: 'utf8' });
  await expect(page.locator('.target')).toHaveText(lines.trimEnd().split('\n'));
});

test('the meter prices the draft against a pasted reference', async ({ app, page }) => {
  const reference = 'My old home is rather large.';
  await app.translate('La casa es grande.');
  const cost = String(keystrokeCost(await app.text(1), reference));
  await page.getByRole('button', { name: 'Add a reference' }).click();
  await page.getByRole('textbox', { name: 'Reference translation' }).fill(reference);
  await page.getByRole('button', { name: 'Use as reference' }).click();
  await expect(app.figures('From nothing')).toHaveText(['41', '41']);
  await expect(app.figures('All together').first()).toHaveText(cost);
  await page.getByText('Cheapest edit script').click();
  await expect(page.locator('.edit-script ins').first()).toBeVisible();

  await app.editor.focus();
  await app.retype(reference);
  await expect(app.figures('Remaining')).toHaveText(['0', '0']);
  await expect(app.figures('From the draft')).toHaveText([cost, cost]);
});

test('an edge chosen in the chart goes into the draft, and is undone in one step', async ({ app, page }) => {
  await app.translate('Sin embargo, la casa es grande.');
  const draft = await app.text(1);
  await app.press('F4');
  const edge = page.locator('.edge:not(.in-cover)', { hasText: 'without' }).first();
  await edge.click();
  await expect(app.editor).toHaveText(/^Without \w+/);
  await app.press('Control+z');
  await expect(app.editor).toHaveText(draft);
  await page.getByRole('button', { name: 'Table' }).click();
  await expect(page.locator('.walk-table tbody tr')).toHaveCount(8);
});

test('projects are listed, renamed and deleted', async ({ app, page }) => {
  await app.translate('La casa es grande.');
  await app.press('Control+Enter');
  await page.getByRole('link', { name: 'Chartwalk' }).click();
  await expect(page.getByRole('listitem')).toContainText('1 of 1 confirmed');
  await page.getByRole('button', { name: 'Rename La casa es grande' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Casas');
  await app.press('Enter');
  await page.getByRole('button', { name: 'Delete Casas' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No projects yet')).toBeVisible();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the sample is one click away, and accessible in the ${colorScheme} theme`, async ({ app, page }) => {
    const violations = async (): Promise<unknown> =>
      (await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze()).violations.map(({ id, nodes }) => [
        id,
        nodes[0].html,
      ]);
    await page.emulateMedia({ colorScheme });
    await page.goto('./');
    expect(await violations()).toEqual([]);
    await page.getByRole('button', { name: 'Open the sample' }).click();
    await expect(app.figures('All together').last()).toContainText('%');
    await app.press('F4', 'Tab', 'Tab', 'F2');
    await expect(page.locator('.edge').first()).toBeVisible();
    expect(await violations()).toEqual([]);
  });
}
