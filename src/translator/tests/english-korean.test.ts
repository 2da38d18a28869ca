import { expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { plainSegment } from '../../text/segment.ts';
import { openTranslator } from '../index.ts';

const translator = await openTranslator({ from: 'en', to: 'ko' }, readPack);
const text = (source: string, options = {}) =>
  translator.translate(plainSegment(source), { setting: { style: 'plain' }, ...options }).text;

test.each([
  ['order and particles', 'The student bought a book.', /^학생[은이] 책을 (?:샀|구입했|구매했)다\.$/],
  [
    'negation and a relative clause',
    'She did not buy the car that he recommended.',
    /그[가는] \S+[한던] \S*차를 \S+지 않았다/,
  ],
  ['a passive', 'The bridge was built by workers.', /에 의해 \S*(?:지어졌|건설되었|건설됐|구축되었)다/],
  ['a condition', 'If it rains, we will stay at home.', /비가 오면.* 것이다/],
  ['a report and a modal', 'Scientists said that the drug can prevent the disease.', /수 있다고 (?:말했|밝혔)다/],
  ['coordination', 'He sings and she dances.', /노래\S*하고|부르고/],
  ['a question', 'Do you like music?', /음악을 좋아하\S+\?$/],
  ['a command', 'Open the door.', /^문을 열어라\.$/],
  [
    'an interrupted compound unit',
    'The law prevents children from buying alcohol.',
    /[이가] 술을 \S+는 것을 (?:막는|방지한)다/,
  ],
  ['a counter', 'There are three students in the room.', /세 명의? 학생.* 있다/],
  ['a collocation', 'He wears a hat.', /모자를 쓴다/],
  ['another', 'He wears shoes.', /신발을 신(?:는다|고 있다)/],
])('%s', (_, source, wanted) => expect(text(source)).toMatch(wanted));

test('the polite style changes the ending', () =>
  expect(text('He wears a hat.', { setting: { style: 'polite' } })).toMatch(/씁니다\.$/));

test("the paper's pipeline joins what did not parse under one virtual sentence", () => {
  const source = plainSegment('The cat, of the, sleeps the.');
  const { tokens, edges } = translator.chart(source, { pipeline: 'fromto' });
  expect(edges.find(({ engine }) => engine === 'fail-soft')).toMatchObject({
    start: 0,
    end: tokens.length,
    tree: expect.stringMatching(/^\(SENTENCE /),
  });
});
