import type { JSHandle, Page } from '@playwright/test';
import type { Pair } from '../memory/index.ts';
import type { StoredRow } from '../storage/database.ts';
import { appears, inFreshProfile, openSources } from './chromium.ts';
import { sampleHeaps } from './heap.ts';
import { makeCorpus } from './memory-corpus.ts';
import { rounded } from './scores.ts';

const SEGMENTS = 50_000;
/** A very fast hour: 300 segments, each with a pick, 30 keys, an undo and a confirmation. */
const [SAMPLES, ROWS_A_SAMPLE, KEYS_A_ROW] = [6, 50, 30];
/** So many are really drafted. The second half of them, far from the screen, are copied into the rest. */
const DRAFTED = 300;
const [TIMED_ROWS, SCROLLS, KEY_GAP_MS] = [6, 80, 100];

/** Only these are sent as real key presses. */
const keysOf = ({ target }: Pair): string => target.replace(/[^ -~]/g, '').slice(0, KEYS_A_ROW);

/** The element is let go, or its handle would keep each row's editor in the heap. */
async function ready(page: Page): Promise<void> {
  const found = (await appears(page, '[aria-current=true][aria-busy=false] .phrase')) as JSHandle;
  await found.dispose();
}

const drafted = (page: Page, count: number): Promise<unknown> =>
  page.waitForFunction(
    (count) => (document.querySelector<HTMLProgressElement>('.status-bar progress')?.value ?? count) >= count,
    count,
    { polling: 200 },
  );

const inApp = (work: (page: Page) => Promise<void>): Promise<void> =>
  inFreshProfile((page, address) => page.goto(address).then(() => work(page)));

async function open(page: Page, job: readonly Pair[]): Promise<void> {
  await openSources(
    page,
    job.map(({ source }) => source),
  );
  await ready(page);
}

async function editForAnHour(page: Page, job: readonly Pair[]): Promise<void> {
  await open(page, job);
  await drafted(page, job.length);
  const table: Record<string, object> = {};
  for (let sample = 0; sample <= SAMPLES; sample++) {
    for (const pair of sample === 0 ? [] : job.slice((sample - 1) * ROWS_A_SAMPLE, sample * ROWS_A_SAMPLE)) {
      await ready(page);
      for (const key of ['F2', 'Enter', 'Control+End']) await page.keyboard.press(key);
      await page.keyboard.type(keysOf(pair));
      for (const key of ['Control+z', 'Control+Enter']) await page.keyboard.press(key);
    }
    await ready(page);
    const heaps = await sampleHeaps(page);
    table[`${sample * ROWS_A_SAMPLE} segments edited`] = {
      'page MB': rounded(heaps.page),
      'worker MB': rounded(heaps.worker),
      elements: await page.locator('*').count(),
    };
  }
  console.table(table);
}

/** Drafting them all would take most of the run, and what counts here is their size. */
const copyDrafts = (page: Page, projectId: string, segments: number): Promise<void> =>
  page.evaluate(
    async ([projectId, segments, drafted]) => {
      const opening = indexedDB.open('chartwalk');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const transaction = opening.result.transaction('rows', 'readwrite');
      const store = transaction.objectStore('rows');
      const reading = store.getAll(IDBKeyRange.bound([projectId, 0], [projectId, segments]));
      await new Promise((resolve) => (reading.onsuccess = resolve));
      const rows = reading.result as StoredRow[];
      for (const row of rows.slice(drafted)) {
        const { draft, target, knew } = rows[drafted / 2 + (row.index % (drafted / 2))];
        store.put({ ...row, draft, target, knew });
      }
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      opening.result.close();
    },
    [projectId, segments, DRAFTED] as const,
  );

/** Milliseconds from each event's time stamp until the next frame has been drawn. */
async function toNextFrame(page: Page, type: string, act: () => Promise<void>): Promise<number[]> {
  const watch = await page.evaluateHandle((type) => {
    const watch = { times: [] as number[], listening: new AbortController() };
    addEventListener(
      type,
      ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => watch.times.push(performance.now() - timeStamp))),
      { capture: true, passive: true, signal: watch.listening.signal },
    );
    return watch;
  }, type);
  await act();
  await page.waitForTimeout(3 * KEY_GAP_MS);
  return watch.evaluate(({ times, listening }) => (listening.abort(), times));
}

function summary(times: number[]): Record<string, number> {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): number => rounded(sorted[Math.ceil(share * sorted.length) - 1]);
  return { samples: times.length, 'median ms': at(0.5), '95% ms': at(0.95), 'worst ms': at(1) };
}

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return rounded((performance.now() - start) / 1000);
}

async function workInLongProject(page: Page, job: readonly Pair[]): Promise<void> {
  const importing = await seconds(() => open(page, job));
  await drafted(page, DRAFTED);
  const address = page.url();
  await page.getByRole('link', { name: 'Chartwalk' }).click();
  await appears(page, '.project-list a');
  await copyDrafts(page, address.split('/').at(-1)!, job.length);
  await page.goto('about:blank');
  const reopening = await seconds(() => page.goto(address).then(() => ready(page)));

  const [keys, confirmations]: number[][] = [[], []];
  for (const pair of job.slice(0, TIMED_ROWS)) {
    await ready(page);
    keys.push(...(await toNextFrame(page, 'keydown', () => page.keyboard.type(keysOf(pair), { delay: KEY_GAP_MS }))));
    await page.keyboard.down('Control');
    confirmations.push(...(await toNextFrame(page, 'keydown', () => page.keyboard.press('Enter'))));
    await page.keyboard.up('Control');
  }
  await page.locator('.grid-scroller').hover();
  const scrolls = await toNextFrame(page, 'wheel', async () => {
    for (let turn = 1; turn <= SCROLLS; turn++) {
      // Every tenth is a jump, as by the scroll bar.
      await page.mouse.wheel(0, turn % 10 === 0 ? 5 * job.length : 120);
      await page.waitForTimeout(KEY_GAP_MS);
    }
  });
  const heaps = await sampleHeaps(page);
  console.log(
    `${job.length} segments: first draft after ${importing} s, reopened in ${reopening} s, page ${rounded(heaps.page)} MB`,
  );
  console.table({ Key: summary(keys), Confirmation: summary(confirmations), Scroll: summary(scrolls) });
}

/** Memory through an hour's edits; then keys and scrolling in a long project, and in a short one to compare. */
export async function benchEndurance(size = SEGMENTS): Promise<void> {
  const { units } = makeCorpus(Math.max(size, 2 * DRAFTED));
  await inApp((page) => editForAnHour(page, units.slice(0, SAMPLES * ROWS_A_SAMPLE + 1)));
  for (const length of [2 * DRAFTED, units.length])
    await inApp((page) => workInLongProject(page, units.slice(0, length)));
}
