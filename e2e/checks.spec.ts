import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { test } from './workstation.ts';

const expectAccessible = async (page: Page): Promise<void> =>
  expect((await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);

test('warnings are shown, listed, dismissed and restored, and the job is analysed', async ({ app, page }) => {
  await app.chooseLanguages('de', 'fr');
  await app.chooseResource(
    'Stadt.tmx',
    '<tmx version="1.4"><header srclang="de"/><body><tu><tuv xml:lang="de"><seg>Das Haus ist alt.</seg></tuv>' +
      '<tuv xml:lang="fr"><seg>La maison est vieille.</seg></tuv></tu></body></tmx>',
  );
  await page.getByRole('button', { name: 'Done' }).click();
  await app.translate('Nimm 1,5 Liter.\n\nDas Haus ist alt.\n\nNimm 1,5 Liter.');
  const pane = page.getByRole('region', { name: 'Checks of this segment' });
  await app.retype('Prends 15 litres.');
  await expect(pane).toContainText('The source has 1,5, the translation 15.');
  await expect(app.row(1).getByRole('img', { name: /^Warning/ })).toBeVisible();
  await pane.getByRole('button', { name: /^Dismiss/ }).click();
  await expect(pane).toBeHidden();

  await app.target(3).click();
  await app.retype('Prends 1,5 litre.');
  await expect(pane).toContainText('Segment 1 has the same source');
  await app.press('F6');
  await expect(page.getByRole('list', { name: 'Translated two ways' }).getByRole('listitem')).toHaveCount(2);
  await page.getByLabel('Show the 1 dismissed').check();
  await page.getByRole('button', { name: 'Restore' }).click();
  await page.getByLabel('Show the 0 dismissed').uncheck();
  await expectAccessible(page);
  await page.getByRole('button', { name: /The source has 1,5/ }).click();
  await expect(app.row(1).getByRole('textbox')).toBeFocused();

  await app.press('Control+s');
  await expect(page.getByRole('dialog')).toContainText('1 segment has a serious warning: 1.');
  await page.getByRole('button', { name: 'Show the warnings' }).click();
  await page.getByRole('list', { name: 'Numbers' }).getByRole('button', { name: 'Dismiss' }).click();
  await app.press('Escape');
  await page.getByRole('button', { name: 'Export' }).click();
  await expect(page.getByRole('dialog')).toContainText('no serious warning');
  await app.press('Escape');

  await page.getByRole('button', { name: 'Analysis' }).click();
  await page.getByLabel('Weight of Repetitions').fill('50');
  await expectAccessible(page);
  const csv = await app.saved('Download CSV');
  for (const line of ['100%,1,4,30,1.20', 'Repetitions,1,3,50,1.50', 'Total,3,10,,5.70']) expect(csv).toContain(line);
});
