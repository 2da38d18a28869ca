import type { Page } from '@playwright/test';

export interface Heaps {
  page: number;
  worker: number;
}

interface Usage {
  usedSize: number;
  /** Typed arrays. */
  backingStorageSize?: number;
}

const megabytes = ({ usedSize, backingStorageSize = 0 }: Usage): number => (usedSize + backingStorageSize) / 1e6;

/** Megabytes in use after a collection. Playwright has no session for a worker, so its commands go through the page's. */
export async function sampleHeaps(page: Page): Promise<Heaps> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const heaps = { page: megabytes(await session.send('Runtime.getHeapUsage')), worker: 0 };
  const { targetInfos } = await session.send('Target.getTargets');
  let asked = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
    const ask = (method: string): Promise<Usage> =>
      new Promise((resolve, reject) => {
        const id = ++asked;
        session.on('Target.receivedMessageFromTarget', ({ message }) => {
          const answer = JSON.parse(message) as { id?: number; result: Usage };
          if (answer.id === id) resolve(answer.result);
        });
        session
          .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) })
          .catch(reject);
      });
    await ask('HeapProfiler.collectGarbage');
    heaps.worker += megabytes(await ask('Runtime.getHeapUsage'));
    await session.send('Target.detachFromTarget', { sessionId });
  }
  await session.detach();
  return heaps;
}
