import type { Span } from '../../../chart/chart.ts';
import type { Token } from '../../../text/tokens.ts';

/** What the finder needs of the language. */
export interface Vocabulary {
  normalKeys(tokens: readonly Token[]): readonly string[];
  word(lemma: string): { count: number; tag: string } | undefined;
}

export type NameType = 'person' | 'place' | 'organisation';

/** A word or a name of the likeliest segmentation. */
export interface Piece extends Span {
  text: string;
  /** jieba's tag, or "" for what it does not list. */
  tag: string;
  type?: NameType;
  /** How a name is built: surname and given name, sounds of a foreign name, or a country's one character. */
  form?: 'chinese' | 'japanese' | 'foreign' | 'abbreviation';
}

export interface ProperName extends Piece {
  type: NameType;
  /** The words of a name that has several. */
  parts?: readonly Piece[];
}

export interface Amount {
  value: number;
  /** The end of a range. */
  upTo?: number;
  /** 多 or 余: more than the value. */
  more?: boolean;
  /** The source, if it is one figure, whose decimals and leading zeros must stay. */
  figure?: string;
}

export interface Time {
  century?: number;
  /** 90, or 1990 where the source gives the century in the same figure. */
  decade?: number;
  year?: number;
  month?: number;
  day?: number;
  /** The end of a range of the smallest unit given. */
  until?: number;
  hour?: number;
  minute?: number;
  /** 上午, 晚上 and the like. */
  timeOfDay?: string;
}

export type Quantity =
  | { type: 'number'; amount: Amount; ordinal?: boolean; denominator?: number }
  | { type: 'percentage'; amount: Amount; points?: boolean }
  | { type: 'money'; amount: Amount; currency: string }
  | { type: 'date'; time: Time };

export type FoundName = (ProperName | (Quantity & Span & { text: string })) & { confidence: number };
