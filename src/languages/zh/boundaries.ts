// The lexicon's words are units of translation. The treebanks cut finer (电视 机, 一 个) and join what the lexicon
// lacks, so a perceptron reads the segmenter's choice and says, between each two tokens, whether they would cut there.
import type { Chart, Span } from '../../chart/chart.ts';
import { StringTable } from '../../text/string-table.ts';
import type { Chinese } from './chinese.ts';

interface PathWord extends Span {
  form: string;
  kind: string;
}

const LONGEST_WORD = 4;

function shapeOf(key: string): string {
  if (/^\d/.test(key)) return '0';
  if (/[〇零一二两三四五六七八九十百千万亿]/.test(key)) return 'N';
  return /\p{sc=Han}/u.test(key) ? 'H' : /\p{L}/u.test(key) ? 'A' : key && 'P';
}

/** For each token, the chosen word that it lies in. */
function pathWords(chart: Chart, keys: readonly string[]): PathWord[] {
  const words = keys.map((form, start): PathWord => ({ start, end: start + 1, form, kind: '?' }));
  for (const { lexeme, start, end } of [...chart.edges, ...chart.dropped]) {
    if (!lexeme?.chosen) continue;
    const kind = lexeme.category + (lexeme.engine === 'dictionary' ? '' : '*');
    words.fill({ start, end, form: keys.slice(start, end).join(''), kind }, start, end);
  }
  return words;
}

/** The features of the place before each token but the first, in a chart that the segmenter has seen. */
export function boundaryFeatures(chinese: Chinese, chart: Chart): string[][] {
  const normal = chinese.normalKeys(chart.tokens);
  const keys = normal.map((key) => (/^[\da-z]/.test(key) ? shapeOf(key) : key));
  const words = pathWords(chart, keys);
  const run = (start: number, end: number): string =>
    start < 0 || end > keys.length ? '' : keys.slice(start, end).join('');
  const frequency = (form: string): string => {
    const count = chinese.word(form)?.count;
    return count ? String(Math.floor(Math.log10(count))) : '-';
  };
  const tag = (form: string): string => chinese.word(form)?.tag ?? '-';
  const size = ({ start, end }: Span): number => Math.min(end - start, LONGEST_WORD + 1);

  return keys.slice(1).map((right, index) => {
    const at = index + 1;
    const [left, before, after] = [keys[index], words[index], words[at]];
    const shapes = [-2, -1, 0, 1].map((step) => shapeOf(normal[at + step] ?? ''));
    const features = [
      `a ${left}`,
      `b ${right}`,
      `ab ${left}${right}`,
      `c ${run(at - 2, at)}`,
      `d ${run(at, at + 2)}`,
      `s ${shapes.join('')}`,
      `t ${shapes[1]}${shapes[2]} ${before === after}`,
      `u ${shapes[1]} ${right}`,
      `v ${left} ${shapes[2]}`,
      `f ${frequency(run(at - 2, at))} ${frequency(left + right)} ${frequency(run(at, at + 2))}`,
      `g ${tag(left + right)} ${before === after}`,
    ];
    if (chart.tokens[index].end < chart.tokens[at].start) features.push('space');
    if (before === after) {
      const [head, tail] = [run(before.start, at), run(at, before.end)];
      const place = `${size({ start: before.start, end: at })}+${size({ start: at, end: before.end })}`;
      return features.concat(
        'in',
        `in ${place}`,
        `ik ${place} ${before.kind}`,
        `it ${place} ${tag(before.form)}`,
        `iw ${place} ${frequency(before.form)}`,
        `if ${place} ${frequency(head)} ${frequency(tail)}`,
        `ip ${place} ${tag(head)} ${tag(tail)}`,
        `ih ${place} ${tag(head)}`,
        `ie ${place} ${tag(tail)}`,
        `is ${before.kind} ${shapes[1]}${shapes[2]}`,
        `il ${head}`,
        `ir ${tail}`,
        `ia ${place} ${left}`,
        `ib ${place} ${right}`,
      );
    }
    const sizes = `${size(before)}+${size(after)}`;
    return features.concat(
      'out',
      `on ${sizes}`,
      `ok ${before.kind} ${after.kind}`,
      `os ${sizes} ${before.kind} ${after.kind}`,
      `oj ${sizes} ${tag(before.form + after.form)}`,
      `of ${sizes} ${frequency(before.form)} ${frequency(after.form)}`,
      `op ${sizes} ${frequency(before.form)} ${before.kind}`,
      `oq ${sizes} ${frequency(after.form)} ${after.kind}`,
      `ol ${before.form}`,
      `or ${after.form}`,
      `oa ${before.form} ${after.kind} ${size(after)}`,
      `ob ${before.kind} ${size(before)} ${after.form}`,
    );
  });
}

/** The words of a chart in the standard of the UD Chinese treebanks. */
export function treebankWords(chinese: Chinese, chart: Chart, model = chinese.pack.boundaries): Span[] {
  const names = new StringTable(model.features);
  const isCut = (features: string[]): boolean =>
    features.includes('space') ||
    features.reduce((sum, name) => sum + (model.weights[names.indexOf(name)] ?? 0), 0) > 0;
  return cutAt(chart.size, boundaryFeatures(chinese, chart).map(isCut));
}

/** `cuts[i]` says whether a word ends with token i. */
function cutAt(size: number, cuts: readonly boolean[]): Span[] {
  const words: Span[] = [];
  for (let start = 0, end = 1; end <= size; end++) {
    if (end < size && !cuts[end - 1]) continue;
    words.push({ start, end });
    start = end;
  }
  return words;
}
