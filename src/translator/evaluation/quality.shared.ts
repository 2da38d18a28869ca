import { expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { chrfScore, chrfStatistics } from '../../metrics/chrf.ts';
import { sumStatistics } from '../../metrics/statistics.ts';
import { TUNING_TEXTS } from '../../packs/tune/texts.ts';
import { plainSegment } from '../../text/segment.ts';
import { languagesOf } from '../engine-catalogue.ts';
import { openTranslator } from '../index.ts';

/** Raise one when the drafts get better. */
const RECORDED_CHRF = { 'es-en': 58.5, 'zh-en': 49.4, 'en-ko': 22.4, 'en-zh': 24.6, 'zh-ko': 21.1 };
const TOLERANCE = 0.3;

test.each(Object.entries(RECORDED_CHRF))(
  'chrF on every fifth tuning row of %s has not fallen',
  async (pack, recorded) => {
    const translator = await openTranslator(languagesOf(pack), readPack);
    const rows = TUNING_TEXTS[pack]().main.filter((_, i) => i % 5 === 0);
    const options = { menus: false, setting: { style: 'plain' as const } };
    const statistics = rows.map(([source, reference]) =>
      chrfStatistics(translator.translate(plainSegment(source), options).text, reference),
    );
    const chrF = chrfScore(sumStatistics(statistics));
    console.log(`${pack} chrF ${chrF.toFixed(2)}`);
    expect(chrF).toBeGreaterThanOrEqual(recorded - TOLERANCE);
  },
);
