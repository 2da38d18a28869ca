import type { Chart, Edge } from '../../chart/chart.ts';
import { SOURCE, type Recognizer, type Selector } from '../../chart/pipeline.ts';
import { BONUS, rankedSlot, sequence, type Option, type Slot } from '../../chart/rendering.ts';
import type { AlignmentModel } from '../../memory/aligner.ts';
import type { BoundForms } from '../../search/bound-forms.ts';
import { isWord } from '../../text/tokens.ts';
import type { AlignedWord } from '../matches/aligned-text.ts';
import { covers } from '../matches/repair.ts';
import { forbids } from '../terms/constraint.ts';
import type { TermIndex } from '../terms/term-index.ts';
import { requirements } from '../terms/terms.ts';
import { mostAgreed, wordingOf } from './agreement.ts';
import { alignDraft } from './alignment.ts';
import { Evidence } from './evidence.ts';
import { isOutside, type OutsideDraft } from './outside-draft.ts';
import { phrasesOf } from './phrasing.ts';
import settings from './settings.json' with { type: 'json' };

export const OUTSIDE = 'outside';
/** The qualities of the sentence that leads, of the other sentences, and of the phrases that only feed menus. */
const [LEADING, OTHER, PHRASE] = [1, 0.9, 0.5];

export interface OutsideKnowledge {
  terms: TermIndex;
  /** From the document's own pairs. */
  learned?: AlignmentModel;
  bound?: BoundForms;
  /** The best text that some edges give over a span. */
  translate(chart: Chart, start: number, end: number): string[];
}

interface Voice {
  engine: string;
  text: string;
  words: AlignedWord[];
}

const scored = (text: string, engine: string, score: number): Option => ({
  text,
  engine,
  features: [[BONUS, score]],
  keys: [text],
});

/** How each of the other sentences says a slot's words, the most often said first. */
function rivalsOf(slot: Slot, others: readonly Voice[]): (Option & { votes: number })[] {
  const said = slot.supplied
    ? []
    : others.flatMap(({ engine, words }) => ({ engine, text: wordingOf(words, slot) ?? '' }));
  return said
    .filter(({ text }, at) => isWord(text) && said.findIndex((other) => other.text === text) === at)
    .map(({ text, engine }) => {
      const votes = new Set(said.filter((other) => other.text === text).map((other) => other.engine)).size;
      return { ...scored(text, engine, settings.vote * votes), votes };
    })
    .sort((a, b) => b.votes - a.votes);
}

/** Other systems' sentences, aligned to the source and cut into phrases, with the edges that give those phrases menus. */
export const outside = (
  drafts: readonly OutsideDraft[],
  { terms, learned, translate, bound }: OutsideKnowledge,
): Recognizer => ({
  name: OUTSIDE,
  recognize(chart) {
    if (chart.size === 0) return [];
    const evidence = new Evidence(chart, bound);
    const voiceOf = (engine: string, text: string): Voice => ({
      engine,
      text,
      words: alignDraft(chart, text, evidence, learned),
    });
    const mains = drafts.map(({ engine, text }) => voiceOf(engine, text.trim()));
    const voices = [
      ...mains,
      ...drafts.flatMap(({ engine, alternatives = [] }) => alternatives.map((text) => voiceOf(engine, text.trim()))),
    ];
    // The local draft is the third voice that settles a difference between two engines.
    const localText = mains.length > 1 ? (translate(chart, 0, chart.size)[0] ?? '') : '';
    const leader =
      mains[
        mostAgreed(
          mains.map(({ text }) => text),
          localText,
        )
      ];
    const others = voices.filter((voice) => voice !== leader);
    const whole = { start: 0, end: chart.size };
    const isForbidden = forbids(terms, chart);
    const local = chart.edges.filter(({ engine }) => engine !== SOURCE);
    const spans = new Set(local.map(({ start, end }) => `${start} ${end}`));
    const menus: Edge[] = [];

    const settle = (slot: Slot): Slot => {
      const {
        start,
        end,
        options: [own],
      } = slot;
      const rivals = rivalsOf(slot, others);
      const seconded = rivals.find(({ text }) => text === own.text)?.votes ?? 0;
      if (rivals.length > 0)
        menus.push({ start, end, engine: rivals[0].engine, quality: PHRASE, rendering: { ...slot, options: rivals } });
      if (!slot.supplied && local.length > 0 && end - start > 1 && spans.size < spans.add(`${start} ${end}`).size)
        menus.push({ start, end, engine: leader.engine, quality: PHRASE, rendering: covers(chart, local, slot) });
      // Two engines that agree outvote the leader where it stands alone.
      const outvoting = seconded === 0 && rivals[0]?.votes > 1 ? rivals : [];
      const choices = [...outvoting, own, ...rivals];
      const chosen =
        choices.find(({ text }) => !isForbidden(slot, text)) ??
        scored(translate(chart, start, end).find((text) => !isForbidden(slot, text)) ?? chart.source(slot), SOURCE, 0);
      if (chosen !== own) menus.push({ start, end, engine: own.engine, quality: PHRASE, rendering: slot });
      return { ...slot, options: [scored(chosen.text, chosen.engine, settings.vote * seconded)] };
    };
    const sentences = voices.map((voice): Edge => {
      const slots = phrasesOf(voice.words, voice.engine, whole, requirements(terms, chart), terms);
      const isLeader = voice === leader;
      return {
        ...whole,
        engine: voice.engine,
        quality: isLeader ? LEADING : OTHER,
        rendering: sequence(isLeader ? slots.map(settle) : slots),
      };
    });
    // A word that no other engine knows can at least be left as it is.
    const kept = chart.tokens.map(({ text }, start): Edge => ({
      start,
      end: start + 1,
      engine: SOURCE,
      quality: 1,
      rendering: { ...rankedSlot(start, start + 1, SOURCE, [text]), features: [[BONUS, settings.source]] },
    }));
    return [...sentences, ...menus, ...kept.filter(({ start }) => !spans.has(`${start} ${start + 1}`))];
  },
});

/** Makes the leading outside sentence the draft, unless there is an exact match. All else becomes its menus. */
export const preferOutside: Selector = {
  name: 'outside first',
  select({ edges }) {
    const [best] = edges
      .filter(({ engine, quality }) => isOutside(engine) && quality >= OTHER)
      .sort((a, b) => b.quality - a.quality);
    return best && !edges.some(({ final }) => final) ? [best] : edges.filter(({ engine }) => !isOutside(engine));
  },
};
