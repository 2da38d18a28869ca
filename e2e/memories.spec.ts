import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { test, type Workstation } from './workstation.ts';

const UNITS = [
  ['Das rote Auto steht vor dem Haus.', 'La voiture rouge est devant la maison.'],
  ['Das rote Auto ist neu.', 'La voiture rouge est neuve.'],
  ['Das Haus ist alt.', 'La maison est vieille.'],
  ['Die Schule ist alt.', 'La école est vieille.'],
  ['Die Kirche ist alt.', 'La église est vieille.'],
  ['Wir sehen das Haus.', 'Nous voyons la maison.'],
  ['Wir sehen das Auto.', 'Nous voyons la voiture.'],
  ['Drücken Sie die Taste 5 und warten Sie.', 'Appuyez sur la touche 5 et attendez.'],
];

const tmx = (units: string[][]): string =>
  `<?xml version="1.0"?>\n<tmx version="1.4"><header srclang="de"/><body>\n${units
    .map((texts) => texts.map((text, at) => `<tuv xml:lang="${['DE-de', 'fr'][at]}"><seg>${text}</seg></tuv>`))
    .map((variants) => `<tu>${variants.join('')}</tu>\n`)
    .join('')}</body></tmx>`;

const many = (count: number): string => tmx(Array.from({ length: count }, (_, at) => [`Satz ${at}`, `Phrase ${at}`]));

const stored = (page: Page, store: string): Promise<number> =>
  page.evaluate(async (store) => {
    const result = <T>(request: IDBRequest<T>): Promise<T> =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('chartwalk'));
    return result(database.transaction(store).objectStore(store).count()).finally(() => database.close());
  }, store);

async function importMemory(app: Workstation, page: Page, name: string, units: string[][]): Promise<void> {
  await app.chooseResource(`${name}.tmx`, tmx(units));
  await page.getByRole('button', { name: 'Done' }).click();
}

const expectAccessible = async (page: Page): Promise<void> =>
  expect((await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);

test('a memory drafts a pair that has no pack, with matches, citations and a concordance', async ({ app, page }) => {
  await app.chooseLanguages('de', 'fr');
  await expect(page.getByText('no built-in pack')).toBeVisible();
  await app.chooseResource('Stadt.tmx', tmx([...UNITS, ['Nur Deutsch']]));
  await expect(page.getByRole('status')).toContainText('8 units in German (Germany), French');
  await expect(page.getByLabel('Skipped')).toContainText(/1 skipped.*line 11/);
  await page.getByRole('button', { name: 'Done' }).click();

  await app.translate(
    'Drücken Sie die Taste 7 und warten Sie.\n\nDas Haus ist alt.\n\nHeute Morgen um acht: rote Auto',
  );
  await expect(app.target(2)).toHaveText('La maison est vieille.');
  await expect(app.target(3)).toContainText('voiture rouge');
  const matches = page.getByRole('region', { name: 'Matches' });
  await expect(matches.locator('mark').first()).toHaveText('5');
  await app.retype('x');
  await app.press('Control+1');
  await expect(app.target(1)).toHaveText('Appuyez sur la touche 7 et attendez.');
  await expectAccessible(page);

  await app.phrase(3, 'voiture').click();
  await expect(page.getByLabel('From the memory')).toContainText(/Stadt.*Auto.*voiture/);
  await app.press('Escape', 'Control+k');
  await page.getByLabel('Words to find').fill('Haus');
  await expect(page.getByLabel('Units found').locator('[lang=fr] mark')).toHaveText(Array(3).fill(/maison/));
  await page.getByRole('button', { name: 'In French' }).click();
  await page.getByLabel('Words to find').fill('vieille');
  await expect(page.getByLabel('Units found').locator('[lang=de] mark')).toHaveText(Array(3).fill(/alt/));

  // Reopening reads the index and the alignment back: with the units gone, it could not build them.
  await expect.poll(() => stored(page, 'built')).toBe(2);
  await page.evaluate(() => {
    const opening = indexedDB.open('chartwalk');
    return new Promise((resolve) => {
      opening.onsuccess = () =>
        (opening.result.transaction('blocks', 'readwrite').objectStore('blocks').clear().transaction!.oncomplete =
          resolve);
    });
  });
  await page.reload();
  await expect(matches).toContainText('Appuyez sur la touche 5');
});

test('priority, switching off and editing a unit each change the drafts', async ({ app, page }) => {
  await app.chooseLanguages('de', 'fr');
  await app.translate('Guten Tag.');
  await page.getByRole('button', { name: 'Attach a memory' }).click();
  await importMemory(app, page, 'Alt', [['Guten Tag.', 'Bonjour.']]);
  await importMemory(app, page, 'Neu', [['Guten Tag.', 'Salut.']]);
  await expect(app.target(1)).toHaveText('Bonjour.');
  await page.getByRole('button', { name: 'Raise Neu' }).click();
  await expect(app.target(1)).toHaveText('Salut.');
  await page.getByRole('checkbox', { name: 'Neu' }).uncheck();
  await expect(app.target(1)).toHaveText('Bonjour.');

  await page.getByRole('link', { name: 'Browse, edit and export' }).click();
  await page.getByRole('button', { name: 'Edit' }).click();
  await page.getByRole('textbox', { name: 'French' }).fill('Bonne journée.');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('table', { name: 'Entries' })).toContainText('Bonne journée.');
  await expectAccessible(page);
  await page.goBack();
  await expect(app.target(1)).toHaveText('Bonne journée.');
});

test('confirming teaches later drafts, the export and later projects, and never replaces an edit', async ({
  app,
  page,
}) => {
  const source = (key: number): string => `Drücken Sie die Taste ${key} und warten Sie.`;
  const filler = Array.from({ length: 60 }, (_, at) => `Absatz ${at}`);
  await app.chooseLanguages('de', 'fr');
  await app.translate([source(1), source(1), source(1), source(2), ...filler, source(3)].join('\n\n'));
  await app.press('Control+ArrowDown');
  await app.retype('Le mien.');
  await app.press('Control+ArrowUp');
  await app.retype('Pressez la touche 1 et attendez.');
  await app.press('Control+Enter');
  await expect(app.target(3)).toHaveText('Pressez la touche 1 et attendez.');
  await expect(app.target(4)).toHaveText('Pressez la touche 2 et attendez.');

  await app.press('Control+ArrowUp');
  await app.retype('Appuyez sur la touche 1 et attendez.');
  await page.keyboard.insertText('\u0002');
  await app.press('Control+Enter');
  await expect(app.target(4)).toContainText('Appuyez sur la touche 2');
  await expect(app.target(2)).toHaveText('Le mien.');
  expect(await app.download('TXT')).toContain('Appuyez sur la touche 3');

  await app.translate(source(4));
  await expect(app.target(1)).toContainText('Appuyez sur la touche 4');
  await page.goto('./#/resources');
  const exported = await app.saved('Export TMX');
  expect(exported).toMatch(/srclang="de"[^]*xml:lang="de"[^]*touche 1 et attendez\.<\/seg>/);
  expect(exported).not.toContain('Pressez');
  await expect(page.getByText('were left out of 1 entry')).toBeVisible();
});

test('terms come from a corrected spreadsheet and from a selection', async ({ app, page }) => {
  await page.goto('./#/resources');
  await app.chooseResource('Glosario.csv', 'luz;lamp\ncoche;motorcar\n');
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await page.getByLabel('Column 1').selectOption('es');
  await page.getByLabel('Column 2').selectOption('en');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByText('Term base imported: 2 entries')).toBeVisible();
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByLabel('Search the entries').fill('MOTOR');
  await expect(page.getByRole('table', { name: 'Entries' }).locator('[lang=es]')).toHaveText(['coche']);

  await app.translate('Perro y coche con las luces.\n\nEl perro duerme.');
  await expect(app.row(1).locator('.term')).toHaveText(['coche', 'luces']);
  await expect(page.getByRole('region', { name: 'Terms' })).toContainText('lamp');
  await expect(app.target(1)).toContainText('motorcar');
  await app
    .row(1)
    .locator('.source')
    .dblclick({ position: { x: 24, y: 18 } });
  await app.press('Control+e');
  await expect(page.getByRole('textbox', { name: 'Spanish' })).toHaveValue('Perro');
  await page.getByRole('textbox', { name: 'Spanish' }).fill('perro');
  await page.getByRole('textbox', { name: 'English' }).fill('hound');
  await app.press('Enter');
  await expect(app.target(2)).toContainText('hound');
});

test('a large memory is indexed by a second worker during its import', async ({ app, page }) => {
  await app.chooseLanguages('de', 'fr');
  const indexer = page.waitForEvent('worker', (worker) => worker.url().includes('indexer'));
  await app.chooseResource('large.tmx', many(30_000));
  const ended = (await indexer).waitForEvent('close');
  await page.getByRole('button', { name: 'Done' }).click();
  await ended;
  await app.translate('Satz 29999');
  await expect(page.getByRole('region', { name: 'Matches' })).toContainText('Phrase 29999');
});

test('an import that fails, is cancelled or dies with its page leaves nothing', async ({ app, page }) => {
  await page.goto('./#/resources');
  await app.chooseResource('cut.tmx', many(20_000).slice(0, -40));
  await expect(page.getByText('Nothing was imported.')).toBeVisible();
  expect(await stored(page, 'blocks')).toBe(0);
  await app.press('Escape');

  // The import stands still at its second megabyte, so that it cannot end before it is interrupted.
  await page.workers()[0].evaluate(() => {
    const { slice } = Blob.prototype;
    File.prototype.slice = function (start = 0, end) {
      const part = slice.call(this, start, end);
      const read = part.arrayBuffer.bind(part);
      if (start >= 2 ** 21)
        part.arrayBuffer = () => new Promise((resume) => Object.assign(self, { resume })).then(read);
      return part;
    };
  });
  for (const interrupt of ['cancel', 'reload']) {
    await app.chooseResource('long.tmx', many(20_000));
    await expect.poll(() => stored(page, 'blocks')).toBeGreaterThan(0);
    if (interrupt === 'reload') await page.reload();
    else await page.getByRole('button', { name: 'Cancel' }).click();
    await expect
      .poll(async () => {
        if (interrupt === 'cancel') await page.workers()[0].evaluate('self.resume?.()');
        return stored(page, 'blocks');
      })
      .toBe(0);
    await expect(page.getByText('No memories or terms yet')).toBeVisible();
  }
});
