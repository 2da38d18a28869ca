import { inFreshProfile } from './chromium.ts';

const VISITS = 7;
/** A browser that has just started is still drawing its own window. A visitor's has long been open. */
const SETTLING_MS = 2000;

/** Runs in the page. It opens the sample the moment it can, which leaves the app no time to prepare. */
const VISITOR = `
  window.moments = new Promise((resolve) => {
    const moments = [];
    const steps = [
      () => document.querySelector('.sample button'),
      () => document.querySelector('.target'),
      () => document.querySelector('.target .phrase'),
    ];
    (function look() {
      const found = steps[moments.length]();
      if (found && moments.push(performance.now()) === 1) found.click();
      if (moments.length === steps.length) resolve(moments);
      else requestAnimationFrame(look);
    })();
  });`;

/** From the start of the first navigation, each time in a new browser with an empty profile. */
export async function benchVisit(visits = VISITS): Promise<void> {
  const runs: number[][] = [];
  while (runs.length < visits) {
    await inFreshProfile(async (page, address) => {
      await page.waitForTimeout(SETTLING_MS);
      await page.addInitScript(VISITOR);
      await page.goto(address);
      runs.push(await page.evaluate<number[]>('moments'));
    });
  }
  const figures = (step: number): Record<string, number> => {
    const seconds = runs.map((moments) => Math.round(moments[step] / 10) / 100).sort((a, b) => a - b);
    return { 'median, s': seconds[seconds.length >> 1], fastest: seconds[0], slowest: seconds.at(-1)! };
  };
  console.table({
    'First screen': figures(0),
    'The sample in the editor': figures(1),
    'First draft': { ...figures(2), limit: 2, aim: 1 },
  });
}
