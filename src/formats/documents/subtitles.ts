// SubRip (SRT) and WebVTT: a unit for each cue. Only the cues' texts are ever patched.
import type { TextRange } from '../../text/change.ts';
import { InputError } from '../../text/input-error.ts';
import type { Skipped } from '../resources/types.ts';
import { readCueText, SRT_SYNTAX, VTT_SYNTAX } from './cue-text.ts';
import { TextFile } from './text-file.ts';
import type { Brief, ClientFile, FileReader } from './types.ts';

interface Line extends TextRange {
  text: string;
  /** Counts from 1. */
  number: number;
}

interface Cue {
  timing: Line;
  /** From its first line of text to its last. */
  lines: Line[];
}

const TIME = String.raw`(?:(\d{1,4}):)?(\d\d?):(\d\d?)(?:[,.](\d{1,3}))?`;
const TIMING = new RegExp(String.raw`^\s*${TIME}\s*-->\s*${TIME}(?!\S)`);
const LIKE_TIMING = /^\s*\d+:\d+[\d:,.]*\s*[-–—=]*>/;
const COUNTER = /^\s*\d+\s*$/;

/** The runs of lines between blank ones. */
function blocksOf({ text }: TextFile): Line[][] {
  const blocks: Line[][] = [[]];
  let number = 0;
  for (const { 1: line, index } of text.matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g)) {
    number++;
    if (line.trim() !== '') blocks.at(-1)!.push({ text: line, start: index, end: index + line.length, number });
    else if (blocks.at(-1)!.length > 0) blocks.push([]);
  }
  return blocks.filter((block) => block.length > 0);
}

function timesOf({ text, number }: Line): NonNullable<Brief['cue']> {
  const parts = TIMING.exec(text);
  if (!parts)
    throw new InputError(
      `Line ${number} should give a cue's times, as “start --> end”, but has “${text.slice(0, 40)}”.`,
    );
  const milliseconds = ([hours = '0', minutes, seconds, fraction = '']: string[]): number =>
    ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + Number(fraction.padEnd(3, '0'));
  return { start: milliseconds(parts.slice(1, 5)), end: milliseconds(parts.slice(5)) };
}

/** Players go by the lines of times, so a missing number or a missing or stray blank line does no harm. */
function srtCues(blocks: readonly Line[][]): Cue[] {
  const cues: Cue[] = [];
  for (const block of blocks) {
    const isTiming = (at: number): boolean => {
      const text = block[at]?.text ?? '';
      const followsCounter = at === 1 && COUNTER.test(block[0].text) && /^\s*\d+:\d|-->/.test(text);
      // A text may quote times, if it keeps their arrow apart.
      return followsCounter || (LIKE_TIMING.test(text) && (at === 0 || text.includes('-->')));
    };
    block.forEach((line, at) => {
      if (isTiming(at)) cues.push({ timing: line, lines: [] });
      else if (COUNTER.test(line.text) && isTiming(at + 1)) return;
      else if (at === 0 && COUNTER.test(line.text))
        throw new InputError(`Line ${line.number} numbers a cue that has no times.`);
      else if (cues.length > 0) cues.at(-1)!.lines.push(line);
      else
        throw new InputError(`Line ${line.number} has text before the first cue's times, so this is not an SRT file.`);
    });
  }
  return cues;
}

function vttCues(blocks: readonly Line[][], skipped: Skipped[]): Cue[] {
  if (!/^WEBVTT(?!\S)/.test(blocks[0]?.[0].text ?? ''))
    throw new InputError('Line 1 should be “WEBVTT”, as in every WebVTT file. If this is an SRT file, name it .srt.');
  return blocks.flatMap((block) => {
    const isAside = /^(?:WEBVTT|NOTE|STYLE|REGION)(?!\S)/.test(block[0].text);
    const cues: Cue[] = [];
    for (const line of block) {
      const isTiming = isAside
        ? TIMING.test(line.text)
        : line.text.includes('-->') || (cues.length === 0 && LIKE_TIMING.test(line.text));
      if (isTiming) cues.push({ timing: line, lines: [] });
      else cues.at(-1)?.lines.push(line);
    }
    if (cues.length === 0 && !isAside) skipped.push({ where: `line ${block[0].number}`, why: 'text without times' });
    return cues;
  });
}

function subtitleFile(format: 'srt' | 'vtt', file: TextFile, cues: readonly Cue[], skipped: Skipped[]): ClientFile {
  const spoken = cues.flatMap(({ timing, lines }) => {
    const cue = timesOf(timing);
    const text = readCueText(lines.map((line) => line.text).join('\n'), format === 'srt' ? SRT_SYNTAX : VTT_SYNTAX);
    if (text.source.text.trim() !== '') return { cue, text, from: lines[0].start, to: lines.at(-1)!.end };
    skipped.push({ where: `line ${timing.number}`, why: 'the cue has no text' });
    return [];
  });
  return {
    format,
    encoding: file.encoding,
    declared: {},
    count: cues.length,
    units: spoken.map(({ cue, text: { source, codes } }) => ({
      source,
      brief: { cue, ...(source.tags.length > 0 && { codes }) },
    })),
    warnings: [],
    skipped,
    write: (translations) =>
      file.patch(
        spoken.flatMap(({ text, from, to }, at) => {
          const translation = translations[at];
          return translation
            ? { from, to, insert: text.write(translation.segment).replaceAll('\n', file.newline) }
            : [];
        }),
      ),
  };
}

export const readSrt: FileReader = (bytes, { from }) => {
  const file = new TextFile(bytes, from);
  return subtitleFile('srt', file, srtCues(blocksOf(file)), []);
};

export const readVtt: FileReader = (bytes, { from }) => {
  const file = new TextFile(bytes, from);
  const skipped: Skipped[] = [];
  return subtitleFile('vtt', file, vttCues(blocksOf(file), skipped), skipped);
};
