// Fills every table through the app, then writes the stored database and the backup of the present format.
// docs/storage.md has the command. It never replaces the files of a format that has them.
import { expect } from '@playwright/test';
import { writeFileSync, readFileSync } from 'node:fs';
import { dumpStorage } from '../src/storage/fixtures/dump.fixture.ts';
import { FORMAT_VERSION } from '../src/storage/records.ts';
import { test } from './workstation.ts';

const STEM = `src/storage/fixtures/format-${FORMAT_VERSION}`;
const PAGE = `<!doctype html>
<html lang="es"><body>
<p>El <b>faro</b> es blanco.</p>
<p>El coche es rojo.</p>
<p>El barco llega tarde.</p>
</body></html>
`;
const variant = (language: string, text: string) => `<tuv xml:lang="${language}"><seg>${text}</seg></tuv>`;
const unit = (source: string, target: string) => `<tu>${variant('es', source)}${variant('en', target)}</tu>`;
const tmx = (units: string) => `<tmx version="1.4"><header srclang="es"/><body>${units}</body></tmx>`;
const MEMORY = tmx(
  unit('La marea sube de noche.', 'The tide rises at night.') +
    unit('Amarre <ph x="1">&lt;br/></ph>aquí.', 'Moor <ph x="1">&lt;br/></ph>here.') +
    unit('Hay niebla.', 'It is foggy.'),
);

test('make the fixtures', async ({ app, page }) => {
  const click = (name: string) => page.getByRole('button', { name, exact: true }).last().click();
  const records = async (store: string) => (await page.evaluate(dumpStorage)).stores[store].records.length;
  const stored = (store: string, count: number) => expect.poll(() => records(store)).toBeGreaterThanOrEqual(count);

  await app.chooseLanguages('zh', 'en');
  await app.translate('法国强烈反对德国。');
  await app.retype('France strongly opposes Germany.');
  await app.press('Control+Enter');
  await click('Settings');
  await click('Templates…');
  const template = page.getByLabel('Translation of X1 强烈反对 X2');
  await template.fill('X1 is dead against X2');
  await template.press('Enter');
  await stored('templates', 1);

  await app.chooseLanguages('en', 'ko');
  await app.translate('She saw the man with the telescope.');
  await click('Chart');
  await click('Rival parses');
  await page.getByRole('list', { name: 'Parses' }).getByRole('button', { name: 'Prefer' }).nth(1).click();
  await stored('adjustments', 1);

  await app.chooseLanguages('es', 'en');
  await app.translate('Un borrador que sobra.');
  await page.goto('./');
  await click('Delete Un borrador que sobra');
  await click('Delete');
  await expect(page.getByRole('region', { name: 'Recently deleted' })).toBeVisible();

  await page.goto('./#/resources');
  await app.chooseResource('Puerto.tmx', MEMORY);
  await click('Done');
  await page.getByRole('link', { name: 'Puerto' }).click();
  await page.getByRole('row', { name: 'niebla' }).getByRole('button').click();
  await click('Delete the unit');
  await app.chooseResource('Glosario.csv', 'es,en,note\nmuelle,quay,Not a spring\n');
  await click('Import');
  await click('Done');

  await app.openFile('Faro.html', Buffer.from(PAGE));
  await expect(app.editor).not.toBeEmpty();
  await app.press('Control+End');
  await page.keyboard.type(' Très 白!');
  await app.press('Control+Enter');
  await app.phrase(2, 'car').click();
  await app.choices.getByText('vehicle', { exact: true }).click();
  await stored('preferences', 1);
  await app.target(3).click();
  await app.press('Escape');
  await app.retype('The boat is running la');
  await app.press('Control+e');
  await page.getByRole('textbox', { name: 'Spanish' }).fill('boya');
  await page.getByRole('textbox', { name: 'English' }).fill('buoy');
  await app.press('Enter');
  await click('Settings');
  await click('Add a service…');
  await page.getByLabel('Address').fill(new URL(page.url()).origin);
  await page.getByLabel('Key', { exact: true }).fill('key-of-the-fixture');
  await click('Save');
  await stored('serviceKeys', 1);
  await click('Close');
  await app.press('F1');
  await page.getByRole('button', { name: /^Change Ctrl\+Enter/ }).click();
  await app.press('Alt+F10');
  await expect(page.getByText('Alt+F10 is now')).toBeVisible();
  await app.press('Escape');
  await page.getByLabel('Theme').selectOption('dark');
  await stored('built', 2);

  await page.goto('./#/measure');
  const testSet = { name: 'Prueba.tsv', mimeType: 'text/plain', buffer: Buffer.from('es\ten\nUn pez.\tOne fish.\n') };
  await page.getByRole('region', { name: 'New test set' }).locator('[type=file]').setInputFiles(testSet);
  await click('Measure');
  await click('Grade');
  await click('Start grading');
  await app.press('4');
  await stored('grades', 1);

  await page.goto('./');
  const download = page.waitForEvent('download');
  await click('Back up');
  const backup = readFileSync(await (await download).path());

  // The database is caught during an import, as a crash would leave it. Units with no translation store no blocks.
  await page.goto('./#/resources');
  await app.chooseResource('Larga.tmx', tmx(unit('Sí.', 'Yes.') + `<tu>${variant('es', 'No.')}</tu>`.repeat(500_000)));
  let dump = await page.evaluate(dumpStorage);
  while (dump.stores.imports.records.length === 0) dump = await page.evaluate(dumpStorage);
  for (const [name, { records }] of Object.entries(dump.stores)) expect(records, name).not.toEqual([]);

  writeFileSync(`${STEM}.chartwalk`, backup, { flag: 'wx' });
  writeFileSync(`${STEM}.database.json`, JSON.stringify(dump), { flag: 'wx' });
});
