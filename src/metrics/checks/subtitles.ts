import { primaryLanguage } from '../../text/language-code.ts';
import data from './subtitle-limits.json' with { type: 'json' };
import { type Warning, warning } from './warning.ts';

/** In milliseconds. */
export interface Cue {
  start: number;
  end: number;
}

export interface Reading {
  /** The characters in each line. */
  lines: number[];
  /** Characters a second, to one decimal. Undefined for a cue that lasts no time. */
  speed: number | undefined;
}

interface Limits {
  line: number;
  speed: number;
}

const LIMITS: Record<string, Limits | undefined> = data.languages;

export const subtitleLimits = (language: string): Limits => LIMITS[primaryLanguage(language)] ?? data.other;

/** Spaces and punctuation count; line breaks and combining marks do not. */
export function readingOf(text: string, { start, end }: Cue): Reading {
  const lines = text.split(/\r?\n/).map((line) => [...line.trim().replace(/[\p{Mn}\p{Cf}]/gu, '')].length);
  const characters = lines.reduce((a, b) => a + b);
  return { lines, speed: end > start ? Math.round((characters * 10_000) / (end - start)) / 10 : undefined };
}

export function checkSubtitle(text: string, cue: Cue, language: string): Warning[] {
  const limits = subtitleLimits(language);
  const { lines, speed = 0 } = readingOf(text, cue);
  const warnings = lines.flatMap((length, at) => {
    const message = `Line ${at + 1} has ${length} characters; the limit is ${limits.line}.`;
    return length > limits.line ? warning('subtitles', `line ${at + 1} ${length}`, message) : [];
  });
  if (lines.length > data.lines) {
    warnings.push(warning('subtitles', `lines ${lines.length}`, `${lines.length} lines; the limit is ${data.lines}.`));
  }
  if (speed > limits.speed) {
    warnings.push(
      warning('subtitles', `speed ${speed}`, `${speed} characters a second; the limit is ${limits.speed}.`),
    );
  }
  return warnings;
}
