import { LazyEdge, type Chart, type Edge, type Span } from '../../chart/chart.ts';
import { formatTraits, type Entry, type Lexeme, type Sense, type Traits } from '../../chart/lexeme.ts';
import { sequence, type Features, type Option, type Slot } from '../../chart/rendering.ts';
import { Cache } from '../../text/cache.ts';
import { capitalize } from '../../text/casing.ts';
import type { Form, Generator } from '../language.ts';
import { Context } from './context.ts';

export interface InflectedOption extends Option {
  /** See `Form.operator`. */
  operator: number;
}

const OPEN_CLASSES = new Set(['noun', 'adj', 'verb', 'adv', 'name', 'num', 'x']);
/** How many sightings in parallel text weigh as much as the order of the senses. */
const PRIOR_COUNT = 6;
/** The rarer inflections are offered for this many senses. */
const FULLY_INFLECTED = 3;
const GOVERNMENT_REACH = 4;
const SMALL_WORD = 3;

function senseFeatures({ senses }: Entry, rank: number, traits: Traits): Features {
  const prior = (at: number): number => (at + 1) ** -1.5;
  const priors = senses.reduce((sum, _, at) => sum + prior(at), 0);
  const seen = senses.reduce((sum, sense) => sum + sense.count, 0);
  const probability = (senses[rank].count + (PRIOR_COUNT * prior(rank)) / priors) / (seen + PRIOR_COUNT);
  return [
    ['sense-rank', -Math.log(rank + 1)],
    ['sense-probability', Math.log(probability)],
    ...fit(senses[rank], traits),
  ];
}

function fit({ condition }: Sense, traits: Traits): Features {
  if (!condition) return [];
  const value = traits[condition.trait];
  return [
    [value === undefined ? 'sense-unchecked' : condition.values.includes(value) ? 'sense-fits' : 'sense-misfits', 1],
  ];
}

const titleCase = (text: string): string =>
  text.replace(/[^ ]+/g, (word, at: number) => (at === 0 || word.length > SMALL_WORD ? capitalize(word) : word));

/** Lexical transfer: turns a lexeme into a slot of inflected senses, with the cues by which one is chosen. */
export class Transfer {
  private readonly inflected = new WeakMap<Entry, Cache<InflectedOption[]>>();

  constructor(readonly generator: Generator) {}

  /** An edge for a lexeme on its own. */
  edge(chart: Chart, lexeme: Lexeme): Edge {
    const { start, end, engine } = lexeme;
    return new LazyEdge({ start, end, engine, lexeme, quality: 1 }, () => {
      const context = Context.of(chart);
      const slot = this.slot(context, lexeme);
      if (lexeme.traits.form !== 'finite') return slot;
      return sequence([this.supplied(context, 'subject', lexeme, lexeme.traits, lexeme, engine), slot]);
    });
  }

  /** `traits` and `span` stand in for the lexeme's own where a rule has added to them. */
  slot(context: Context, lexeme: Lexeme, traits = lexeme.traits, span: Span = lexeme, engine = lexeme.engine): Slot {
    const { entry, category, start, end } = lexeme;
    let cache = this.inflected.get(entry);
    if (!cache) this.inflected.set(entry, (cache = new Cache(200)));
    let options: Option[] = cache.get(`${engine} ${category} ${formatTraits(traits)}`, () =>
      this.inflect(lexeme, traits, engine),
    );
    if (category === 'prep') options = this.governed(context, lexeme, options);
    const cues = [
      this.senseCues(context, lexeme, span),
      category === 'verb' ? this.formCues(context, lexeme, traits, span) : [],
    ];
    if (category !== 'name' && context.hasCapital(start)) {
      const recased = (option: Option, text: string, key: string): Option => ({
        ...option,
        text,
        keys: [...option.keys, key],
      });
      options = [
        ...options.map((option) => recased(option, titleCase(option.text), 'capital')),
        ...options.slice(0, 2).map((option) => recased(option, option.text, 'small')),
      ];
      cues.push(['case', `case ${entry.lemma}`, `case ${context.hasCapital(start - 1) || context.hasCapital(end)}`]);
    }
    const features: Features = [
      ['reading', Math.log(lexeme.probability)],
      [`${lexeme.engine}:${category}`, end - start],
      [`${lexeme.engine}-entries`, 1],
      [`${lexeme.engine}-length`, end - start - 1],
    ];
    // A content word's sense holds throughout a text; a function word's depends on the content words around it.
    const recalledBy = OPEN_CLASSES.has(category) ? cues[0].slice(0, traits.guess ? 0 : 1) : cues[0].slice(-2);
    return { kind: 'slot', start: span.start, end: span.end, options, cues, recalledBy, features };
  }

  /** A slot for a word that the source leaves unsaid. */
  supplied(context: Context, role: string, head: Lexeme, traits: Traits, span: Span, engine: string): Slot {
    const evidence = context.subjectEvidence(span.start, traits);
    const words = this.generator.supply(role, traits);
    const isSaid = role === 'subject' && /^(?:subject|relative|coord)/.test(evidence);
    const texts = new Set(isSaid || traits.mood === 'imperative' ? ['', ...words] : [...words, '']);
    const options = [...texts].map((text, rank): Option => {
      return { text, engine, features: [[`${role}-rank`, -Math.log(rank + 1)]], keys: [text && 'said', text] };
    });
    const kind = `${role} ${traits.person ?? ''}${traits.number ?? ''}`;
    const next = context.complementEvidence(span.end, traits);
    const whether = [
      ...context.surroundings(role, span),
      kind,
      `${role} ${evidence}`,
      `${kind} ${evidence}`,
      `${role} ${evidence} <:${context.tag(span.start - 1)}`,
      `${role} ${evidence} > ${next}`,
      `${role} ${traits.say ?? ''} ${traits.intr ?? ''} ${traits.voice ?? ''} ${context.followsQuotation(span.start)} > ${next}`,
      `${role} of ${head.entry.lemma}`,
    ];
    const which = [
      kind,
      `${kind} ${head.entry.lemma}`,
      `${kind} ${traits.tense} ${traits.voice ?? ''}`,
      `${kind} say ${traits.say}`,
      `${kind} >:${context.tag(span.end)}`,
    ];
    return { kind: 'slot', start: span.start, end: span.end, options, cues: [whether, which], supplied: true };
  }

  private inflect({ entry, category }: Lexeme, traits: Traits, engine: string): InflectedOption[] {
    return entry.senses.flatMap((sense, rank) => {
      const features = senseFeatures(entry, rank, traits);
      const forms: Form[] =
        sense.text === '' ? [{ text: '', variant: '' }] : this.generator.inflect(sense.text, category, traits);
      return forms.slice(0, rank < FULLY_INFLECTED ? undefined : 2).map((form, order) => ({
        text: form.text,
        operator: form.operator ?? 0,
        engine,
        features: order === 0 ? features : [...features, ['form-rank', -Math.log(order + 1)] as const],
        keys: [sense.text, form.variant],
      }));
    });
  }

  /** Favours the translation that a word shortly before asks of this preposition. */
  private governed(context: Context, { entry, start }: Lexeme, options: Option[]): Option[] {
    for (let distance = 1; distance <= GOVERNMENT_REACH; distance++) {
      const governor = context.at(start - distance);
      const text = governor?.entry.prepositions?.get(entry.lemma);
      if (governor?.category === 'prep' || governor?.category === 'punct') break;
      if (text === undefined) continue;
      const known = options.find((option) => option.text === text) ?? { ...options.at(-1)!, text, keys: [text, ''] };
      const features: Features = [
        ...known.features,
        [distance === 1 ? `governed-by-${governor!.category}` : 'governed-from-afar', 1],
      ];
      return [...options.filter((option) => option !== known), { ...known, features }];
    }
    return options;
  }

  private senseCues(context: Context, lexeme: Lexeme, span: Span): string[] {
    const { entry, category, traits, start, end } = lexeme;
    if (traits.guess) return context.surroundings(`guess ${traits.guess}`, span);
    const name = `${traits.kind ?? entry.lemma}/${category}`;
    if (OPEN_CLASSES.has(category)) return context.surroundings(name, span).slice(0, category === 'verb' ? 5 : 3);
    const [before, after] = [context.contentWord(start - 1, -1), context.contentWord(end, 1)];
    const [left, right] = [context.at(before)?.traits, context.at(after)?.traits];
    const shape = `${context.tag(after)} ${right?.number ?? ''}`;
    return [
      ...context.surroundings(name, span),
      `${name} <<:${left?.class ?? context.tag(before)}`,
      `${name} >>:${right?.class ?? context.tag(after)} ${right?.number ?? ''} ${context.hasCapital(after)} ${right?.the ?? ''}`,
      `${name} >>:${shape} ${context.tag(after + 1) === 'prep' ? context.word(after + 1) : context.tag(after + 1)}`,
      `${name} <:${context.tag(start - 1)} >>:${shape}`,
      `${name} <<${context.word(before)}`,
      `${name} >>${context.word(after)}`,
    ];
  }

  private formCues(context: Context, { entry }: Lexeme, traits: Traits, span: Span): string[] {
    const { form, tense, mood, aspect, voice } = traits;
    const name = [form, tense, mood, aspect, voice].filter(Boolean).join(' ');
    return [...context.surroundings(name, span), `${name} of ${entry.lemma}`];
  }
}
