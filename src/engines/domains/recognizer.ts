import type { Setting, Style } from '../../chart/chart.ts';
import { classify, induceTree, type Tree, type Values } from './c45.ts';

export interface Domain {
  name: string;
  style: Style;
  /** As stems. */
  keywords: readonly string[];
}

/** Plain data, as a pack holds it. */
export interface DomainModel {
  domains: readonly Domain[];
  tree: Tree;
}

/** The stems of a text's words. */
export type Stemmer = (text: string) => string[];

/** A longer document is sampled evenly. */
const MOST_SENTENCES = 2000;
/** The keywords that the first and the second domain need before they change a draft. */
const LEAST_KEYWORDS = [1, 2];
/** Keywords decide between domains that the tree ranks alike. */
const TIE_BREAK = 0.01;

class Keywords {
  private readonly domainsOf = new Map<string, string[]>();

  constructor(domains: readonly Domain[]) {
    for (const { name, keywords } of domains)
      for (const stem of new Set(keywords)) this.domainsOf.set(stem, [...(this.domainsOf.get(stem) ?? []), name]);
  }

  has(stem: string, domain: string): boolean {
    return this.domainsOf.get(stem)?.includes(domain) ?? false;
  }

  /** A keyword that several domains share counts less for each. */
  counts(stems: readonly string[]): Map<string, number> {
    const counts = new Map<string, number>();
    for (const stem of new Set(stems)) {
      const domains = this.domainsOf.get(stem) ?? [];
      for (const domain of domains) counts.set(domain, (counts.get(domain) ?? 0) + domains.length ** -0.5);
    }
    return counts;
  }

  /** Each keyword, each domain's count of keywords, and how that count compares with the best of the others. */
  features(stems: readonly string[]): Values {
    const values = new Map(stems.filter((stem) => this.domainsOf.has(stem)).map((stem) => [stem, 1]));
    const counts = [...this.counts(stems)];
    for (const [domain, count] of counts) {
      const rival = Math.max(0, ...counts.map(([other, its]) => (other === domain ? 0 : its)));
      values.set(`count:${domain}`, count).set(`lead:${domain}`, count / (count + rival));
    }
    return values;
  }
}

export function trainDomains(
  domains: readonly Domain[],
  sentences: readonly { text: string; domain: string }[],
  stemsOf: Stemmer,
): DomainModel {
  const keywords = new Keywords(domains);
  const cases = sentences.map(({ text, domain }) => ({ values: keywords.features(stemsOf(text)), label: domain }));
  // Each keyword is a case too, since the sentences use few of them.
  const listed = domains.flatMap(({ name, keywords: stems }) =>
    stems.map((stem) => ({ values: keywords.features([stem]), label: name })),
  );
  return { domains, tree: induceTree([...cases.filter(({ values }) => values.size > 0), ...listed]) };
}

/** Tells what a document is about. The tree was trained on sentences, so each sentence votes. */
export class DomainRecognizer {
  readonly domains: readonly Domain[];
  readonly names: readonly string[];
  private readonly keywords: Keywords;

  constructor(
    private readonly model: DomainModel,
    private readonly stemsOf: Stemmer,
  ) {
    this.domains = model.domains;
    this.names = model.domains.map(({ name }) => name);
    this.keywords = new Keywords(model.domains);
  }

  /** Always two, however little the text says. */
  bestTwo(texts: readonly string[]): string[] {
    return this.rank(this.sample(texts));
  }

  /** Fills what `given` leaves open. A text without keywords has no domain, and the plain style. */
  settingOf(texts: readonly string[], given: Setting = {}): Setting {
    const domains = given.domains ?? this.evident(this.sample(texts));
    const style = given.style ?? this.domains.find(({ name }) => name === domains[0])?.style ?? 'plain';
    return { ...given, domains, style };
  }

  private sample(texts: readonly string[]): string[][] {
    const step = Math.ceil(texts.length / MOST_SENTENCES);
    return texts.filter((_, at) => at % step === 0).map(this.stemsOf);
  }

  private evident(sentences: readonly string[][]): string[] {
    const stems = [...new Set(sentences.flat())];
    return this.rank(sentences).filter(
      (domain, rank) => stems.filter((stem) => this.keywords.has(stem, domain)).length >= LEAST_KEYWORDS[rank],
    );
  }

  /** A leaf says little about its runner-up, so the second is the winner once the first's keywords are struck out. */
  private rank(sentences: readonly string[][]): string[] {
    const votes = this.votes(sentences);
    const [first] = this.names.toSorted((a, b) => votes(b) - votes(a));
    const again = this.votes(sentences.map((stems) => stems.filter((stem) => !this.keywords.has(stem, first))));
    const [second] = this.names
      .filter((name) => name !== first)
      .sort((a, b) => again(b) + votes(b) - again(a) - votes(a));
    return [first, second];
  }

  private votes(sentences: readonly string[][]): (domain: string) => number {
    const votes = new Map<string, number>();
    const add = (domain: string, vote: number): unknown => votes.set(domain, (votes.get(domain) ?? 0) + vote);
    for (const stems of sentences) {
      const values = this.keywords.features(stems);
      if (values.size === 0) continue;
      // A leaf also holds stray cases of domains for which this sentence has no keyword.
      const shares = new Map(classify(this.model.tree, values));
      for (const [domain, count] of this.keywords.counts(stems))
        add(domain, (shares.get(domain) ?? 0) + TIE_BREAK * count);
    }
    return (domain) => votes.get(domain) ?? 0;
  }
}
