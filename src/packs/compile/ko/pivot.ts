// English glosses put into Korean by the English-Korean dictionary.
import { parseEntry } from '../../../engines/lexicon/notation.ts';
import { dataLines } from '../../../text/data-file.ts';
import { listFolder, readData } from '../../files.ts';

export interface PivotSenses {
  category: string;
  texts: string[];
  class?: string;
  /** Put together word by word. */
  isComposed?: boolean;
}

const FOLDER = 'src/pairs/en-ko';
/** A gloss does not show its category well, so these are tried in turn. */
const TRIED: Record<string, string[] | undefined> = {
  n: ['n', 'adj', 'adv'],
  adj: ['adj', 'n'],
  adv: ['adv', 'adj', 'n'],
};
const LONGEST_COMPOUND = 3;
const isPredicate = (text: string): boolean => text.endsWith('다');

export class KoreanPivot {
  private readonly entries = new Map<string, PivotSenses>();

  constructor() {
    const files = [...listFolder(`${FOLDER}/dictionary`), `${FOLDER}/compounds.txt`].map(readData);
    for (const { text: line } of files.flatMap(dataLines)) {
      const { lemma, senses, traits } = parseEntry(line);
      const category = line.split('|')[1];
      // A sense with a particle or a gap needs the English grammar.
      const texts = senses.map(({ text }) => text).filter((text) => text && !/(?:^| )-|\*/.test(text));
      const key = `${lemma}|${category}`;
      if (texts.length > 0 && !this.entries.has(key)) this.entries.set(key, { category, texts, class: traits.class });
    }
  }

  /** The dictionary's own entry, also for a plural. */
  listed(english: string, category: string): PivotSenses | undefined {
    const forms =
      category === 'n' ? [english, english.replace(/ies$/, 'y'), english.replace(/(?<!s)s$/, '')] : [english];
    return forms.map((form) => this.entries.get(`${form}|${category}`)).find(Boolean);
  }

  /** Verbs and adjectives end in 다. An adjective that Korean says with a noun comes back as a noun. */
  translate(gloss: string, category: string): PivotSenses | undefined {
    const found = (TRIED[category] ?? [category]).map((each) => this.listed(gloss, each)).find(Boolean);
    if (!found) return category === 'n' ? this.composed(gloss) : undefined;
    if (found.category !== 'v' && found.category !== 'adj') return found;
    const predicates = found.texts.map((text) => text.replace(/(?<=..적)$/, '이다')).filter(isPredicate);
    if (predicates.length > 0) return { category: found.category, texts: predicates };
    return found.category === 'adj' ? { category: 'n', texts: found.texts } : undefined;
  }

  /** The form of a word that stands before a noun. */
  modifier(english: string): string | undefined {
    const adjective = this.listed(english, 'adj')
      ?.texts[0].replace(/적이다$/, '적')
      .replace(/하다$/, '한');
    return this.listed(english, 'n')?.texts[0] ?? (adjective && !isPredicate(adjective) ? adjective : undefined);
  }

  private composed(gloss: string): PivotSenses | undefined {
    // Korean puts what follows "of" first.
    const words = gloss
      .split(/ of (?:the |an? )?/)
      .reverse()
      .join(' ')
      .split(' ');
    if (words.length > LONGEST_COMPOUND) return undefined;
    const head = this.listed(words.pop()!, 'n');
    const modifiers = words.map((word) => this.modifier(word) ?? this.listed(word, 'name')?.texts[0]);
    if (!head || !modifiers.every(Boolean)) return undefined;
    return { ...head, texts: [[...modifiers, head.texts[0]].join(' ')], isComposed: true };
  }
}
