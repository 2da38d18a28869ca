// A measurement with its grades: what the screen shows and the exports hold.
import { rankCorrelation } from '../../metrics/correlation.ts';
import { type GradeScores, type Marks, scoreGrades } from '../../metrics/grades.ts';
import type { DraftResult, Grade, Measurement, SegmentResult } from '../../storage/measuring.ts';
import { engineInfo } from '../../translator/engine-catalogue.ts';
import type { Evaluation, EvaluationRow } from '../../translator/evaluation/tally.ts';
import { counted, formatCount, formatPercent } from '../shell/format.ts';

export interface ReportRow extends EvaluationRow {
  grades: GradeScores;
}

export interface ReportSegment extends SegmentResult {
  drafts: (DraftResult & { marks: Marks })[];
}

export interface Report extends Evaluation {
  name: string;
  /** ISO 8601. */
  measuredAt: string;
  planned: number;
  /** Of the computed cost with the keys and picks really made. */
  rankCorrelation?: number;
  rows: ReportRow[];
  bySegment: ReportSegment[];
}

export const isRecorded = (system: string): boolean => system.startsWith('mt:');

/** Another system keeps its column's heading, so that it is not taken for one of the engines. */
export const systemLabel = (system: string): string =>
  system === 'all' ? 'All together' : isRecorded(system) ? system : engineInfo(system).label;

export function reportOf(name: string, measurement: Measurement, grades: readonly Grade[]): Report {
  const { evaluation, segments, measuredAt, planned } = measurement;
  const marks = new Map(grades.map(({ index, text, marks }) => [`${index} ${text}`, marks]));
  const bySegment = segments.map((segment) => ({
    ...segment,
    drafts: segment.drafts.map((draft) => ({ ...draft, marks: marks.get(`${segment.index} ${draft.text}`) ?? {} })),
  }));
  const efforts = segments.flatMap(({ real }) => real ?? []);
  const { confidence, resamples, seed } = evaluation.bootstrap;
  return {
    name,
    measuredAt: new Date(measuredAt).toISOString(),
    planned,
    ...evaluation,
    signature: `${evaluation.signature}|bootstrap:ci=${confidence},n=${resamples},seed=${seed}`,
    rankCorrelation: rankCorrelation(
      efforts.map(({ cost }) => cost),
      efforts.map(({ keys, picks }) => keys + picks),
    ),
    rows: evaluation.rows.map((row, system) => ({
      ...row,
      grades: scoreGrades(bySegment.map(({ drafts }) => drafts[system].marks)),
    })),
    bySegment,
  };
}

export const summaryOf = ({ segments, planned, fromNothing, known }: Report): string =>
  [
    segments < planned
      ? `The first ${formatCount(segments)} of ${counted(planned, 'segment')}`
      : counted(segments, 'segment'),
    `${counted(fromNothing, 'keystroke')} from nothing`,
    ...(known > 0 ? [`${formatPercent(known)} of words known`] : []),
  ].join(' · ');
