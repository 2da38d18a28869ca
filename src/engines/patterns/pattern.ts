// Parameterised transfer patterns and their notation. See docs/chinese-korean.md.
import { items, type GrammarReader } from '../../parsing/grammar-notation.ts';
import type { Daughter, Element, Template } from '../../parsing/grammar.ts';
import { dataLines, type DataFile, type DataLine } from '../../text/data-file.ts';

export interface SourceElement extends Daughter {
  /** The word that it is, or that heads it. With no categories, it is any phrase with that head. */
  word?: string;
}

export interface Pattern {
  /** As it is written. */
  text: string;
  root: Daughter;
  source: readonly SourceElement[];
  /** The position of the element that takes the phrase's ending, where it is not the source's head. */
  head?: number;
  targets: readonly Template[];
  /** By position: how the head word of that element is said. */
  senses: ReadonlyMap<number, readonly string[]>;
  /** The paper's PScore. */
  score: number;
}

/** What synthesis may put in each kind of slot for a particle. */
export type Particles = Readonly<Record<string, readonly string[] | undefined>>;

const TARGET = /^(\*?)(\d+)(?:=([^[?]*))?(?:\[(.*)\])?(?:\?([a-z]+))?$/;
const isPhraseTag = (category: string): boolean => /^[A-Z]/.test(category);

const elementScore = ({ word, tests, categories }: SourceElement): number =>
  word ? 3 : tests.length > 0 ? 2 : categories.some(isPhraseTag) ? 0 : 1;

export class PatternReader {
  constructor(
    private readonly grammar: GrammarReader,
    private readonly particles: Particles,
    private readonly endings: readonly string[],
  ) {}

  /** A fault is an InputError that names the file and the line. */
  patterns(file: DataFile): Pattern[] {
    return dataLines(file).map((line) => this.pattern(line, line.text));
  }

  /** `verb|object|noun and particle|verb` is short for a pattern. With no noun, the verb says both. */
  collocations(file: DataFile): Pattern[] {
    return dataLines(file).map((line) => {
      const [verb, object, said, predicate] = line.text.replaceAll(' -', '\t-').replaceAll(' ', '_').split('|');
      if (!predicate) line.fail('expected verb|object|noun and particle|verb');
      const [noun, particle = ''] = said.split('\t');
      const target = noun ? `@${object} => 1=${noun} "${particle}"` : `${object} => 1=`;
      return this.pattern(line, `VP: @${verb} ${target} 0=${predicate}`);
    });
  }

  private pattern(line: DataLine, text: string): Pattern {
    const [, root, left, right] =
      /^(.+?): (.+?) => (.+)$/.exec(text) ?? line.fail('expected "PHRASE: source => target"');
    const source = items(left).map((item) => this.sourceElement(line, item));
    const senses = new Map<number, string[]>();
    let head: number | undefined;
    const targets = right.split(' => ').map((written, rank): Template => {
      const said = new Set<number>();
      let last: number | undefined;
      const elements = items(written).flatMap((item): Element[] => {
        const particle = (texts: readonly string[]): Element[] => [
          { kind: 'words', texts, daughter: last ?? line.fail(`${item} follows no element`) },
        ];
        if (item.startsWith('"')) return particle(item.slice(1, -1).split('|'));
        const [, mark, index, sense, traits = '', slot] = TARGET.exec(item) ?? line.fail(`cannot read "${item}"`);
        const daughter = (last = Number(index));
        if (daughter >= source.length) line.fail(`there is no element ${index}`);
        if (mark) head = daughter;
        // An element that is left out keeps a phrase of its own, whose menu can bring it back.
        if (sense === '') return particle(['']);
        if (sense) senses.set(daughter, sense.replaceAll('_', ' ').split('|'));
        said.add(daughter);
        const particles = this.particles[slot];
        if (slot && !particles && !this.endings.includes(slot)) line.fail(`?${slot} is no particle and no ending`);
        const assignments = this.grammar.assignments(slot && !particles ? `${traits} ending=${slot}` : traits);
        return [{ kind: 'daughter', daughter, assignments }, ...(particles ? particle(particles) : [])];
      });
      return { text: written, elements, confidence: 0.9 ** rank, said };
    });
    const score = source.reduce((sum, element) => sum + elementScore(element), 0);
    return { text, root: this.grammar.symbol(line, root), source, head, targets, senses, score };
  }

  private sourceElement(line: DataLine, item: string): SourceElement {
    if (/^[a-z]/i.test(item)) return this.grammar.symbol(line, item);
    const word = item.replace(/^@/, '');
    return { role: '', word, tests: [], categories: word === item ? this.grammar.wordCategories : [] };
  }
}
