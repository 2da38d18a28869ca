import { type Warning, warning } from './warning.ts';

/** One of the translations of a repeated source. */
export interface Version {
  index: number;
  text: string;
}

/** Spaces have a check of their own. */
const squeezed = (text: string): string => text.normalize('NFC').trim().replace(/\s+/g, ' ');

/** The first two versions that differ, or fewer. Every version differs from one of two. */
export function rivalVersions(versions: readonly Version[]): Version[] {
  const first = versions[0] && squeezed(versions[0].text);
  const second = versions.find(({ text }) => squeezed(text) !== first);
  return second ? [versions[0], second] : versions.slice(0, 1);
}

export function checkConsistency(text: string, rivals: readonly Version[]): Warning[] {
  const rival = rivals.find((version) => squeezed(version.text) !== squeezed(text));
  if (!rival) return [];
  const message = `Segment ${rival.index + 1} has the same source, translated as “${squeezed(rival.text)}”`;
  return [warning('consistency', squeezed(rival.text), message)];
}
