import { Chart } from '../../chart/chart.ts';
import { runPipeline, type Recognizer } from '../../chart/pipeline.ts';
import { Weights } from '../../chart/weights.ts';
import { Chunker, countChunks } from '../../parsing/chunker.ts';
import { Decoder, piecesOf } from '../../search/decoder.ts';
import { NO_MODEL } from '../../search/language-model.ts';
import { write } from '../../search/writing.ts';
import { tokenize } from '../../text/tokens.ts';
import { Transfer } from '../lexicon/transfer.ts';
import { chunks } from './chunks.ts';

export const TOY_WORDS = [
  '安娜 name Anna, 李明 name Li Ming, 北京 name Beijing, 巴黎 name Paris, 学校 noun school, 工厂 noun factory',
  '新 adj new, 访问 verb call on, 休息 verb rest, 了 part , 的 part , 在 prep at, 里 loc inside',
  '3 num 3, 7 num 7, ， punct ;, 。 punct .',
].flatMap((line) =>
  line.split(', ').map((item) => {
    const [lemma, category, ...sense] = item.split(' ');
    return { lemma, category, traits: {}, senses: [{ text: sense.join(' '), count: 0 }] };
  }),
);

const transfer = new Transfer({
  inflect: (sense, _, { number }) => [{ text: number === 'pl' ? `${sense}s` : sense, variant: '' }],
  supply: () => [],
});

const dictionary: Recognizer = {
  name: 'dictionary',
  recognize: (chart) =>
    chart.tokens.flatMap((token, start) =>
      TOY_WORDS.filter(({ lemma }) => chart.text.startsWith(lemma, token.start)).map((entry) => {
        const place = { start, end: start + entry.lemma.length, engine: 'dictionary', probability: 1, chosen: true };
        return transfer.edge(chart, { ...place, entry, category: entry.category, traits: {} });
      }),
    ),
};

const SENTENCES = [
  'NP name | VP verb part | NP adj noun | O punct',
  'NP name | VP verb part | NP name part noun | O punct | NP name | PP prep noun loc | VP verb | O punct',
  'NP name | VP verb part | NP num noun | O punct',
].map((line) => line.split(' | ').map((chunk) => ({ type: chunk.split(' ')[0], tags: chunk.split(' ').slice(1) })));

const chunker = new Chunker({ name: 'toy', text: countChunks(SENTENCES).join('\n') });
const chunkRecognizer = chunks(chunker, transfer, {
  NP: [
    { from: '* 的 *', to: ['NP:3 (of) NP:1'] },
    { from: 'num *', to: ['1 2[number=pl]'] },
    { from: 'name', to: ['1'] },
    { from: '*', to: ['(the|a) 1'] },
  ],
  PP: [{ from: 'prep * loc', to: ['3 NP:2'] }],
});

export const toyChart = (text: string, ...more: Recognizer[]): Chart =>
  runPipeline({ steps: [dictionary, chunkRecognizer, ...more] }, new Chart(text, tokenize(text)));

const WEIGHTS = new Weights(
  Object.entries({ rank: 1, 'level:dictionary': 1, 'level:chunks': 2, 'level:templates': 3 }),
);

export const toyDraft = (chart: Chart): string =>
  write(chart, piecesOf(new Decoder(WEIGHTS, NO_MODEL).search(chart))).text;
