// The grammar, the patterns and what joins them to the engines.
import type { Detection } from '../../engines/patterns/detector.ts';
import { PatternReader, type Pattern } from '../../engines/patterns/pattern.ts';
import type { PatternSystem } from '../../engines/patterns/patterns.ts';
import endings from '../../languages/ko/endings.json' with { type: 'json' };
import type { GlrLimits } from '../../parsing/glr/glr-parser.ts';
import { GrammarReader } from '../../parsing/grammar-notation.ts';
import type { Grammar } from '../../parsing/grammar.ts';
import { dataLines, type DataFile } from '../../text/data-file.ts';
import syntax from './syntax.json' with { type: 'json' };

export interface RuleFiles {
  grammar: DataFile[];
  patterns: DataFile;
  collocations: DataFile;
}

/** These bound the forest, whatever the sentence. */
export const PARSER_LIMITS: GlrLimits = { budget: 150_000, longest: 120, analyses: 2, rivals: 8, beam: 0.003 };

export function readRules(files: RuleFiles): { grammar: Grammar; patterns: Pattern[]; detection: Detection } {
  const grammarReader = new GrammarReader();
  const grammar = grammarReader.read(files.grammar.flatMap(dataLines));
  const reader = new PatternReader(grammarReader, syntax.particles, ['noun', ...Object.keys(endings.endings)]);
  const collocations = reader.collocations(files.collocations);
  return {
    grammar,
    patterns: [...collocations, ...reader.patterns(files.patterns)],
    detection: {
      byRule: syntax.structures,
      collocations: new Set(collocations.map(({ source }) => source.map(({ word }) => word).join(' '))),
    },
  };
}

/** A predicate ends by its conjunction, or else by the mark after it. */
export const closing: PatternSystem['closing'] = ({ traits, category, head }, next) => {
  const isPredicate = traits.type ? traits.type === 'statement' : category !== 'NP' && head.category === 'verb';
  if (!isPredicate || traits.ending === 'command') return undefined;
  const mark = next === 'end' ? 'stop' : next?.traits.kind;
  if (mark === 'question') return { ending: 'question' };
  return { ending: mark && mark !== 'comma' ? 'final' : (traits.link ?? 'and') };
};
