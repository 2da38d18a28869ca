import type { Edge } from './chart.ts';
import { choice, type Rendering, type Slot } from './rendering.ts';

/** Gives what is left of a rendering when `mend` has been applied to its slots; undefined if nothing is. */
export function mender(mend: (slot: Slot) => Slot | undefined): (rendering: Rendering) => Rendering | undefined {
  const known = new Map<Rendering, Rendering | undefined>();
  const visit = (rendering: Rendering): Rendering | undefined => {
    if (!known.has(rendering)) known.set(rendering, rebuild(rendering));
    return known.get(rendering);
  };
  const rebuild = (rendering: Rendering): Rendering | undefined => {
    if (rendering.kind === 'slot') return mend(rendering);
    const before = rendering.kind === 'choice' ? rendering.branches : rendering.parts;
    const after = before.map(visit).filter((part) => part !== undefined);
    if (after.length === before.length && after.every((part, i) => part === before[i])) return rendering;
    if (rendering.kind === 'choice') return after.length > 0 ? choice(after) : undefined;
    return after.length === before.length ? { ...rendering, parts: after } : undefined;
  };
  return visit;
}

/** The edge itself if mending changes nothing, a new one if it does, and none if nothing is left. */
export function mendEdge(edge: Edge, mend: (rendering: Rendering) => Rendering | undefined): Edge[] {
  const rendering = mend(edge.rendering);
  if (rendering === edge.rendering) return [edge];
  const { start, end, engine, quality, explain, credited, final } = edge;
  return rendering ? [{ start, end, engine, quality, explain, credited, final, rendering }] : [];
}
