import { sampleDocx, sampleRun } from '../formats/documents/docx/docx.fixture.ts';
import { readDocx } from '../formats/documents/docx/docx.ts';
import { rowsOf } from '../formats/documents/rows.ts';

const WORDS = 'the committee will review each report before members vote on a new budget for schools and roads'.split(
  ' ',
);
const [RUN_WORDS, SENTENCE_RUNS, PARAGRAPH_RUNS] = [5, 4, 12];
const FONT = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>';
const SIZE = '<w:sz w:val="22"/><w:szCs w:val="22"/>';

/** Short runs that mostly differ in noise, as Word leaves them, with some bold ones and some links. */
function runAt(n: number): string {
  const words = Array.from(
    { length: RUN_WORDS },
    (_, at) => WORDS[(Math.imul(n * RUN_WORDS + at, 0x9e3779b1) >>> 9) % WORDS.length],
  );
  if (n % SENTENCE_RUNS === 0) words[0] = `Item${n}`;
  const text = words.join(' ') + (n % SENTENCE_RUNS === SENTENCE_RUNS - 1 ? '. ' : ' ');
  const properties = `${FONT}${n % 11 === 0 ? '<w:b/>' : ''}${SIZE}<w:lang w:val="en-${n % 3 ? 'US' : 'GB'}"/>`;
  const run = sampleRun(text, properties).replace('<w:r>', `<w:r w:rsidR="${n.toString(16).padStart(8, '0')}">`);
  return n % 50 === 1 ? `<w:hyperlink w:anchor="top">${run}</w:hyperlink>` : run;
}

const documentOf = (words: number): Uint8Array =>
  sampleDocx(
    Array.from({ length: Math.ceil(words / RUN_WORDS / PARAGRAPH_RUNS) }, (_, paragraph) =>
      Array.from({ length: PARAGRAPH_RUNS }, (_, at) => runAt(paragraph * PARAGRAPH_RUNS + at)).join(''),
    ),
  );

function measure(words: number): Record<string, number> {
  const bytes = documentOf(words);
  const started = performance.now();
  const file = readDocx(bytes, { from: 'en', to: 'es' });
  const rows = file.units.flatMap((unit, at) => rowsOf(unit, { file: 0, unit: at }, 'en'));
  const opened = performance.now();
  file.write(
    file.units.map(({ source }) => ({ segment: { ...source, text: source.text.toUpperCase() }, confirmed: true })),
  );
  return {
    words,
    rows: rows.length,
    'open, ms': Math.round(opened - started),
    'export, ms': Math.round(performance.now() - opened),
    'process, MB': Math.round(process.memoryUsage().rss / 1e6),
  };
}

/** Opens a generated DOCX and exports it with every paragraph changed, then one ten times as large. */
export function benchDocx(words = 100_000): void {
  console.table([measure(words), measure(10 * words)]);
}
