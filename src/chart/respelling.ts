import { LazyEdge, type Chart, type Edge } from './chart.ts';
import { isRecognizer, type MicroEngine } from './pipeline.ts';
import type { Option, Rendering } from './rendering.ts';

/** Writes a text in another script. `role` is the engine of the text, or `supplied` for a word that a rule adds. */
export type Respell = (text: string, role?: string) => string;

/** An edge may be built on earlier ones, and a text must not be converted twice. */
type Marked = Option & { respelled?: boolean };

/**
 * The same step, with its translations in another script. Lexemes and keys stay as they are, so that rules and weights
 * serve both scripts. So does the text of the `exempt` engines.
 */
export function respelledStep(step: MicroEngine, respell: Respell, exempt: readonly string[]): MicroEngine {
  if (!isRecognizer(step)) return step;
  const option = (own: Marked, supplied?: boolean): Marked =>
    own.respelled || exempt.includes(own.engine)
      ? own
      : { ...own, text: respell(own.text, supplied ? 'supplied' : own.engine), respelled: true };

  function rendering(chart: Chart, part: Rendering): Rendering {
    // Edges share parts, and the search relies on that.
    const done = chart.note(respell, () => new Map<Rendering, Rendering>());
    const known = done.get(part);
    if (known) return known;
    const converted: Rendering =
      part.kind === 'slot'
        ? { ...part, options: part.options.map((own) => option(own, part.supplied)) }
        : part.kind === 'sequence'
          ? { ...part, parts: part.parts.map((inner) => rendering(chart, inner)) }
          : { ...part, branches: part.branches.map((inner) => rendering(chart, inner)) };
    done.set(part, converted).set(converted, converted);
    return converted;
  }

  function edge(chart: Chart, own: Edge): Edge {
    const { start, end, engine, quality, lexeme, credited, explain, parses } = own;
    return new LazyEdge(
      {
        ...{ start, end, engine, quality, lexeme, credited },
        explain:
          explain &&
          (() => {
            const explanation = explain();
            return { ...explanation, tree: respell(explanation.tree), frame: respell(explanation.frame) };
          }),
        parses:
          parses &&
          ((most) => parses(most).map((parse) => ({ ...parse, render: () => rendering(chart, parse.render()) }))),
      },
      () => rendering(chart, own.rendering),
    );
  }

  return { ...step, recognize: (chart, span) => step.recognize(chart, span).map((own) => edge(chart, own)) };
}
