import { dataLines, type DataFile, type DataLine } from '../text/data-file.ts';
import type { Assignment, Constraint, Daughter, Element, Grammar, Rule, Template, Test } from './grammar.ts';

const DECLARATION = /^(feature|inflection|trait|selector|group) ([\w-]+)(?:: (.+))?$/;
const SYMBOL = /^([*^]?)(?:([a-z-]+):)?([\w|]+)(?:\[(.*)\])?$/;
const ELEMENT = /^(\*|[a-z-]+)(?:\[([^\]]*)\])?(?:\{(.+)\})?$/;
const CONSTRAINT = /^([SW])R ([PN])(?: (.+))?$/;
const CONDITION = /^(\*|[a-z-]+)(?::([\w|]+))?(\[.*\])?$/;
const VARIABLE = /^[A-Z]$/;

/** Splits at the spaces that are outside brackets, braces and quotation marks. */
export const items = (text: string): string[] => text.match(/(?:\[[^\]]*\]|\{[^}]*\}|"[^"]*"|\S)+/g) ?? [];

export class GrammarReader {
  readonly grammar = {
    rules: [] as Rule[],
    complete: [] as Daughter[],
    inflections: new Set<string>(),
    expressed: new Set<string>(),
    selectors: new Set<string>(),
  };
  /** The values that each trait allows; none listed allows any. */
  private readonly traits = new Map<string, string[]>([
    ['word', []],
    ['first', []],
    ['length', ['1', '2', 'more']],
  ]);
  readonly wordCategories: string[] = [];
  private readonly categories = new Set<string>();
  private readonly groups = new Map<string, string[]>();
  private readonly checks: (() => void)[] = [];
  private variables: string[] = [];
  private line!: DataLine;

  read(lines: readonly DataLine[]): Grammar {
    for (const line of lines) {
      this.line = line;
      const declaration = DECLARATION.exec(line.text);
      if (declaration) this.declare(declaration[1], declaration[2], declaration[3]?.split(' ') ?? []);
      else if (line.text.startsWith('words ')) this.wordCategories.push(...items(line.text.slice(6)));
      else if (line.text.startsWith('complete '))
        this.grammar.complete.push(...items(line.text.slice(9)).map((text) => this.daughter(text)));
      else if (line.text.startsWith('=>')) this.template(line.text.slice(2));
      else if (CONSTRAINT.test(line.text)) this.constraint(line.text);
      else this.rule(line.text);
    }
    for (const check of this.checks.splice(0)) check();
    return this.grammar;
  }

  /** Reads a daughter, such as `verb|V[+say]`, on a line of another file that speaks of the grammar already read. */
  symbol(line: DataLine, text: string): Daughter {
    this.line = line;
    const daughter = this.daughter(text);
    for (const check of this.checks.splice(0)) check();
    return daughter;
  }

  private declare(kind: string, name: string, values: string[]): void {
    if (kind === 'group') return void this.groups.set(name, values);
    this.traits.set(name, values);
    if (kind === 'inflection') this.grammar.inflections.add(name);
    if (kind === 'selector') this.grammar.selectors.add(name);
    if (kind !== 'feature') this.grammar.expressed.add(name);
  }

  private rule(text: string): void {
    const line = this.line;
    const match = /^([\w-]+): (\w+)(?:\[([^\]]*)\])? -> (.+)$/.exec(text);
    if (!match) return line.fail('expected "name: CATEGORY -> daughters", "=> template" or a declaration');
    const [, name, category, assigned = '', right] = match;
    if (this.grammar.rules.some((rule) => rule.name === name)) line.fail(`there is already a rule named "${name}"`);
    this.variables = [];
    this.categories.add(category);
    const [symbols, confidence] = this.withConfidence(right);
    const daughters = symbols.map((symbol) => this.daughter(symbol));
    if (symbols.filter((symbol) => symbol[0] === '*').length !== 1)
      line.fail('mark exactly one daughter as the head, with *');
    const head = symbols.findIndex((symbol) => symbol[0] === '*');
    if (daughters.length === 1 && daughters[0].categories.includes(category))
      line.fail('the rule would apply to itself for ever');
    const operator = symbols.findIndex((symbol) => symbol[0] === '^');
    const assignments = this.assignments(assigned);
    const rule: Rule = {
      name,
      category,
      assignments,
      daughters,
      head,
      operator: operator < 0 ? head : operator,
      confidence,
      constraints: [],
      templates: [],
    };
    this.grammar.rules.push(rule);
    this.checks.push(
      () => rule.templates.length > 0 || line.fail('the rule has no "=>" line to say how it is translated'),
    );
  }

  private withConfidence(text: string): [string[], number] {
    const parts = items(text);
    if (!parts.at(-1)?.startsWith('~')) return [parts, 1];
    const confidence = Number(parts.pop()!.slice(1));
    if (!(confidence >= 0 && confidence <= 1)) this.line.fail('a confidence is a number from 0 to 1');
    return [parts, confidence];
  }

  private daughter(text: string): Daughter {
    const line = this.line;
    const [, mark, role = '', names, tests = ''] = SYMBOL.exec(text) ?? line.fail(`cannot read "${text}"`);
    const categories = names.split('|').flatMap((name) => this.groups.get(name) ?? name);
    this.checks.push(() =>
      categories.forEach(
        (name) =>
          this.categories.has(name) ||
          this.wordCategories.includes(name) ||
          line.fail(`no rule or word is a "${name}"`),
      ),
    );
    return {
      role: mark === '*' ? '*' : role,
      categories,
      tests: tests
        .split(' ')
        .filter(Boolean)
        .map((test) => this.test(test))
        // Variables last, so that most failures come before anything is bound.
        .sort((a, b) => Number(a.operator === 'variable') - Number(b.operator === 'variable')),
    };
  }

  private test(text: string): Test {
    if (/^[+-]/.test(text)) return { trait: this.checked(text.slice(1), []), operator: text[0] as '+' | '-' };
    const [, trait, operator, value] =
      /^([\w-]+)(==|!=|=)(.+)$/.exec(text) ?? this.line.fail(`cannot read the test "${text}"`);
    if (VARIABLE.test(value)) {
      if (operator !== '=') this.line.fail(`a variable takes "=", not "${operator}"`);
      if (!this.variables.includes(value)) this.variables.push(value);
      return { trait: this.checked(trait, []), operator: 'variable', variable: this.variables.indexOf(value) };
    }
    const values = value.split('|').map((item) => item.replaceAll('_', ' '));
    return { trait: this.checked(trait, values), operator: operator as '=' | '==' | '!=', values };
  }

  assignments(text: string): Assignment[] {
    return text
      .split(' ')
      .filter(Boolean)
      .map((item) => {
        if (/^[+-]/.test(item))
          return { trait: this.checked(item.slice(1), []), value: item[0] === '+' ? 'yes' : undefined };
        const [, trait, value] =
          /^([\w-]+)=([^=|]+)$/.exec(item) ?? this.line.fail(`cannot read the assignment "${item}"`);
        if (!VARIABLE.test(value)) return { trait: this.checked(trait, [value]), value };
        if (!this.variables.includes(value)) this.line.fail(`no daughter gives the variable ${value} a value`);
        return { trait: this.checked(trait, []), variable: this.variables.indexOf(value) };
      });
  }

  private checked(trait: string, values: readonly string[]): string {
    const allowed = this.traits.get(trait) ?? this.line.fail(`the trait "${trait}" is not declared`);
    const wrong = allowed.length > 0 && values.find((value) => !allowed.includes(value));
    if (wrong) this.line.fail(`"${wrong}" is not a value of ${trait} (${allowed.join(', ')})`);
    return trait;
  }

  private roleOf(rule: Rule, role: string): number {
    const index = rule.daughters.findIndex((daughter) => daughter.role === role);
    return index >= 0 ? index : this.line.fail(`the rule has no role "${role}"`);
  }

  private constraint(text: string): void {
    const rule = this.grammar.rules.at(-1) ?? this.line.fail('a constraint belongs under a rule');
    const [, strength, sign, listed = ''] = CONSTRAINT.exec(text)!;
    const conditions = items(listed).map((item): Constraint['conditions'][number] => {
      const [, role, names, tests = ''] = CONDITION.exec(item) ?? this.line.fail(`cannot read "${item}"`);
      const daughter = this.roleOf(rule, role);
      const wanted = this.daughter((names ?? rule.category) + tests);
      return { daughter, wanted: names ? wanted : { ...wanted, categories: [] } };
    });
    const kind = `${strength === 'S' ? 'strong' : 'weak'} ${sign === 'P' ? 'positive' : 'negative'}` as const;
    rule.constraints.push({ kind, conditions });
  }

  private template(text: string): void {
    const rule = this.grammar.rules.at(-1) ?? this.line.fail('a "=>" line belongs under a rule');
    const [parts, confidence] = this.withConfidence(text);
    const said = new Set<number>();
    const find = (role: string): number => this.roleOf(rule, role);
    const element = (part: string): Element => {
      if (part.startsWith('$')) return { kind: 'supplied', role: part.slice(1) };
      const words = /^"(.*)"(?:@([a-z-]+))?$/.exec(part);
      if (words) return { kind: 'words', texts: words[1].split('|'), daughter: find(words[2] ?? '*') };
      const [, role, assigned = '', inserted] = ELEMENT.exec(part) ?? this.line.fail(`cannot read "${part}"`);
      said.add(find(role));
      const assignments = this.assignments(assigned);
      return {
        kind: 'daughter',
        daughter: find(role),
        assignments,
        inserted: inserted ? element(inserted) : undefined,
      };
    };
    const template: Template = { text: parts.join(' '), elements: parts.map(element), confidence, said };
    rule.templates.push(template);
  }
}

/** Reads the files as one grammar. A fault is an InputError that names the file and the line. */
export const readGrammar = (files: readonly DataFile[]): Grammar => new GrammarReader().read(files.flatMap(dataLines));
