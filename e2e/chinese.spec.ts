import { expect, type Locator } from '@playwright/test';
import { test } from './workstation.ts';

/** The middle of a character of a cell, from the cell's corner. */
const placeOf = (cell: Locator, offset: number): Promise<{ x: number; y: number }> =>
  cell.evaluate((element, offset) => {
    const range = new Range();
    range.setStart(element.firstChild!, offset);
    range.setEnd(element.firstChild!, offset + 1);
    const [box, outer] = [range.getBoundingClientRect(), element.getBoundingClientRect()];
    return { x: box.x + box.width / 2 - outer.x, y: box.y + box.height / 2 - outer.y };
  }, offset);

test('a Chinese text is post-edited and exported', async ({ app, page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Chinese to English' }).click();
  await app.translate('他们研究生命的起源。\n\n政府昨天宣布了新的经济政策。');
  const source = app.row(1).locator('.source');
  const glosses = page.getByRole('tooltip');

  await source.hover({ position: await placeOf(source, 4) });
  await expect(glosses).toContainText(/生命\s*shēng ?mìng.*life/);

  await app
    .target(1)
    .locator('.phrase', { hasText: /origin|source/i })
    .first()
    .click();
  await expect(glosses).toBeHidden();
  const picked = (await app.choices.first().textContent())!;
  await app.press('1');
  await expect(app.target(1)).toContainText(picked);

  await app
    .target(1)
    .locator('.phrase', { hasText: /li[fv]e/i })
    .first()
    .click();
  await app.press('F3');
  await expect(glosses).toContainText('生命');
  await app.press('F3');
  await page.getByRole('button', { name: /^研究生\/命/ }).click();
  await expect(app.target(1)).toContainText(/graduate|student/i);
  await expect(app.target(1)).toContainText(picked);
  expect((await app.text(1)).match(/origin/gi)?.length ?? 0).toBeLessThan(2);
  await app.press('Control+Enter');
  await expect(app.row(1)).toHaveAttribute('data-status', 'Confirmed');
  const confirmed = await app.text(1);

  await app.press('F4');
  await page.getByRole('button', { name: 'Pipeline' }).click();
  await page.getByRole('button', { name: /that Segmentation and tags dropped/ }).click();
  await expect(page.locator('.edge[data-lit=true]').first()).toHaveAttribute('data-dropped', 'true');
  const dictionary = page.getByRole('switch', { name: 'Dictionary', exact: true });
  await dictionary.uncheck();
  await expect(app.target(2)).toContainText(/\p{sc=Han}/u);
  await dictionary.check();
  await expect(app.target(2)).not.toContainText(/\p{sc=Han}/u);

  expect(await app.download('TXT')).toContain(`${confirmed}\n\n${await app.text(2)}`);
});
