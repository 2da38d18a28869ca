import type { Span } from '../../chart/chart.ts';
import { type Traits } from '../../chart/lexeme.ts';
import {
  choice,
  rankedSlot,
  sequence,
  type Cues,
  type Rendering,
  type Sequence,
  type Slot,
} from '../../chart/rendering.ts';
import type { Element, Grammar, Template } from '../../parsing/grammar.ts';
import { assign, type Analysis, type Constituent } from '../../parsing/unification.ts';
import type { Context } from '../lexicon/context.ts';
import { fact } from '../lexicon/fact.ts';
import type { InflectedOption, Transfer } from '../lexicon/transfer.ts';

/** What the rules above a constituent ask of it. */
interface Request {
  traits?: Traits;
  /** The source words that its head has absorbed, such as auxiliaries. */
  span?: Span;
  inserted?: Rendering;
}

/** What the renderings of one analysis have in common, whatever is asked of it. */
interface Common {
  cues: Cues[];
  /** The slots of the words that its templates spell out. */
  words?: Map<Element, Slot>;
}

type Words = Extract<Element, { kind: 'words' }>;

const NOTHING_ASKED: Request = {};
const MOST_OPERATORS = 3;

const union = (a: Span, b: Span): Span => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) });

/** Says the frames of one segment in the target language. Phrases that share a part share its rendering. */
export class Generation {
  private readonly known = new Map<Constituent, Map<string, Rendering>>();
  private readonly common = new Map<Analysis, Common>();
  private readonly numbers = new Map<Rendering, number>();

  constructor(
    private readonly grammar: Grammar,
    private readonly transfer: Transfer,
    private readonly context: Context,
    /** Credited with the words that rules supply; by default the head word's engine is. */
    private readonly engine?: string,
  ) {}

  render(phrase: Constituent, request = NOTHING_ASKED): Rendering {
    const { traits, span, inserted } = request;
    if (inserted && !this.numbers.has(inserted)) this.numbers.set(inserted, this.numbers.size);
    let key = inserted ? `${this.numbers.get(inserted)} ` : '';
    if (span) key += `${span.start}-${span.end}`;
    for (const name in traits) key += name + traits[name];
    let renderings = this.known.get(phrase);
    if (!renderings) this.known.set(phrase, (renderings = new Map()));
    let rendering = renderings.get(key);
    if (!rendering) {
      rendering =
        phrase.analyses.length === 0
          ? this.word(phrase, request)
          : choice(
              phrase.analyses.flatMap((analysis) =>
                analysis.rule.templates.map((template) => this.arrange(phrase, analysis, template, request)),
              ),
            );
      renderings.set(key, rendering);
    }
    return rendering;
  }

  private word(word: Constituent, { traits, span, inserted }: Request): Rendering {
    const slot = this.transfer.slot(
      this.context,
      word.head,
      traits && { ...word.traits, ...traits },
      span && union(word, span),
    );
    if (!inserted) return slot;
    // Options that share an auxiliary stay together, so that both halves of the verb always fit.
    const groups = new Map<string, InflectedOption[]>();
    for (const option of slot.options as InflectedOption[]) {
      const operator = option.text.slice(0, option.operator);
      groups.set(operator, [
        ...(groups.get(operator) ?? []),
        { ...option, text: option.text.slice(option.operator).trim() },
      ]);
    }
    const branches = [...groups].slice(0, MOST_OPERATORS).map(([operator, options]) => {
      const before: Slot = { ...rankedSlot(slot.start, slot.end, options[0].engine, [operator]), supplied: true };
      return sequence([...(operator ? [before] : []), inserted, { ...slot, options, supplied: operator !== '' }]);
    });
    return choice(branches);
  }

  private arrange(phrase: Constituent, analysis: Analysis, template: Template, request: Request): Sequence {
    let common = this.common.get(analysis);
    if (!common) this.common.set(analysis, (common = { cues: [this.ruleCues(phrase, analysis)], words: undefined }));
    const { cues } = common;
    const parts = template.elements.map((element) => this.element(phrase, analysis, template, element, request));
    const doubt = Math.log(Math.max(analysis.rule.confidence * template.confidence, 1e-6));
    return { kind: 'sequence', parts, features: doubt ? [['rule-confidence', doubt]] : [], key: template.text, cues };
  }

  private ruleCues(phrase: Constituent, { rule, daughters }: Analysis): Cues {
    const facts = this.context.surroundings(phrase);
    rule.daughters.forEach(({ role }, i) => {
      const { head, traits, start, end } = daughters[i];
      if (!role) return;
      facts.push(
        fact(fact(role, ':', traits.class ?? traits.form ?? head.category), ' ', traits.number ?? ''),
        fact(role, '#', String(Math.min(5, end - start))),
      );
      if (!traits.guess) facts.push(`${role}=${head.entry.lemma}`);
    });
    if (phrase.traits.form === 'finite') {
      facts.push(this.context.subjectEvidence(phrase.start, phrase.traits));
      if (this.context.followsQuotation(phrase.start)) facts.push('quoting');
    }
    return { subject: rule.name, facts };
  }

  private element(
    phrase: Constituent,
    analysis: Analysis,
    template: Template,
    element: Element,
    request: Request,
  ): Rendering {
    const { rule, daughters } = analysis;
    if (element.kind === 'supplied') {
      const span = { start: phrase.start, end: phrase.head.end };
      return this.transfer.supplied(
        this.context,
        element.role,
        phrase.head,
        { ...phrase.traits, ...request.traits },
        span,
        this.engine ?? phrase.head.engine,
      );
    }
    const daughter = daughters[element.daughter];
    if (element.kind === 'words') {
      const slots = (this.common.get(analysis)!.words ??= new Map());
      let slot = slots.get(element);
      if (!slot) slots.set(element, (slot = this.spelledOut(phrase, analysis, template, element)));
      return slot;
    }

    const isHead = element.daughter === rule.head;
    const operator = template.said.has(rule.operator) ? rule.operator : rule.head;
    const isOperator = element.daughter === operator;
    const wanted: Record<string, string | undefined> = {};
    if (isHead || isOperator) {
      const { expressed, inflections } = this.grammar;
      const pass = (name: string, value: string | undefined): void => {
        if (inflections.has(name) ? isOperator : isHead) wanted[name] = value;
      };
      if (phrase.traits !== daughter.traits) {
        for (const name in phrase.traits)
          if (phrase.traits[name] !== daughter.traits[name] && expressed.has(name)) pass(name, phrase.traits[name]);
      }
      for (const name in request.traits) pass(name, request.traits[name]);
    }
    assign(wanted, element.assignments, analysis.bindings);
    // Only what makes a difference is asked, so that more renderings are shared.
    let traits: Record<string, string | undefined> | undefined;
    for (const name in wanted) {
      const isIdle =
        this.grammar.selectors.has(name) &&
        !daughter.head.entry.senses.some(({ condition }) => condition?.trait === name);
      if (!isIdle && wanted[name] !== daughter.traits[name]) (traits ??= {})[name] = wanted[name];
    }
    const own = element.inserted && this.element(phrase, analysis, template, element.inserted, request);
    const outer = isOperator ? request.inserted : undefined;
    const span = isOperator ? this.absorbed(analysis, template, request.span) : undefined;
    const inserted = own && outer ? sequence([outer, own]) : (own ?? outer);
    return this.render(daughter, traits || span || inserted ? { traits, span, inserted } : NOTHING_ASKED);
  }

  private spelledOut(phrase: Constituent, { rule, daughters }: Analysis, template: Template, element: Words): Slot {
    const daughter = daughters[element.daughter];
    const supplied = template.said.has(element.daughter);
    const { start, end } = supplied ? daughter.head : daughter;
    const facts = this.context.surroundings(phrase);
    facts.push(
      phrase.head.entry.lemma,
      fact(fact('', ':', daughter.traits.class ?? ''), ' ', daughter.traits.number ?? ''),
    );
    const cues = [{ subject: fact(rule.name, ' ', element.texts[0]), facts }];
    const { options } = rankedSlot(start, end, this.engine ?? phrase.head.engine, element.texts);
    return { kind: 'slot', start, end, options, cues, supplied };
  }

  /** Adds the daughters that the template neither says nor replaces. */
  private absorbed({ daughters }: Analysis, { said, elements }: Template, outer?: Span): Span | undefined {
    let span = outer;
    daughters.forEach((daughter, i) => {
      if (
        said.has(i) ||
        daughter.category === 'punct' ||
        elements.some((element) => element.kind === 'words' && element.daughter === i)
      )
        return;
      span = union(span ?? daughter, daughter);
    });
    return span;
  }
}
