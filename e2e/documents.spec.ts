import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { readFile } from 'node:fs/promises';
import { readJobFile } from '../src/formats/documents/reading.ts';
import { SAMPLES } from '../src/formats/documents/samples.fixture.ts';
import { showTags } from '../src/text/tags.ts';
import { test } from './workstation.ts';

const PAIR = { from: 'es', to: 'en' };

test('files dropped together come back translated, after a reload and a repair', async ({ app, page }) => {
  await page.goto('./');
  const files = ['a.docx', 'a.xlf', 'a.srt'].map((name) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(SAMPLES[name]),
  }));
  await page.locator('.text-input [type=file]').setInputFiles(files);
  await expect(app.target(1)).toContainText('black cat');
  await expect(app.target(4)).toHaveText('Hello');
  await app.retype('The black cat naps.');
  await app.press('Control+Enter');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(app.target(5)).toContainText('naps');

  await app.press('Control+s');
  await expect(page.getByRole('alert')).toContainText('missing or misplaced tags: 1.');
  await expect(page.getByRole('button', { name: 'Download the 3 translated files' })).toBeDisabled();
  await page.getByRole('button', { name: 'Repair the tags' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download the 3 translated files' }).click();
  const archive = unzipSync(await readFile(await (await download).path()));
  const texts = (name: string) =>
    readJobFile({ name, content: archive[name] }, PAIR).rows.map(({ source, given }) =>
      showTags(given?.segment ?? source),
    );
  expect(texts('a.en.docx')[0]).toMatch(/^The (?:<1>)?black.*<\/1>.*naps\.$/);
  expect(texts('a.en.xlf')).toEqual([expect.stringContaining('<1>black</1> cat'), 'Hello<1/>']);
  expect(texts('a.en.srt')[0]).toContain('<1>black</1>');

  await app.press('Control+s');
  expect(await app.saved('Download TMX')).toContain('naps.');
  await app.press('Control+s');
  expect(await app.saved('Download bilingual XLIFF')).toMatch(/original="a\.srt"/);
});

test('a page previews with its translation, and runs and fetches nothing', async ({ app, page, baseURL }) => {
  const asked: string[] = [];
  await page.route('**/probe*', (route) => void (asked.push(route.request().url()), route.abort()));
  const html = `<html lang="fr"><link rel="stylesheet" href="${baseURL}probe.css"><p>El perro come.</p><img src="${baseURL}probe.png">
    <p style="background: url(${baseURL}probe.gif)">Sí.</p><script>document.body.textContent = 'ran'</script></html>`;
  await app.openFile('page.html', Buffer.from(html));
  await expect(page.getByRole('region', { name: 'Files' })).toContainText('source language as "fr"');
  await expect(app.target(1)).toContainText('dog');
  await page.getByRole('button', { name: 'Preview the page' }).click();
  await expect(page.frameLocator('.page-preview').locator('p').first()).toContainText('The dog');
  expect(asked).toEqual([]);
});
