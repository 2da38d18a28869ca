import { plainSegment } from '../../text/segment.ts';
import { readResource } from './read.ts';
import type { ResourceEntry, ResourceOptions, ResourceSummary } from './types.ts';

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

/** An entry from variants written `es:luz`, or `es!luz` if forbidden. */
export const entry = (...variants: string[]): ResourceEntry => ({
  variants: variants.map((written) => {
    const [, language, mark, text] = /^(.*?)([:!])([^]*)$/.exec(written)!;
    return { language, segment: plainSegment(text), ...(mark === '!' && { forbidden: true }) };
  }),
});

export async function read(
  input: string | Uint8Array,
  options: Partial<ResourceOptions> = {},
): Promise<ResourceSummary & { entries: ResourceEntry[] }> {
  const bytes = typeof input === 'string' ? bytesOf(input) : input;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < bytes.length; at += 1001) yield bytes.subarray(at, at + 1001);
  }
  const entries: ResourceEntry[] = [];
  const summary = await readResource(chunks(), { name: 'file', ...options }, (batch) => void entries.push(...batch));
  return { ...summary, entries };
}
