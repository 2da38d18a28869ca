import { expect, test } from 'vitest';
import { readPack } from '../cli/pack-files.ts';
import { chrfScore, chrfStatistics } from '../metrics/chrf.ts';
import { sumStatistics } from '../metrics/statistics.ts';
import { readColumns } from '../packs/files.ts';
import { plainSegment } from '../text/segment.ts';
import { openTranslator } from './index.ts';

/** Raise it when the drafts get better. */
const RECORDED_CHRF = 58.5;
const TOLERANCE = 0.3;

test('chrF on every fifth row of the tuning set has not fallen', async () => {
  const translator = await openTranslator({ from: 'es', to: 'en' }, readPack);
  const rows = readColumns('../shared/data/tune/news.es-en.tsv', ['es', 'en']).filter((_, i) => i % 5 === 0);
  const statistics = rows.map(([source, reference]) =>
    chrfStatistics(translator.translate(plainSegment(source)).text, reference),
  );
  const chrF = chrfScore(sumStatistics(statistics));
  console.log(`chrF ${chrF.toFixed(2)}`);
  expect(chrF).toBeGreaterThanOrEqual(RECORDED_CHRF - TOLERANCE);
});
