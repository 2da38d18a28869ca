import type { Segment } from '../../text/segment.ts';
import type { Skipped } from '../resources/types.ts';
import type { Languages } from '../text-document.ts';

export type DocumentFormat = 'txt' | 'tsv' | 'docx' | 'xliff' | 'po' | 'html' | 'markdown' | 'srt' | 'vtt';

/** What a file says about a text, for the translator to see. Plain data, since projects store it. */
export interface Brief {
  /** It is shown, but never changed. */
  locked?: boolean;
  /** Where it stands, in a few words: "Footnote", "alt text", a message's context or plural form. */
  context?: string;
  notes?: string[];
  /** What the tags stand for, in a few words, by id: "bold", "link to example.org". */
  codes?: Record<string, string>;
  /** A subtitle's times, in milliseconds. */
  cue?: { start: number; end: number };
  /** Machine translations that came with the file. */
  machine?: { origin: string; text: string }[];
}

export interface Translation {
  /** From the editor, it has exactly the source's tags, well nested. Its text may hold any character but controls. */
  segment: Segment;
  confirmed: boolean;
}

/** A stretch of a file that is translated as a whole. Tag ids are unique within it, and the same on every reading. */
export interface DocumentUnit {
  source: Segment;
  /** Running text, which is cut into sentences. Otherwise the file's own segmentation holds. */
  paragraph?: boolean;
  /** The translation that the file already has. Absent if that is empty. */
  given?: Translation;
  reference?: string;
  brief?: Brief;
}

/** A file that has been read, and can be written again with translations patched in. */
export interface ClientFile {
  format: DocumentFormat;
  encoding: string;
  /** As the file declares them. */
  declared: Partial<Languages>;
  /** The file's own count: trans-units, messages, cues or paragraphs. */
  count: number;
  units: DocumentUnit[];
  /** Whole sentences, for the translator. */
  warnings: string[];
  /** What has text or counts as a unit, but is not offered for translation. */
  skipped: Skipped[];
  /** One item for each unit, at least one of them defined. Where it is undefined, the original stays as it is. */
  write(translations: readonly (Translation | undefined)[]): Uint8Array;
}

/** Throws an InputError that names the line and the cause. The same bytes and languages always give the same units. */
export type FileReader = (bytes: Uint8Array, languages: Languages) => ClientFile;
