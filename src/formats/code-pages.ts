// Tells legacy code pages apart. No file marks these, so the choice is by which reading looks like writing.
import { analyse } from 'chardet';
import { primaryLanguage } from '../text/language-code.ts';

const WESTERN = ['windows-1252', 'macintosh', 'ibm850'];
const LANGUAGES_BY_CODE_PAGE: Record<string, readonly string[]> = {
  'windows-1250': ['bs', 'cs', 'hr', 'hu', 'pl', 'ro', 'sk', 'sl'],
  'windows-1254': ['az', 'tr'],
  'windows-1257': ['et', 'lt', 'lv'],
  'windows-1258': ['vi'],
  'windows-1251': ['be', 'bg', 'mk', 'ru', 'sr', 'uk'],
  'windows-1253': ['el'],
  'windows-1255': ['he'],
  'windows-1256': ['ar', 'fa', 'ur'],
  'windows-874': ['th'],
  gb18030: ['zh'],
  shift_jis: ['ja'],
  'euc-kr': ['ko'],
};
const SAMPLE_BYTES = 65_536;
const SURE = 50;

// The Encoding Standard lacks the code page of DOS and of Excel's "MS-DOS text".
const IBM850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

// Rare signs, a symbol inside a word, and an accented capital after a small letter.
const ODDITY = /[\x80-\x9fƒ†‡ˆ‰ŠŽšžŸ˜¤¢¦¨¬¯¸‚∂∑∏∫√≈∆◊ı˘˙˚˝˛ˇ¥\u2500-\u25ff]|\p{L}[¡¿£§©«±¶·]\p{L}|\p{Ll}[À-Þ]/gu;

/** Throws a TypeError for bytes that the encoding does not allow. */
function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'ibm850') {
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : IBM850[byte - 0x80])).join('');
  }
  // Unless it is streaming, Node 20 reads Windows-1252 as Latin-1 and loses curly quotes and the euro sign.
  const decoder = new TextDecoder(encoding, { fatal: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decodeStrictly(bytes, encoding);
  } catch {
    return undefined;
  }
}

/** Code pages that the bytes may be in, likeliest first. */
export function likelyCodePages(bytes: Uint8Array, ...languages: (string | undefined)[]): string[] {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const oddities = (encoding: string): number => {
    const text = tryDecoding(sample, encoding);
    return text === undefined ? sample.length : (text.match(ODDITY)?.length ?? 0);
  };
  const western = WESTERN.toSorted((a, b) => oddities(a) - oddities(b));
  const usual = Object.keys(LANGUAGES_BY_CODE_PAGE).filter((codePage) =>
    languages.some((language = '') => LANGUAGES_BY_CODE_PAGE[codePage].includes(primaryLanguage(language))),
  );

  // Accented Latin letters come singly or in pairs; other scripts fill whole words with high bytes.
  const high = sample.filter((byte) => byte >= 0x80).length;
  const inRuns = sample.filter((byte, i) => byte >= 0x80 && sample[i - 1] >= 0x80 && sample[i - 2] >= 0x80).length;
  if (inRuns <= high / 8) return [...usual, ...western];

  const guesses = analyse(sample).filter(({ name }) => !/^(?:UTF|ASCII|ISO-8859-1$|windows-1252)/.test(name));
  const names = (least: number): string[] =>
    guesses.filter(({ confidence }) => confidence >= least).map(({ name }) => name.toLowerCase());
  return [...names(SURE), ...usual, ...(high > sample.length / 3 ? names(1) : []), ...western];
}
