import Papa from 'papaparse';
import { expect, test } from 'vitest';
import type { Grade, Measurement } from '../../storage/measuring.ts';
import { plainSegment } from '../../text/segment.ts';
import { measureSegment } from '../../translator/evaluation/measure-segment.ts';
import { Tally } from '../../translator/evaluation/tally.ts';
import type { Translator } from '../../translator/types.ts';
import { reportHtml, reportJson, segmentsCsv, systemsCsv } from './exports.ts';
import { gradingQueue } from './grading-queue.ts';
import { reportOf } from './report.ts';

const HOSTILE = '=1+1, "<img src=x>"\nand more';
const noOffer = () => ({ word: '', suggestion: '' });
const copying: Partial<Translator> = {
  pair: { from: 'es', to: 'en' },
  translate: ({ text }) => ({ text, tags: [], phrases: [] }),
  complete: noOffer,
  completerFor: () => noOffer,
  coverage: () => ({ words: 1, known: 1 }),
};

function measure(rows: [source: string, reference: string, peer: string][]): Measurement {
  const plan = { signature: 'pair:es-en', options: {}, alone: [], recorded: ['mt:<b>'] };
  const tally = new Tally(plan);
  const segments = rows.map(([source, reference, peer], index) => {
    const segment = { source: plainSegment(source), references: [reference], outputs: [peer] };
    const measured = measureSegment(copying as Translator, plan, segment);
    tally.add(measured);
    const drafts = measured.outcomes.map(
      ({
        text,
        nearest,
        statistics: {
          keystrokes: [cost, fromNothing],
        },
      }) => ({ text, nearest, cost, fromNothing, costWithMenus: cost, typeAheadKeys: 0 }),
    );
    return { index, source, references: [reference], drafts };
  });
  return { subjectId: 'set', measuredAt: 0, planned: rows.length, evaluation: tally.evaluation(), segments };
}

const grade = (index: number, text: string, clarity: string): Grade => ({
  subjectId: 'set',
  index,
  text,
  marks: { clarity },
});
const report = reportOf(
  '</title><script>',
  measure([
    [HOSTILE, 'sun', 'sun'],
    ['no', 'no', 'no'],
  ]),
  [grade(0, 'sun', '4'), grade(1, 'no', '1'), grade(0, 'an older draft', '0')],
);
const SIGNATURE = 'pair:es-en|bootstrap:ci=95,n=1000,seed=12345';
const parse = (csv: string) => Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;

test('a grade counts for each system that gave its text, and for no other', () =>
  expect(JSON.parse(reportJson(report))).toMatchObject({
    signature: SIGNATURE,
    rows: [{ grades: { clarity: { score: 1, graded: 1 } } }, { grades: { clarity: { score: 2.5, graded: 2 } } }],
  }));

test('CSV is signed, keeps negative numbers, and gives a spreadsheet no formula', () => {
  const [all, peer] = parse(systemsCsv(report));
  expect(Number(all.savings)).toBeLessThan(0);
  expect(peer).toMatchObject({ name: 'mt:<b>', savings: '100', clarity: '2.5', wordSense: '', signature: SIGNATURE });
  expect(parse(segmentsCsv(report))[1]).toMatchObject({ source: `'${HOSTILE}`, clarity: '4', signature: SIGNATURE });
});

test('in the HTML report the texts and names stay text', () => {
  const html = reportHtml(report, 1, [{ title: 'Plot', note: 'mt:<b>', svg: '<svg></svg>' }]);
  expect(html).not.toMatch(/<(img|script|b)\b/);
  for (const part of ['&#60;img src=x&#62;', SIGNATURE, '2.50 (2)', '<svg>']) expect(html).toContain(part);
});

test('drafts are graded once each, in an order that does not give the system away', () => {
  const queues = Array.from({ length: 20 }, (_, seed) => gradingQueue(report, [0, 1], seed));
  for (const queue of queues) expect(queue.map(({ index }) => index)).toEqual([0, 0, 1]);
  expect(new Set(queues.map(([first]) => first.text))).toEqual(new Set([HOSTILE, 'sun']));
});
