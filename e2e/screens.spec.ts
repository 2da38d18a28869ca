import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import { test } from './workstation.ts';

const WINDOW = { width: 1280, height: 720 };
/** What 200% zoom leaves of that window. */
const ZOOMED = { width: 640, height: 360 };

const MEMORY = 'es\ten\nLa casa es grande.\tThe house is big.\nEl perro duerme.\tThe dog sleeps.\n';
const BACKUP = 'src/storage/fixtures/format-2.chartwalk';
const PAGE = '<html lang="fr"><p>La casa es <b>muy</b> grande.</p><p>Tengo 15 perros.</p></html>';

/** Controls that no scrolling down brings into view. Only tables and the chart may scroll sideways. */
function outOfReach(): string[] {
  const scope = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  const sideways = [document.documentElement, ...document.querySelectorAll('dialog[open], main, main > *')]
    .filter((box) => box.scrollWidth > box.clientWidth + 1 && !box.matches('.speech'))
    .map((box) => `sideways: ${box.tagName}.${box.className}`);
  const covered = [...scope.querySelectorAll('button, a, input, select, textarea, summary')]
    .filter((control) => control.checkVisibility({ visibilityProperty: true }) && !control.closest('svg, .lanes'))
    .filter((control) => {
      control.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = control.getClientRects()[0];
      const top = document.elementFromPoint(x + width / 2, y + height / 2);
      return !control.contains(top) && !top?.closest('.menu, .glosses');
    })
    .map((control) => `covered: ${control.outerHTML.slice(0, 100)}`);
  for (const box of document.querySelectorAll('*')) if (box.scrollTop > 0) box.scrollTop = 0;
  return [...sideways, ...covered];
}

async function axeFaults(page: Page, only?: string): Promise<string[]> {
  // The preview's frame holds the translator's own page, and runs no script.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ iframes: false, resultTypes: ['violations'] });
  const { violations } = await (only ? axe.withRules(only) : axe).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 140)}`));
}

async function inspect(page: Page, name: string): Promise<void> {
  const light = await axeFaults(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await axeFaults(page, 'color-contrast');
  await page.emulateMedia({ colorScheme: 'light' });
  expect.soft({ light, dark }, name).toEqual({ light: [], dark: [] });
  await page.setViewportSize(ZOOMED);
  await expect
    .configure({ soft: true })
    .poll(() => page.evaluate(outOfReach), `${name}, zoomed`)
    .toEqual([]);
  await page.setViewportSize(WINDOW);
}

type Ready = Locator | string;

/** Goes from screen to screen, and inspects each once the given part of it shows. */
function tour(page: Page) {
  const dialog = page.getByRole('dialog').last();
  const button = (name: string | RegExp): Locator => page.getByRole('button', { name, exact: true }).last();
  async function see(name: string, ready: Ready): Promise<void> {
    await expect(typeof ready === 'string' ? page.getByText(ready).last() : ready.first()).toBeVisible();
    await inspect(page, name);
  }
  async function visit(opener: string | RegExp, ready: Ready = dialog): Promise<void> {
    await button(opener).click();
    await see((await dialog.getAttribute('aria-label'))!, ready);
    await dialog.getByRole('button', { name: 'Close', exact: true }).click();
  }
  return { dialog, button, see, visit };
}

test.describe('axe passes in light and dark, and 200% zoom hides no control', () => {
  test.slow();
  test.use({ actionTimeout: 30_000 });

  test('resources, files and projects', async ({ app, page }) => {
    const { dialog, button, see, visit } = tour(page);
    await page.goto('./#/resources');
    await see('no resources', 'No memories or terms yet');
    await app.chooseResource('Casas.tsv', `${MEMORY}Solo\t\n`);
    await see('columns of an import', page.locator('.table-preview'));
    await dialog.locator('.primary').click();
    await see('finished import', button('Done'));
    await button('Done').click();
    await see('resources', 'The dog sleeps.');
    for (const opener of ['Edit', 'Rename', 'Delete']) await visit(opener);

    await app.openFile('page.html', Buffer.from(PAGE));
    await expect(app.editor).not.toBeEmpty();
    await app.retype('The house is 2 big');
    await see('tags, matches and warnings', page.getByRole('region', { name: 'Checks of this segment' }));
    await visit('Preview the page');
    await visit('Checks', dialog.getByRole('listitem'));
    await visit('Export', dialog.getByRole('alert'));
    await button('Concordance').click();
    await page.getByLabel('Words to find').fill('casa');
    await see('Concordance', page.getByLabel('Units found').locator('mark'));
    await app.press('Escape');

    await page.goto('./');
    await see('projects', button(/^Rename/));
    await visit(/^Rename/);
    await visit(/^Delete/);
  });

  test('the editor', async ({ app, page }) => {
    const { dialog, button, see, visit } = tour(page);
    await page.goto('./');
    await button('Open the sample').click();
    await expect(app.figures('All together').last()).toContainText('%');
    await app.press('Tab', 'Tab', 'F2');
    await see('menu', app.choices);
    await app.press('Escape', 'F3', 'Control+m');
    await page.getByLabel('Your note').fill('Ask the client.');
    await page.getByText('Cheapest edit script').click();
    await see('senses, note and edit script', page.locator('.edit-script'));
    await app.press('F3', 'F4');
    await page.locator('.edge').first().hover();
    await button('Pipeline').click();
    await see('chart', button(/^Show the/));
    await button('Table').click();
    await see('table of the walk', page.locator('.walk-table'));
    await visit('Rival parses');
    await app.press('F4', 'F9');
    await see('type-ahead', page.locator('.ghost'));
    await app.press('F9', 'Control+Enter', 'Control+h');
    await page.getByLabel('Find', { exact: true }).fill('the');
    await see('Find and replace', page.locator('.hit-list label'));
    await app.press('Escape');
    await visit('Analysis', dialog.getByRole('table'));
    for (const opener of ['Resources', 'Add a term', 'Replace the reference', 'Keys', 'Export']) await visit(opener);
    await button('Settings').click();
    await button('Add a service…').click();
    await see('Settings', page.getByRole('radio'));
    await app.press('Escape');
  });

  test('Chinese', async ({ app, page }) => {
    const { dialog, button, see, visit } = tour(page);
    await app.chooseLanguages('zh', 'en');
    await app.translate('法国强烈反对德国。\n\n日本强烈反对美国。');
    await app.retype('France strongly opposes Germany.');
    await app.press('Control+Enter');
    await expect(app.target(2)).toContainText(/^Japan strongly opposes/);
    await app.press('Tab', 'F2');
    await see('menu of a Chinese phrase', app.menu);
    await button('Settings').click();
    await visit('Templates…', dialog.getByRole('listitem'));
  });

  test('measuring', async ({ page }) => {
    const { dialog, button, see, visit } = tour(page);
    await page.goto('./#/measure');
    const newSet = page.getByRole('region', { name: 'New test set' });
    await see('new test set', newSet);
    await newSet
      .locator('[type=file]')
      .setInputFiles({ name: 'set.tsv', mimeType: 'text/plain', buffer: Buffer.from(MEMORY) });
    await button('Measure').click();
    await see('results', page.getByRole('figure', { name: 'Savings by engine' }));
    await visit('Segments', dialog.getByRole('table'));
    for (const opener of ['Export', 'Delete the test set', 'Grade']) await visit(opener);
    await button('Grade').click();
    await button('Start grading').click();
    await see('grading', page.locator('.graded-draft'));
  });

  test('backups, updates and troubles', async ({ app, page }) => {
    const { dialog, button, see, visit } = tour(page);
    await page.goto('./');
    await page.getByRole('region', { name: 'Backup' }).locator('[type=file]').setInputFiles(BACKUP);
    await see('backup to restore', button('Restore'));
    await button('Restore').click();
    await see('restored backup', button('Done'));
    await Promise.all([page.waitForEvent('load'), button('Done').click()]);
    await page.getByLabel('Theme').selectOption('system');
    await button(/^Delete/).click();
    await dialog.getByRole('button', { name: 'Delete' }).click();
    await expect(button(/^Undo deleting/)).toBeVisible();
    // What the page hears when a newer build's service worker takes over.
    await page.evaluate(() => {
      navigator.serviceWorker.dispatchEvent(new Event('controllerchange'));
      navigator.serviceWorker.dispatchEvent(new MessageEvent('message', { data: 'another build' }));
    });
    await see('recently deleted, and an update', 'A new version is ready');
    await visit(/^Erase/);

    await page.route('**/MeasureScreen*', (route) => route.abort());
    await page.goto('./#/measure');
    await see('screen that was not fetched', 'could not be fetched');
    await page.goto('./#/project/gone');
    await see('missing project', page.getByRole('alert'));

    await app.translate('La casa es grande.');
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    await app.retype('No room');
    await see('storage warning', page.getByRole('alert').filter({ hasText: /not saved/i }));

    const later = await page.context().newPage();
    await later.goto(page.url());
    await tour(later).see('project open in another tab', 'open in another tab');
    await page.close();
    await later.goto('./notice.txt');
    await later.evaluate(() => new Promise((resolve) => (indexedDB.open('chartwalk', 990).onsuccess = resolve)));
    await later.goto('./');
    await tour(later).see('newer database', 'Update needed');
  });
});

test('the main path can be done at 200% zoom', async ({ app, page }) => {
  await page.setViewportSize(ZOOMED);
  await app.translate('La casa es grande. El perro duerme. Llueve. Hace frío. Es tarde. Vamos. El gato come.');
  await app.phrase(1, 'house').click();
  await expect(app.choices.nth(2)).toBeInViewport({ ratio: 1 });
  const choice = await app.choices.first().innerText();
  await app.choices.first().click();
  await app.press('Control+Enter', 'Control+Shift+ArrowDown');
  await expect(app.editor).toHaveAccessibleName(/segment 7/);
  await app.press('Control+m');
  await expect(page.getByLabel('Your note')).toBeInViewport();
  await app.press('Escape');
  await expect(app.editor).toBeInViewport({ ratio: 1 });
  await app.retype('The cat is eating.');
  await expect(app.editor).toBeInViewport({ ratio: 1 });
  await expect(app.row(7).locator('.source')).toBeInViewport({ ratio: 0.9 });
  await app.press('Control+Enter');
  await expect(page.getByText('Saved', { exact: true })).toBeInViewport();
  await page.reload();
  await page.getByRole('button', { name: 'Export' }).click();
  expect(await app.saved('Download TXT')).toMatch(new RegExp(`${choice}.* The cat is eating\\.$`, 'i'));
});
