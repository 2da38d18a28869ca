// The syntax of a PO file. Everything keeps its place in the text, so that it can be patched.
import type { TextRange } from '../../../text/change.ts';
import { InputError } from '../../../text/input-error.ts';
import type { TextFile } from '../text-file.ts';
import { unescapeString } from './strings.ts';

/** A comment with its `#`, or the value of a keyword with the range of the keyword and all its strings. */
export interface Field extends TextRange {
  text: string;
}

export interface Message {
  comments: Field[];
  /** Of its first keyword. */
  start: number;
  context?: string;
  id: string;
  plural?: string;
  /** Its msgstr, or one for each plural form. */
  strings: Field[];
}

interface Entry extends Field {
  /** `#` for a comment. A plural form is written `msgstr[0]`, without spaces. */
  keyword: string;
}

const KEYWORD = /msg(?:ctxt|id_plural|id|str)\b(?:\s*\[\s*\d+\s*\])?/y;
const REST_OF_LINE = /[^\r\n]*/y;
const SPACE = /[\s\ufeff]*/y;
const STRING_STOP = /\\(?:\r\n|[^])|["\r\n]/g;

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

const damage = (file: TextFile, at: number, cause: string): InputError =>
  new InputError(`Line ${file.lineAt(at)} of the PO file ${cause}.`);

function stringEnd(file: TextFile, start: number): number {
  STRING_STOP.lastIndex = start + 1;
  let stop = STRING_STOP.exec(file.text);
  while (stop?.[0][0] === '\\') stop = STRING_STOP.exec(file.text);
  if (stop?.[0] !== '"') throw damage(file, start, 'has a string with no closing quotation mark');
  return stop.index + 1;
}

function* entriesOf(file: TextFile): Generator<Entry> {
  const { text } = file;
  const skip = (from: number): number => from + matchAt(SPACE, text, from).length;
  for (let start = skip(0), end: number; start < text.length; start = skip(end)) {
    const keyword = matchAt(KEYWORD, text, start);
    if (keyword) {
      let value = '';
      end = start + keyword.length;
      if (text[skip(end)] !== '"') throw damage(file, start, `has no quoted string after ${keyword}`);
      for (let at = skip(end); text[at] === '"'; at = skip(end)) {
        end = stringEnd(file, at);
        value += text.slice(at + 1, end - 1);
      }
      yield { keyword: keyword.replace(/\s/g, ''), text: unescapeString(value), start, end };
      continue;
    }
    const line = matchAt(REST_OF_LINE, text, start);
    end = start + line.length;
    if (line[0] === '#') yield { keyword: '#', text: line, start, end };
    else if (line[0] === '"') throw damage(file, start, 'has a string with no msgid or msgstr before it');
    else if (/^(?:<{7}|={7}|>{7})/.test(line)) throw damage(file, start, 'marks a merge conflict. Resolve it first');
    else if (!/^domain\s/.test(line))
      throw damage(
        file,
        start,
        `has “${line.slice(0, 30)}” outside quotation marks, where a keyword or a comment belongs`,
      );
  }
}

/** The header is among them. Obsolete messages are not. */
export function readMessages(file: TextFile): Message[] {
  const entries = [...entriesOf(file)];
  const messages: Message[] = [];
  let next = 0;
  const take = (keyword: string): Entry | undefined =>
    entries[next]?.keyword === keyword ? entries[next++] : undefined;
  let comments: Field[] = [];
  while (next < entries.length) {
    const comment = take('#');
    if (comment) {
      // The comments so far belong to an obsolete message.
      if (comment.text.startsWith('#~')) comments = [];
      else comments.push(comment);
      continue;
    }
    const { start, keyword } = entries[next];
    const [context, id, plural] = ['msgctxt', 'msgid', 'msgid_plural'].map((name) => take(name)?.text);
    if (id === undefined) throw damage(file, start, `has ${keyword} without a msgid`);
    const strings: Field[] = [];
    const takeString = (): Entry | undefined =>
      plural === undefined ? (strings.length > 0 ? undefined : take('msgstr')) : take(`msgstr[${strings.length}]`);
    for (let string = takeString(); string; string = takeString()) strings.push(string);
    const wanted = plural === undefined ? 'msgstr' : `msgstr[${strings.length}]`;
    if (strings.length === 0 || (plural !== undefined && entries[next]?.keyword.startsWith('msgstr')))
      throw damage(file, start, `begins a message that lacks its ${wanted}`);
    messages.push({ comments, start, context, id, plural, strings });
    comments = [];
  }
  return messages;
}

export const isHeader = ({ id, context }: Message): boolean => id === '' && context === undefined;

export const flagsIn = ({ text }: Field): string[] =>
  text.startsWith('#,')
    ? text
        .slice(2)
        .split(/[\s,]+/)
        .filter(Boolean)
    : [];

export const flagsOf = ({ comments }: Message): string[] => comments.flatMap(flagsIn);
