// The facts by which tuned weights choose senses, verb forms, capitals and unsaid words.
import type { Span } from '../../chart/chart.ts';
import type { Entry, Lexeme, Traits } from '../../chart/lexeme.ts';
import type { Cues, Features } from '../../chart/rendering.ts';
import type { Context } from './context.ts';
import { fact } from './fact.ts';

const OPEN_CLASSES = new Set(['noun', 'adj', 'verb', 'adv', 'name', 'num', 'x']);

/** What every slot of one lexeme has in common. */
export interface Description {
  cues: Cues;
  recalledBy: readonly string[];
  features: Features;
  /** The cues for guessing its form that slots have asked for so far. */
  forms: { kind: string | undefined; cues: Cues }[];
}

function senseCues(context: Context, lexeme: Lexeme): [Cues, recalledBy: string[]] {
  const { entry, category, traits, start, end } = lexeme;
  const near = context.surroundings(lexeme);
  if (traits.guess) return [{ subject: `guess ${traits.guess}`, facts: near }, []];
  const subject = `${traits.kind ?? entry.lemma}/${category}`;
  // A content word's sense holds throughout a text; a function word's depends on the content words around it.
  if (OPEN_CLASSES.has(category)) return [{ subject, facts: category === 'verb' ? near : near.slice(0, 3) }, ['']];
  const [before, after] = [context.contentWord(start - 1, -1), context.contentWord(end, 1)];
  const [left, right] = [context.at(before)?.traits, context.at(after)?.traits];
  const shape = `>>:${context.tag(after)} ${right?.number ?? ''}`;
  const words = [`<<${context.word(before)}`, `>>${context.word(after)}`];
  const facts = [
    ...near,
    ...words,
    `<<:${left?.class ?? context.tag(before)}`,
    `>>:${right?.class ?? context.tag(after)} ${right?.number ?? ''} ${context.hasCapital(after)} ${right?.the ?? ''}`,
    `${shape} ${context.tag(after + 1) === 'prep' ? context.word(after + 1) : context.tag(after + 1)}`,
    `${near[3]} ${shape}`,
  ];
  if (traits.refers) facts.push(`^${context.antecedent(start)}`);
  if (traits.closes) facts.push(`paired ${context.hasOpened(start, traits.closes)}`);
  if (traits.negative) facts.push(`negated ${context.isNegated(start)}`);
  return [{ subject, facts }, words];
}

export function describeLexeme(context: Context, lexeme: Lexeme): Description {
  let description = context.descriptions.get(lexeme);
  if (!description) {
    const { engine, category, start, end } = lexeme;
    const [cues, recalledBy] = senseCues(context, lexeme);
    const features: Features = [
      ['reading', Math.log(lexeme.probability)],
      [`${engine}:${category}`, end - start],
      [`${engine}-entries`, 1],
      [`${engine}-length`, end - start - 1],
    ];
    context.descriptions.set(lexeme, (description = { cues, recalledBy, features, forms: [] }));
  }
  return description;
}

export function formCues(context: Context, { lemma }: Entry, traits: Traits, span: Span): Cues {
  const { form, tense, mood, aspect, voice } = traits;
  return {
    subject: [form, tense, mood, aspect, voice].filter(Boolean).join(' '),
    facts: [...context.surroundings(span), lemma],
  };
}

/** For a source that marks no tense or number. */
export function guessedFormCues(context: Context, lexeme: Lexeme, traits: Traits): Cues {
  const subject =
    lexeme.category === 'noun'
      ? 'number'
      : fact(
          fact('form', ' ', traits.form ?? traits.ending ?? ''),
          ' ',
          traits.aspect ?? traits.tense ?? traits.modal ?? '',
        );
  const kind =
    lexeme.category === 'noun' ? traits.class : traits.state ? 'state' : traits.say ? 'say' : lexeme.category;
  const { forms } = describeLexeme(context, lexeme);
  const known = forms.find((form) => form.kind === kind && form.cues.subject === subject);
  if (known) return known.cues;
  const cues = { subject, facts: formFacts(context, lexeme, `:${kind}`) };
  forms.push({ kind, cues });
  return cues;
}

function formFacts(context: Context, lexeme: Lexeme, kind: string): string[] {
  const { category, entry, start } = lexeme;
  const near = context.surroundings(lexeme);
  if (category === 'noun') return [...near, entry.lemma, kind, `${kind} ${near[4]}`];
  const [time, place] = [`time ${context.timeFrame(start)}`, `place ${context.placeInClause(start)}`];
  return [...near, entry.lemma, time, place, kind, `${kind} ${time}`];
}

export const caseCues = (context: Context, { entry, start, end }: Lexeme): Cues => ({
  subject: 'case',
  facts: ['', entry.lemma, context.hasCapital(start - 1) || context.hasCapital(end) ? ':in a name' : ':alone'],
});

/** Whether to say the word at all, and which one. */
export function suppliedCues(
  context: Context,
  role: string,
  verb: Entry,
  traits: Traits,
  span: Span,
  evidence: string,
): Cues[] {
  const kind = `${traits.person ?? ''}${traits.number ?? ''}`;
  const near = context.surroundings(span);
  const next = context.complementEvidence(span.end, traits);
  const whether = [
    ...near,
    verb.lemma,
    `:${kind}`,
    `:${evidence}`,
    `${kind} ${evidence}`,
    `${evidence} ${near[3]}`,
    `${evidence} > ${next}`,
    `${traits.say ?? ''} ${traits.intr ?? ''} ${traits.voice ?? ''} ${context.followsQuotation(span.start)} > ${next}`,
  ];
  const which = ['', verb.lemma, `:${traits.tense} ${traits.voice ?? ''}`, traits.say ? ':saying' : ':doing', near[4]];
  // A predicate's gender tells "he" from "she".
  const predicate = [0, 1]
    .map((step) => context.at(span.end + step))
    .find((word) => word?.category === 'adj' || word?.traits.form === 'participle');
  which.push(`^${context.antecedent(span.start, traits.number)}`, `=${predicate?.traits.gender}`);
  return [
    { subject: role, facts: whether },
    { subject: `${role} ${kind}`, facts: which },
  ];
}
