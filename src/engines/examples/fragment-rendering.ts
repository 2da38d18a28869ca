import type { Chart } from '../../chart/chart.ts';
import { choice, sequence, type Features, type Option, type Rendering, type Slot } from '../../chart/rendering.ts';
import type { Expansion, Fragment, TargetWord, Translation } from '../../memory/index.ts';
import { isInitial } from '../../text/casing.ts';
import { isUnspaced, isWord } from '../../text/tokens.ts';
import { cutAlongLinks, spell } from './cutting.ts';

export interface ExampleOption extends Option {
  /** Of the units that have this translation, one that is like the input. */
  unit: number;
}

/** A fragment with more words than this opens as several phrases. */
const LONGEST_WHOLE = 3;
/** A long fragment's rarer translations never win, and no menu shows them. */
const CUT_TRANSLATIONS = 4;
const WORD_BYTES = 6;
const ODD_CAPITALS = /^\p{Lu}$|.\p{Lu}/u;

const FEATURES = [
  'forward',
  'backward',
  'lexical-forward',
  'lexical-backward',
  'fragments',
  'rarity',
  'consistency',
  'similarity',
  'familiarity',
  'omitted',
  'marks',
  'shortfall',
  'excess',
  'expansion',
  'ending',
  'pattern',
  'relative',
] as const;
type Measurements = Record<(typeof FEATURES)[number], number>;

/** Renders the fragments of one segment. Their positions are the chart's. */
export class FragmentRenderer {
  private readonly featureNames: string[];
  private readonly isWordAt: boolean[];

  constructor(
    private readonly engine: string,
    private readonly chart: Chart,
    private readonly similarity: (unit: number) => number,
    private readonly expansion: Expansion,
    /** The share of the segment's pairs of neighbouring words that the examples have. */
    private readonly familiarity: number,
  ) {
    this.featureNames = FEATURES.map((feature) => `${engine}-${feature}`);
    this.isWordAt = chart.tokens.map((token) => isWord(token.text));
  }

  /** The fragments must share their span. */
  render(fragments: readonly Fragment[]): Rendering {
    const { start, end } = fragments[0];
    const mayCut = end - start > LONGEST_WHOLE;
    const whole: ExampleOption[] = [];
    const branches: Rendering[] = [];
    for (const fragment of fragments) {
      for (const translation of fragment.translations.slice(0, mayCut ? CUT_TRANSLATIONS : undefined)) {
        const words = translation.words.map((word) => this.fill(word, fragment));
        const unit = translation.units.reduce((a, b) => (this.similarity(b) > this.similarity(a) ? b : a));
        const features = this.measure(fragment, translation, words, unit);
        const cuts = mayCut && words.length > LONGEST_WHOLE ? cutAlongLinks(words, translation.links, end - start) : [];
        if (cuts.length < 2) {
          whole.push(this.option(spell(words), features, unit));
          continue;
        }
        // The parts' menus come from the shorter fragments that have the same spans.
        const parts = cuts.map((cut) => slot(start + cut.start, start + cut.end, [this.option(cut.text, [], unit)]));
        branches.push(sequence(parts, features));
      }
    }
    return choice(whole.length > 0 ? [slot(start, end, whole), ...branches] : branches);
  }

  /** Copies literals from the input. An acronym or a symbol that the input has too takes the input's capitals. */
  private fill(word: TargetWord, { start, end }: Fragment): TargetWord {
    const { tokens } = this.chart;
    if (word.copies >= 0) return { ...word, text: tokens[start + word.copies].text + word.text };
    const key = word.text.toLowerCase();
    for (let i = start; i < end; i++) {
      if (tokens[i].key !== key || tokens[i].text === word.text || isInitial(tokens, i)) continue;
      if (ODD_CAPITALS.test(word.text) || ODD_CAPITALS.test(tokens[i].text)) return { ...word, text: tokens[i].text };
    }
    return word;
  }

  private option(text: string, features: Features, unit: number): ExampleOption {
    return { text, engine: this.engine, features, keys: [text], unit };
  }

  private measure(fragment: Fragment, translation: Translation, words: readonly TargetWord[], unit: number): Features {
    const { start, end, match } = fragment;
    const sourceMarks = this.isWordAt.slice(start, end).filter((word) => !word).length;
    const surplus =
      (byteLength(spell(words)) / this.expansion.bytes - byteLength(this.chart.source(fragment))) / WORD_BYTES;
    // In the order of FEATURES.
    const measurements: Measurements = {
      forward: translation.forward,
      backward: translation.backward,
      'lexical-forward': translation.lexicalForward,
      'lexical-backward': translation.lexicalBackward,
      fragments: 1,
      rarity: 1 / (1 + translation.count),
      consistency: translation.consistency - 1,
      similarity: this.similarity(unit) * (end - start),
      familiarity: (this.familiarity - 0.5) * (end - start),
      omitted: Number(words.length === 0),
      marks: Math.abs(sourceMarks - words.filter((word) => !isWord(word.text)).length),
      shortfall: Math.max(0, -surplus),
      excess: Math.max(0, surplus),
      expansion: words.length * Math.log(this.expansion.words),
      ending: Number(words[0]?.space === '' && /^\p{Lo}/u.test(words[0].text) && !isUnspaced(words[0].text)),
      pattern: Number(match === 'pattern'),
      relative: Number(match === 'relative'),
    };
    const features: [string, number][] = [];
    Object.values(measurements).forEach((value, i) => value !== 0 && features.push([this.featureNames[i], value]));
    return features;
  }
}

/** Lengths in UTF-8 compare across scripts better than counts of characters do. */
function byteLength(text: string): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) length += text.charCodeAt(i) < 0x80 ? 1 : text.charCodeAt(i) < 0x800 ? 2 : 3;
  return length;
}

const slot = (start: number, end: number, options: Option[]): Slot => ({ kind: 'slot', start, end, options, cues: [] });
