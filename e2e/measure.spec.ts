import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import type { Report } from '../src/app/measure/report.ts';
import type { Evaluation } from '../src/translator/evaluation/tally.ts';
import { CLI } from './build.ts';
import { test } from './workstation.ts';

const HEADER = 'es\ten\tmt:<i>peer\n';
const ROWS = 'Un gato negro.\tOne dark cat.\tCat <img src=x>\nLa casa es grande.\tThe house is huge.\tHouse big.\n';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const systems = (page: Page) => page.getByRole('table', { name: 'Systems compared' });

async function measure(page: Page, testSet: string): Promise<void> {
  await page.goto('./');
  await page.getByRole('link', { name: 'Measure' }).click();
  const file = { name: 'set.tsv', mimeType: 'text/plain', buffer: Buffer.from(testSet) };
  await page.getByRole('region', { name: 'New test set' }).locator('[type=file]').setInputFiles(file);
  await button(page, 'Measure').click();
}

test('a test set is measured as on the command line, graded blind and reported', async ({ app, page }, info) => {
  await measure(page, HEADER + ROWS);
  await expect(page.getByRole('figure', { name: 'Savings by engine' })).toContainText('mt:<i>peer');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await button(page, 'Grade').click();
  await button(page, 'Start grading').click();
  for (let done = 0; done < 4; done++) {
    await expect(page.getByRole('dialog')).toContainText(`${done} of 4 graded`);
    await expect(page.getByRole('dialog')).not.toContainText(/peer|together/);
    await app.press(/img|House big/.test(await page.locator('.graded-draft').innerText()) ? '1' : '4');
  }
  await app.press('Escape');
  await button(page, 'Grade').click();
  await page.getByLabel('Word sense').check();
  await page.getByRole('checkbox', { name: 'All together' }).uncheck();
  await button(page, 'Start grading').click();
  await app.press('c', 'Backspace', 'b', 'Enter', 'x', 'c', 'Escape');
  await expect(page.getByRole('table', { name: 'Grades' })).toContainText('0.63 (2)');

  await page.reload();
  await button(page, 'Export').click();
  const report = JSON.parse(await app.saved('JSON')) as Report;
  expect([report.rows[0], report.rows.at(-1)!].map(({ grades }) => grades.clarity?.score)).toEqual([4, 1]);
  const file = info.outputPath('set.tsv');
  writeFileSync(file, HEADER + ROWS);
  const printed = execFileSync(process.execPath, [CLI, 'evaluate', file, '--json']);
  const counts = ({ rows }: Evaluation) => rows.map((row) => [row.name, row.cost, row.picks, row.typeAheadKeys]);
  expect(counts(report)).toEqual(counts(JSON.parse(String(printed)) as Evaluation));

  await page.setContent(await app.saved('HTML report'));
  await expect(page.locator('svg')).toHaveCount(3);
  await expect(page.getByRole('rowheader', { name: 'mt:<i>peer' })).toHaveCount(2);
  await expect(page.locator('i, img, script')).toHaveCount(0);
});

test('a long run can be cancelled, or stopped with what it has', async ({ page }) => {
  await measure(page, HEADER + ROWS.repeat(2000));
  const underWay = page.getByText(/^Segment ([2-9]|\d\d+) of 4000/);
  await expect(underWay).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(button(page, 'Measure')).toBeVisible();
  await expect(systems(page)).toBeHidden();
  await button(page, 'Measure').click();
  await expect(underWay).toBeVisible();
  await button(page, 'Stop here').click();
  await expect(page.getByText(/^The first [\d,]+ of 4,000 segments/)).toBeVisible();
});

test('a project is not drafted from its own confirmations, and a point leads to the editor', async ({ app, page }) => {
  await app.translate('Un gato negro. La casa es grande. Llueve.');
  await app.press('Control+Enter');
  await expect(app.editor).toHaveAccessibleName(/segment 2/);
  await app.retype('Quite a mansion.');
  await app.press('Control+Enter');
  await page.getByRole('link', { name: 'Measure' }).click();
  await button(page, 'Measure').click();
  await expect(page.getByText(/^2 segments/)).toBeVisible();
  await page.getByRole('figure', { name: 'Real keys' }).locator('[data-segment="2"] circle').click();
  const dialog = page.getByRole('dialog', { name: 'Segment 2' });
  await expect(dialog.getByRole('row', { name: 'All together' })).toContainText('house');
  await dialog.getByRole('link', { name: 'Open in the editor' }).click();
  await expect(app.editor).toHaveText('Quite a mansion.');

  // A test set has that confirmation only on request.
  await measure(page, 'es\ten\nLa casa es grande.\tQuite a mansion.\n');
  const cost = systems(page).getByRole('row', { name: 'All together' }).getByRole('cell').first();
  await expect(cost).toHaveText(/^[1-9]/);
  await page.getByLabel('Use my memories and terms').check();
  await button(page, 'Measure again').click();
  await expect(cost).toHaveText('0');
});

test('a project is measured with its outside engines, as it is drafted', async ({ app, page }) => {
  const job = 'es\ten\tmt:agency\nEl gato negro duerme.\tThe black cat is napping.\tThe black cat is napping.\n';
  await app.openFile('job.tsv', Buffer.from(job));
  await expect(app.target(1)).toContainText('napping');
  await page.getByRole('link', { name: 'Measure' }).click();
  await button(page, 'Measure').click();
  const savings = (name: RegExp) => systems(page).getByRole('row', { name }).getByRole('cell').nth(1);
  await expect(savings(/agency/)).toHaveText('100.0%');
  await expect(savings(/All together/)).toHaveText('100.0%');
  await expect(savings(/Dictionary/)).not.toHaveText('100.0%');
});

test('a project is measured in its own style', async ({ app, page }) => {
  await app.chooseLanguages('en', 'ko');
  await app.translate('We opened the door.');
  await page.getByRole('combobox', { name: 'Style' }).selectOption('polite');
  await expect(app.editor).toContainText('습니다');
  await app.editor.press('Control+Enter');
  await page.getByRole('link', { name: 'Measure' }).click();
  await button(page, 'Measure').click();
  await expect(
    systems(page)
      .getByRole('row', { name: /All together/ })
      .getByRole('cell')
      .nth(1),
  ).toHaveText('100.0%');
});
