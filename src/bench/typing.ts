import type { Page } from '@playwright/test';
import type { Pair } from '../memory/index.ts';
import { importMemory, inChromium, openSources, UNITS } from './chromium.ts';
import { makeCorpus } from './memory-corpus.ts';
import { rounded } from './scores.ts';

const SEGMENTS = 5000;
const WORKED_ROWS = 10;
const KEYS_A_ROW = 50;
const CLICKS_A_ROW = 10;
const LIMIT_MS = 16;
/** A fast typist's 120 words a minute, and a glance at each new source. */
const KEY_GAP_MS = 100;
const READING_MS = 500;

/**
 * Milliseconds from an input event's time stamp, so including its wait for the page, until the selector matches and
 * the page is laid out. The wait for the screen's next refresh is left out.
 */
async function latency(page: Page, event: string, selector: string, act: () => Promise<void>): Promise<number> {
  const watch = await page.evaluateHandle(
    ([event, selector]) => ({
      done: new Promise<number>((resolve) => {
        addEventListener(
          event,
          ({ timeStamp }) =>
            new MutationObserver((_, observer) => {
              if (!document.querySelector(selector)?.getBoundingClientRect()) return;
              observer.disconnect();
              resolve(performance.now() - timeStamp);
            }).observe(document.body, { subtree: true, childList: true, attributes: true }),
          { capture: true, once: true },
        );
      }),
    }),
    [event, selector],
  );
  await act();
  return watch.evaluate(({ done }) => done);
}

async function clickPhrases(page: Page): Promise<number[]> {
  const phrases = page.locator('.cm-content .phrase');
  await phrases.first().waitFor();
  await page.waitForTimeout(READING_MS);
  const times: number[] = [];
  for (let at = 0; at < Math.min(CLICKS_A_ROW, await phrases.count()); at++) {
    // A phrase may wrap, and the middle of its box be another's.
    const [x, y] = await phrases.nth(at).evaluate((phrase) => {
      const [{ left, top, width, height }] = phrase.getClientRects();
      return [left + width / 2, top + height / 2];
    });
    times.push(
      await latency(page, 'mouseup', '.menu[data-open=true]', () => page.mouse.click(x, y, { delay: KEY_GAP_MS / 2 })),
    );
    await page.keyboard.press('Escape');
    await page.waitForTimeout(KEY_GAP_MS);
  }
  return times;
}

async function typeOut(page: Page, target: string): Promise<number[]> {
  // Only these are sent as real key presses.
  const text = target.replace(/[^ -~]/g, '').slice(0, KEYS_A_ROW);
  await page.waitForTimeout(READING_MS);
  const times: number[] = [];
  for (const [at, key] of [...text].entries()) {
    times.push(await latency(page, 'keydown', `[data-answered="${at + 1}"]`, () => page.keyboard.type(key)));
    await page.waitForTimeout(KEY_GAP_MS);
  }
  return times;
}

function summary(times: number[]): Record<string, number> {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): number => rounded(sorted[Math.ceil(share * sorted.length) - 1]);
  return { samples: times.length, 'median ms': at(0.5), '95% ms': at(0.95), limit: LIMIT_MS, 'worst ms': at(1) };
}

async function measure(page: Page, file: string, job: readonly Pair[]): Promise<void> {
  await importMemory(page, file);
  await openSources(
    page,
    job.map(({ source }) => source),
  );
  await page.locator('.cm-content .phrase').first().waitFor();
  await page.locator('.activity').waitFor({ state: 'hidden' });
  const [clicks, keys]: number[][] = [[], []];
  for (const { target } of job.slice(0, WORKED_ROWS)) {
    await page.locator('[aria-current=true][aria-busy=false]').waitFor();
    clicks.push(...(await clickPhrases(page)));
    await page.keyboard.press('F9');
    keys.push(...(await typeOut(page, target)));
    await page.keyboard.press('F9');
    await page.keyboard.press('Control+Enter');
  }
  console.log(
    `${job.length} segments. At the end: ${(await page.locator('.status-bar label').allInnerTexts()).join(', ') || 'all drafted'}`,
  );
  console.table({ 'Key to suggestion': summary(keys), 'Click to open menu': summary(clicks) });
}

/** Typing and menus in a long document with a large memory, while the rest is still being drafted. */
export async function benchTyping(size = UNITS): Promise<void> {
  const { units } = makeCorpus(size + SEGMENTS);
  await inChromium(units.slice(0, size), (page, file) => measure(page, file, units.slice(size)));
}
