import { LazyEdge, type Chart, type Edge, type Span } from '../../chart/chart.ts';
import { type Entry, type Lexeme, type Sense, type Traits } from '../../chart/lexeme.ts';
import { sequence, type Cues, type Features, type Option, type Slot } from '../../chart/rendering.ts';
import { Cache } from '../../text/cache.ts';
import { capitalize } from '../../text/casing.ts';
import type { Form, Generator } from '../language.ts';
import { Context } from './context.ts';
import { caseCues, describeLexeme, formCues, guessedFormCues, suppliedCues } from './cues.ts';

export interface InflectedOption extends Option {
  /** See `Form.operator`. */
  operator: number;
}

const LEFT_OUT: Form[] = [{ text: '', variant: '' }];
const NO_CUES: Cues = { subject: '', facts: [] };
/** Lists of inflected senses that are kept for reuse. */
const MOST_REMEMBERED = 15_000;
/** How many sightings in parallel text weigh as much as the order of the senses. */
const PRIOR_COUNT = 6;
/** The rarer inflections are offered for this many senses. */
const FULLY_INFLECTED = 2;
const FULLY_GUESSED = 3;
const INFLECTING = new Set(['verb', 'aux', 'noun']);
const STYLED = new Set(['verb', 'aux', 'adj']);
const PARTNER = 'partner';
const GOVERNMENT_REACH = 4;
const SMALL_WORD = 3;

/** The probability of each sense, from its rank and its count. */
export function senseProbabilities({ senses }: Entry): number[] {
  const prior = (rank: number): number => 1 / ((rank + 1) * Math.sqrt(rank + 1));
  let [priors, seen] = [0, 0];
  senses.forEach(({ count }, rank) => {
    priors += prior(rank);
    seen += count;
  });
  return senses.map(({ count }, rank) => (count + (PRIOR_COUNT * prior(rank)) / priors) / (seen + PRIOR_COUNT));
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
  private readonly inflected = new Map<Entry, Map<string, InflectedOption[]>>();
  private remembered = 0;
  private readonly suppliedOptions = new Cache<Option[]>();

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
  slot(context: Context, lexeme: Lexeme, traits = lexeme.traits, span: Span = lexeme): Slot {
    if (traits !== lexeme.traits || span !== lexeme) return this.makeSlot(context, lexeme, traits, span);
    let slot = context.slots.get(lexeme);
    if (!slot) context.slots.set(lexeme, (slot = this.makeSlot(context, lexeme, traits, span)));
    return slot;
  }

  private makeSlot(context: Context, lexeme: Lexeme, traits: Traits, span: Span): Slot {
    const { category, start } = lexeme;
    const style = STYLED.has(category) ? context.chart.setting?.style : undefined;
    let options: Option[] = this.options(lexeme, style ? { style, ...traits } : traits);
    if (category === 'prep') options = this.governed(context, lexeme, options);
    const { cues: senses, recalledBy, features } = describeLexeme(context, lexeme);
    const cues = [senses, this.formCues(context, lexeme, traits, span)];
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
      cues.push(caseCues(context, lexeme));
    }
    return { kind: 'slot', start: span.start, end: span.end, options, cues, recalledBy, features };
  }

  private formCues(context: Context, lexeme: Lexeme, traits: Traits, span: Span): Cues {
    if (this.generator.guessesForms)
      return INFLECTING.has(lexeme.category) || traits.ending ? guessedFormCues(context, lexeme, traits) : NO_CUES;
    return lexeme.category === 'verb' ? formCues(context, lexeme.entry, traits, span) : NO_CUES;
  }

  /** A slot for a word that the source leaves unsaid. */
  supplied(context: Context, role: string, head: Lexeme, traits: Traits, span: Span, engine: string): Slot {
    const evidence = context.subjectEvidence(span.start, traits);
    const words = this.generator.supply(role, traits);
    const isSaid = role === 'subject' && /^(?:subject|relative|coord)/.test(evidence);
    const texts = isSaid || traits.mood === 'imperative' ? ['', ...words] : [...words, ''];
    const options = this.suppliedOptions.get(`${engine} ${role} ${texts}`, () =>
      texts.map((text, rank) => ({
        text,
        engine,
        features: [[`${role}-rank`, -Math.log(rank + 1)]],
        keys: [text && 'said', text],
      })),
    );
    const cues = suppliedCues(context, role, head.entry, traits, span, evidence);
    return { kind: 'slot', start: span.start, end: span.end, options, cues, supplied: true };
  }

  private options(lexeme: Lexeme, traits: Traits): InflectedOption[] {
    // A made-up entry is never seen again.
    if (traits.guess) return this.inflect(lexeme, traits);
    let known = this.inflected.get(lexeme.entry);
    if (!known) this.inflected.set(lexeme.entry, (known = new Map()));
    let key = lexeme.category;
    for (const name in traits) if (traits[name] !== lexeme.entry.traits[name]) key += name + traits[name];
    let options = known.get(key);
    if (!options) {
      known.set(key, (options = this.inflect(lexeme, traits)));
      if (++this.remembered % MOST_REMEMBERED === 0) this.inflected.clear();
    }
    return options;
  }

  private inflect({ entry, category, engine }: Lexeme, traits: Traits): InflectedOption[] {
    const { generator } = this;
    const probabilities = senseProbabilities(entry);
    const options: InflectedOption[] = [];
    entry.senses.forEach((sense, listed) => {
      // A collocation's sense is for its own partners alone, and then comes first.
      const isCollocation = sense.condition?.trait === PARTNER;
      if (isCollocation && !sense.condition!.values.includes(traits[PARTNER] ?? '')) return;
      const rank = isCollocation ? 0 : listed;
      const features: Features = isCollocation
        ? [['collocation', 1]]
        : [
            ['sense-rank', -Math.log(rank + 1)],
            ['sense-probability', Math.log(probabilities[rank])],
            ...fit(sense, traits),
          ];
      const isFull = rank < (generator.guessesForms ? FULLY_GUESSED : FULLY_INFLECTED);
      const most = isFull ? Infinity : traits.voice === 'middle' ? 2 : 1;
      const forms = sense.text === '' ? LEFT_OUT : generator.inflect(sense.text, category, traits, most);
      for (let order = 0; order < forms.length && order < most; order++) {
        const { text, operator = 0, variant } = forms[order];
        const own: Features = order === 0 ? features : [...features, ['form-rank', -Math.log(order + 1)]];
        options.push({ text, operator, engine, features: own, keys: [sense.text, variant] });
      }
    });
    return options;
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
}
