// Chat models wrap a translation in talk. What the source itself has, such as quotes or a colon, is never taken for talk.
import { ServiceError } from './connector.ts';
import { field, parseJson } from './endpoint.ts';

const REASONING_END = /^[^]*<\/(?:think|thinking|reasoning)>/i;
const REASONING_START = /^<(?:think|thinking|reasoning)>/i;
const FENCED = /```(?:[\w-]*\n)?([^]*?)```/;
const ASSENT = /^(?:sure|certainly|of course|okay|ok)\b[^\n]{0,40}\n+/i;
const CLOSING_NOTE = /\n\s*\n[(*]*(?:note|explanation|let me know|I hope|I (?:have )?translated)\b[^]*$/i;
const PREAMBLE =
  /^(?:(?:sure|certainly|of course|okay|ok)[,.!] *)?\**(?:here(?:['’]s| is)[^:\n]{0,60}translat[^:\n]{0,60}|(?:the )?(?:\w+ )?translat(?:ion|ed text)(?: (?:is|in|into|of|from)\b[^:\n]{0,40})?)\**:\**\s*/i;
const REFUSAL =
  /^(?:(?:I['’]m sorry|I am sorry|sorry|I apologi[sz]e|unfortunately),? (?:but )?)?(?:as an AI\b|I(?: cannot| can['’]t| won['’]t| am unable to|['’]m unable to| am not able to) (?:translate|(?:assist|help(?: you)?|comply) with (?:that|this)|fulfill? (?:that|this)|provide (?:a|that|this) translation))/i;
/** A source that may itself apologise or refuse has a negation. */
const NEGATION =
  /\b(?:no|not|non|ne|nicht|kein\w*|não|nie|niet|cannot)\b|n['’]t\b|(?<!\p{L})не(?!\p{L})|[不没無无못없]|ません|ない/iu;
const QUOTED = /^(?:"([^"]*)"|“([^“”]*)”|«([^«»]*)»|「([^「」]*)」|'([^']*)'|\*\*([^*]*)\*\*)$/;
const OPENS_QUOTE = /^["'“„‘«»「『*—–-]/;
const COLON = /[:：]/g;
/** No language needs this many times the characters of another. */
const GROWTH = 8;
const SLACK = 60;

const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim() !== '');
const colons = (text: string): number => text.match(COLON)?.length ?? 0;
const rejected = (why: string): ServiceError => new ServiceError(`The model ${why}.`);

export const CUT_OFF = 'was cut off before the end of its reply. Raise its output limit or context length';
export const REFUSED = 'refused to translate';

/** The translation in a reply. It throws a ServiceError if there is none to trust. */
export function translationIn(reply: string, source: string): string {
  let text = (REASONING_END.test(source) ? reply : reply.replace(REASONING_END, '')).trim();
  if (REASONING_START.test(text) && !REASONING_START.test(source)) throw rejected(CUT_OFF);
  if (!source.includes('```')) {
    text = FENCED.exec(text)?.[1].trim() ?? text;
    if (text.startsWith('```')) throw rejected(CUT_OFF);
  }
  if (text.startsWith('{') && !source.trimStart().startsWith('{')) {
    const json = parseJson(text);
    const value = ['translation', 'target', 'text'].map((key) => field(json, key)).find((v) => typeof v === 'string');
    if (value === undefined) throw rejected('sent a malformed reply');
    text = value;
  }

  const lines = linesOf(source).length;
  const isLonger = (): boolean => linesOf(text).length > lines;
  if (isLonger()) text = text.replace(CLOSING_NOTE, '');
  if (isLonger()) text = text.replace(ASSENT, '');
  if (colons(text) > colons(source)) text = text.replace(PREAMBLE, '');
  // A preamble in any language is a line that leads up to the next.
  if (isLonger() && !/[:：]\s*$/.test(linesOf(source)[0] ?? '')) text = text.replace(/^[^\n]*[:：]\**\s*\n/, '');
  if (isLonger())
    text = text.replace(/\n\s*\n[(*]*(?:note|explanation|let me know|I hope|I (?:have )?translated)\b[^]*$/i, '');
  if (isLonger()) throw rejected('sent the wrong number of lines');

  text = text.trim();
  if (REFUSAL.test(text) && !NEGATION.test(source)) throw rejected(REFUSED);
  if (text.length > GROWTH * source.length + SLACK) throw rejected('sent far more text than a translation needs');
  const inner = OPENS_QUOTE.test(source.trim()) ? undefined : QUOTED.exec(text)?.slice(1).find(Boolean);
  return inner ?? text;
}
