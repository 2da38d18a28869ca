// Machine translation that came with a project's files. It sends nothing anywhere, so it starts switched on.
import { outsideLabel, outsideName } from '../engines/outside/outside-draft.ts';
import type { Brief } from '../formats/documents/types.ts';
import type { OutsideEngine, Row, StoredAnswer } from './records.ts';

/** A second text from one origin becomes an alternative to the first. */
export function includedAnswers(machine: NonNullable<Brief['machine']>): StoredAnswer[] {
  const answers = new Map<string, StoredAnswer>();
  for (const { origin, text } of machine) {
    const engine = outsideName(origin);
    const first = answers.get(engine);
    if (first) (first.alternatives ??= []).push(text);
    else answers.set(engine, { engine, text });
  }
  return [...answers.values()];
}

export function includedEngines(rows: readonly Row[]): OutsideEngine[] {
  const names = new Set(rows.flatMap(({ outside = [] }) => outside.map(({ engine }) => outsideLabel(engine))));
  return Array.from(names, (name) => ({ kind: 'recorded', name, on: true }));
}
