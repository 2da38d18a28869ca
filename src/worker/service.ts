import type { Adjustments, Setting, Span } from '../chart/chart.ts';
import type { Draft } from '../chart/draft.ts';
import type { TemplateChange } from '../engines/templates/template.ts';
import { decodeText } from '../formats/decode.ts';
import { attachReferences, readDocument, type TextDocument } from '../formats/document.ts';
import type { Analysis, JobSegment } from '../metrics/analysis.ts';
import { editScript, keystrokeCost } from '../metrics/keystrokes.ts';
import { prefer } from '../parsing/competition.ts';
import type { Completion } from '../search/completion/predictor.ts';
import { changeAdjustments } from '../storage/adjustments.ts';
import { saveConfirmed } from '../storage/own-resources.ts';
import { addPreference, deletePreferences } from '../storage/preferences.ts';
import { unstoredProject } from '../storage/projects.ts';
import type { Resource, Setup } from '../storage/records.ts';
import { readTemplateChanges, saveTemplateChange } from '../storage/templates.ts';
import type { MemoryUnit, Term } from '../text/bitext.ts';
import type { Segment } from '../text/segment.ts';
import { planEvaluation, type TestSetShape } from '../translator/evaluation/evaluate.ts';
import { openPair } from '../translator/index.ts';
import {
  type MeasuredSegment,
  measureSegment,
  type Plan,
  type TestSegment,
} from '../translator/evaluation/measure-segment.ts';
import type {
  ChartReport,
  Citation,
  Gloss,
  Match,
  PackReader,
  Pick,
  RivalParse,
  TermHit,
  Translator,
} from '../translator/types.ts';
import { browseResource } from './browsing.ts';
import {
  complete,
  type DraftOutcome,
  draftPassages,
  foresee,
  type EngineCosts,
  type Passage,
  pipelineOf,
  priceEngines,
} from './drafting.ts';
import { EarlyIndex } from './early-index.ts';
import { exportResource } from './exporting.ts';
import { cancelImport, type ImportProgress, type ImportRequest, importResource, previewResource } from './importing.ts';
import { exportJob, previewFile, startJob } from './jobs.ts';
import { MemoryShelf } from './memory-shelf.ts';
import { OpenProject, type ResourceStatus } from './open-project.ts';
import { packReader } from './pack-reader.ts';
import { readRecordedDraft } from './recorded-draft.ts';
import { analyse, cancelAnalysis, checkTerms } from './reviewing.ts';
import { giveWay } from './slices.ts';
import { importTestSet } from './test-sets.ts';

export type { DraftOutcome, EngineCosts, Passage };

export interface Priceable {
  draft: string;
  text: string;
  reference: string;
}

/** Keystrokes to reach the reference from nothing, from the first draft and from the present text. */
export interface Costs {
  fromNothing: number;
  draft: number;
  remaining: number;
}

/** A smaller memory is indexed sooner than another worker starts. */
const LARGE_FILE_BYTES = 2_000_000;

/** What the page can ask of the worker. It holds only caches, so a fresh one can take over at any time. */
export class Service {
  private readonly shelf = new MemoryShelf();
  private readonly readPack: PackReader = (file) => packReader(this.base)(file);
  private current: OpenProject | undefined;
  private base = '';

  readonly readDocument = readDocument;
  readonly startJob = startJob;
  readonly unstoredProject = unstoredProject;
  readonly exportJob = exportJob;
  readonly previewFile = previewFile;
  readonly readRecordedDraft = readRecordedDraft;
  readonly editScript = editScript;
  readonly previewResource = previewResource;
  readonly cancelAnalysis = cancelAnalysis;
  readonly cancelImport = cancelImport;
  readonly browseResource = browseResource;
  readonly exportResource = exportResource;
  readonly importTestSet = importTestSet;

  /** Resolves once the worker holds the lock, which only its death releases. */
  start(base: string, lifeLock: string): Promise<void> {
    this.base = base;
    return new Promise((resolve) => {
      if (!navigator.locks) return resolve();
      navigator.locks.request(lifeLock, () => new Promise(() => resolve())).catch(() => resolve());
    });
  }

  async preparePair(pair: Setup['pair']): Promise<void> {
    await openPair(pair, this.readPack);
  }

  /** Undefined if it was cancelled. */
  async importResource(
    request: ImportRequest,
    report: (progress: ImportProgress) => void,
  ): Promise<Resource | undefined> {
    const { pair, file, table } = request;
    if (!pair || file.size < LARGE_FILE_BYTES || table?.kind === 'terms') return importResource(request, report);
    const early = new EarlyIndex(pair, this.base);
    let resource: Resource | undefined;
    try {
      resource = await importResource(request, report, (block) => early.add(block));
      return resource;
    } finally {
      if (resource?.kind !== 'memory') early.cancel();
      else {
        this.shelf.expect(resource, pair, early.finish());
        // The pack loads while the index is finished. A fault is reported when the project asks for it.
        openPair(pair, this.readPack).catch(() => undefined);
      }
    }
  }

  attachReferences(text: TextDocument, references: string | Uint8Array, to: string): TextDocument {
    return attachReferences(text, typeof references === 'string' ? references : decodeText(references).text, to);
  }

  draft(setup: Setup, passages: Passage[]): Promise<{ basis: string; outcomes: DraftOutcome[] }> {
    return draftPassages(this.project(setup), pipelineOf(setup), passages);
  }

  complete(setup: Setup, passage: Passage, prefix: string | undefined): Promise<Completion> {
    return complete(this.project(setup), pipelineOf(setup), passage, prefix);
  }

  foresee(setup: Setup, passage: Passage, prefix: string): Promise<Record<string, Completion>> {
    return foresee(this.project(setup), pipelineOf(setup), passage, prefix);
  }

  rewalk(setup: Setup, { source, ...context }: Passage, pins: Pick[]): Promise<Draft | undefined> {
    return this.project(setup).run((translator) =>
      translator.rewalk(source, pins, { ...pipelineOf(setup), ...context }),
    );
  }

  chart(setup: Setup, { source, ...context }: Passage): Promise<ChartReport> {
    return this.project(setup).run((translator) => translator.chart(source, { ...pipelineOf(setup), ...context }));
  }

  trace(setup: Setup, { source, ...context }: Passage): Promise<ChartReport> {
    return this.project(setup).run((translator) => translator.trace(source, { ...pipelineOf(setup), ...context }));
  }

  parses(setup: Setup, { source, ...context }: Passage, span: Span): Promise<RivalParse[]> {
    return this.project(setup).run((translator) =>
      translator.parses(source, span, { ...pipelineOf(setup), ...context }),
    );
  }

  /** Each parse is given by its rules. */
  preferParse(setup: Setup, preferred: string[], rival: string[]): Promise<void> {
    return this.adjustRules(setup, (rules) => prefer(rules, preferred, rival));
  }

  forgetParses(setup: Setup): Promise<void> {
    return this.adjustRules(setup, () => ({}));
  }

  domains(setup: Setup): Promise<Translator['domains']> {
    return this.project(setup).run((translator) => translator.domains);
  }

  settingOf(setup: Setup, texts: string[]): Promise<Setting> {
    return this.project(setup).run((translator) => translator.settingOf(texts));
  }

  glosses(setup: Setup, source: Segment): Promise<Gloss[]> {
    return this.project(setup).run((translator) => translator.glosses(source));
  }

  pipelines(setup: Setup): Promise<readonly string[]> {
    return this.project(setup).run((translator) => translator.pipelines);
  }

  async matches(setup: Setup, { source, ...context }: Passage): Promise<Match[]> {
    const project = this.project(setup);
    await giveWay();
    return project.run((translator) => translator.matches(source, { ...pipelineOf(setup), ...context }));
  }

  studyOutside(setup: Setup, pairs: { source: string; target: string }[]): Promise<void> {
    return this.project(setup).run((translator) => translator.studyOutside(pairs));
  }

  findTerms(setup: Setup, source: Segment): Promise<TermHit[]> {
    return this.project(setup).run((translator) => translator.findTerms(source));
  }

  hasTemplates(setup: Setup): Promise<boolean> {
    return this.project(setup).run((translator) => translator.hasTemplates);
  }

  templates(setup: Setup, source: Segment): Promise<TemplateChange[]> {
    return this.project(setup).run((translator) => translator.templates(source));
  }

  async changeTemplate(setup: Setup, change: TemplateChange): Promise<void> {
    await saveTemplateChange(setup.pair, change);
    const changes = await readTemplateChanges(setup.pair);
    await this.project(setup).run((translator) => translator.changeTemplates(changes));
  }

  checkTerms(setup: Setup, pairs: [source: string, target: string][]): Promise<Term[][][]> {
    return checkTerms(this.project(setup), pairs);
  }

  analyse(setup: Setup, segments: JobSegment[], files: number, report: (share: number) => void): Promise<Analysis[]> {
    return analyse(this.project(setup), segments, files, report);
  }

  concordance(setup: Setup, text: string, side: 'source' | 'target'): Promise<Citation[]> {
    return this.project(setup).run((translator) => translator.concordance(text, side));
  }

  cite(setup: Setup, source: string, target: string): Promise<Citation | undefined> {
    return this.project(setup).run((translator) => translator.cite(source, target));
  }

  /** Also takes up any change to the project's resources in storage. */
  resourceStatus(setup: Setup): Promise<ResourceStatus> {
    return this.project(setup).status();
  }

  /** Drafts that are asked for after this call have learned from it. No unit withdraws the row's. */
  async confirm(setup: Setup, row: number, unit: MemoryUnit | undefined): Promise<void> {
    await Promise.all([saveConfirmed(setup, row, unit), this.project(setup).learn(row, unit)]);
  }

  async learnPick(setup: Setup, { source, ...context }: Passage, pick: Pick): Promise<void> {
    const preference = await this.project(setup).run((translator) => {
      const preference = translator.preference(source, pick, { ...pipelineOf(setup), ...context });
      if (preference) translator.adapt(preference);
      return preference;
    });
    if (preference) await addPreference(setup.pair, preference);
  }

  async forgetPicks(setup: Setup): Promise<void> {
    await deletePreferences(setup.pair);
    await this.project(setup).run((translator) => translator.resetWeights());
  }

  async price(rows: Priceable[]): Promise<Costs[]> {
    // The row being typed is priced at once, so that the meter follows it.
    if (rows.length > 1) await giveWay();
    return rows.map(({ draft, text, reference }) => {
      const cost = keystrokeCost(draft, reference);
      const remaining = text === draft ? cost : keystrokeCost(text, reference);
      return { fromNothing: keystrokeCost('', reference), draft: cost, remaining };
    });
  }

  priceEngines(setup: Setup, row: number, passage: Passage, reference: string): Promise<EngineCosts> {
    return priceEngines(this.project(setup), pipelineOf(setup), row, passage, reference);
  }

  planEvaluation(setup: Setup, shape: TestSetShape): Promise<Plan> {
    return this.project(setup).run((translator) => planEvaluation(translator, shape, pipelineOf(setup)));
  }

  measureSegment(setup: Setup, row: number, plan: Plan, segment: TestSegment): Promise<MeasuredSegment> {
    return this.project(setup).runWithout(row, (translator) => measureSegment(translator, plan, segment));
  }

  /** The next request reads the project afresh: its segments may have been edited in the memory meanwhile. */
  closeProject(): void {
    this.current?.close();
    this.current = undefined;
  }

  private async adjustRules(setup: Setup, change: (rules: Adjustments) => Adjustments): Promise<void> {
    const rules = await changeAdjustments(setup.pair, change);
    await this.project(setup).run((translator) => translator.adjustRules(rules));
  }

  /** A page shows one project at a time. */
  private project(setup: Setup): OpenProject {
    if (this.current?.id !== setup.id || this.current.failed) {
      this.current?.close();
      this.current = new OpenProject(setup, this.readPack, this.shelf);
    }
    return this.current;
  }
}
