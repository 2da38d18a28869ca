import type { Span } from '../../chart/chart.ts';
import { choice, rankedSlot, sequence, type Rendering, type Slot } from '../../chart/rendering.ts';
import { spanOf } from '../../chart/runs.ts';
import type { Context } from '../lexicon/context.ts';
import type { Transfer } from '../lexicon/transfer.ts';
import type { Phrase } from './detector.ts';
import type { Part, Rule } from './notation.ts';

export const STRUCTURES = 'structures';

/** Puts the phrases of one segment in target order, each by the mapping of the rule that found it. */
export class SimpleTransfer {
  private readonly known = new Map<Phrase, Rendering>();

  constructor(
    private readonly transfer: Transfer,
    private readonly context: Context,
    /** The rules for the words inside a chunk. With `markov` the model alone ranks their orders; without, the first holds. */
    private readonly inside: ReadonlySet<Rule>,
    private readonly markov: boolean,
  ) {}

  render(phrase: Phrase): Rendering {
    let rendering = this.known.get(phrase);
    if (!rendering) this.known.set(phrase, (rendering = this.arrange(phrase)));
    return rendering;
  }

  private arrange(phrase: Phrase): Rendering {
    const { rule, matched, head } = phrase;
    if (!rule) return matched.length === 0 ? this.transfer.slot(this.context, head) : this.inOrder(matched[0]);
    const isInside = this.inside.has(rule);
    const orders = isInside && !this.markov ? rule.orders.slice(0, 1) : rule.orders;
    return choice(
      orders.map(({ key, parts }, rank) => {
        // What an order leaves out keeps an empty slot, whose menu can bring it back.
        const isSaid = (item: number): boolean =>
          parts.some((part) => (part.kind === 'item' || part.kind === 'replaced') && part.item === item);
        const unsaid = matched.flatMap((phrases, item) => (isSaid(item) ? [] : phrases));
        const all = [
          ...unsaid.map(({ start, end }) => rankedSlot(start, end, STRUCTURES, [''])),
          ...parts.flatMap((part) => this.part(phrase, rule, part) ?? []),
        ];
        if (orders.length === 1) return all.length === 1 ? all[0] : sequence(all);
        const subject = `${STRUCTURES}/${rule.structure ?? rule.type}`;
        return {
          ...sequence(all, isInside ? [] : [['rank', -rank]]),
          key,
          cues: [{ subject, facts: ['', head.entry.lemma] }],
        };
      }),
    );
  }

  private inOrder(phrases: readonly Phrase[]): Rendering {
    return phrases.length === 1 ? this.render(phrases[0]) : sequence(phrases.map((phrase) => this.render(phrase)));
  }

  private part(phrase: Phrase, rule: Rule, part: Part): Rendering | undefined {
    if (part.when && !phrase.matched[rule.head][0].features.has(part.when)) return undefined;
    if (part.kind === 'added') return this.words(phrase, phrase.head, part.texts, true);
    const phrases = phrase.matched[part.item];
    if (phrases.length === 0) return undefined;
    if (part.kind === 'item') return this.inOrder(phrases);
    if (part.kind === 'replaced') return this.words(phrase, spanOf(phrases), part.texts, false);
    const { head } = phrases[0];
    const texts =
      part.kind === 'supplied'
        ? this.transfer.generator.supply(part.role, { ...head.traits, sense: head.entry.senses.at(0)?.text })
        : head.traits[part.trait]?.split(/[/,]/).concat(part.isOptional ? [''] : []);
    return texts?.length ? this.words(phrase, head, texts, true) : undefined;
  }

  /** Words that come from the rule. Their cues let tuning and a translator's picks choose among them. */
  private words({ type, head }: Phrase, span: Span, texts: readonly string[], supplied: boolean): Slot {
    const facts = [...this.context.surroundings(span), head.entry.lemma];
    const cues = [{ subject: `${STRUCTURES}/${type} ${texts.join('/')}`, facts }];
    return { ...rankedSlot(span.start, span.end, STRUCTURES, texts), cues, supplied };
  }
}
