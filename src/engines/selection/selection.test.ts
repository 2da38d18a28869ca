import { describe, expect, it } from 'vitest';
import { Chart } from '../../chart/chart.ts';
import { rankedSlot } from '../../chart/rendering.ts';
import { MemoryBuilder, trainedMemory } from '../../memory/index.ts';
import { plainSegment } from '../../text/segment.ts';
import { tokenize } from '../../text/tokens.ts';
import { mutualInformation } from './association.ts';
import { memoryCounts } from './memory-counts.ts';
import { PairCounter, PairCounts } from './pair-counts.ts';
import { LexicalSelection } from './selection.ts';

const SENSES = { play: '玩 演奏 踢', piano: '钢琴', football: '足球', river: '河', bank: '银行 岸', ',': '，' };
const ENTRIES = Object.fromEntries(
  Object.entries(SENSES).map(([lemma, senses]) => [
    lemma,
    {
      lemma,
      category: lemma === ',' ? 'punct' : 'noun',
      traits: {},
      senses: senses.split(' ').map((text) => ({ text, count: 0 })),
    },
  ]),
);

/** Sentences with how often each is seen, amid much other text. */
function counter(sentences: Record<string, number>) {
  const counts = new PairCounter();
  counts.addSentence(['other'], 100_000);
  for (const [text, times] of Object.entries(sentences)) counts.addSentence(text.split(' '), times);
  return counts;
}
const counted = (sentences: Record<string, number>) => [new PairCounts(counter(sentences).finish(2))];
const step = (source: Record<string, number>, target: Record<string, number>) =>
  new LexicalSelection({ source: counted(source), target: counted(target) });

function select(selection: LexicalSelection, text: string) {
  const chart = new Chart(text, tokenize(text));
  chart.edges = chart.tokens.map(({ key }, start) => {
    const [entry, place] = [ENTRIES[key], { start, end: start + 1, engine: 'dictionary' }];
    const lexeme = { ...place, entry, category: entry.category, traits: {}, probability: 1, chosen: true };
    return { ...place, lexeme, quality: 1, rendering: rankedSlot(start, start + 1, 'dictionary', []) };
  });
  return selection.select(chart).map(({ lexeme }) => lexeme!);
}
const draft = (selection: LexicalSelection, text: string) =>
  select(selection, text)
    .map(({ entry }) => entry.senses[0].text)
    .join(' ');

function memoryOf(targets: string[]) {
  const builder = new MemoryBuilder({});
  const filler = Array.from({ length: 60 }, (_, i) => `第${i}号文件已经送到办公室`);
  for (const [i, target] of [...targets, ...filler].entries())
    builder.add({ source: plainSegment(`unit ${i}`), target: plainSegment(target) });
  return trainedMemory(builder, {});
}

describe('lexical selection', () => {
  const target = { '演奏 钢琴': 20, '踢 足球': 40, '河 岸': 9 };

  it('puts the winner first, keeps the losers, and names the pair that decided', () => {
    const [play] = select(step({}, target), 'play football');
    expect(play.entry.senses.map(({ text }) => text)).toEqual(['踢', '玩', '演奏']);
    expect(play.decidedBy).toBe('play + football → 踢 + 足球 (5.2 bits)');
    expect(ENTRIES.play.senses[0].text).toBe('玩');
  });

  it('lets the source pair with the most mutual information decide', () => {
    const text = 'piano play football';
    expect(draft(step({ 'play piano': 30, 'play football': 5 }, target), text)).toBe('钢琴 演奏 足球');
    expect(draft(step({ 'play piano': 5, 'play football': 30 }, target), text)).toBe('钢琴 踢 足球');
  });

  it('chooses by the fixed sense of a neighbour, not by its others', () => {
    const selection = step({ 'river bank': 30 }, { ...target, '银行 踢': 90, '岸 演奏': 9 });
    expect(draft(selection, 'river bank play')).toBe('河 岸 演奏');
  });

  it('leaves the commonest sense where the evidence is missing, slight, or beyond a comma', () => {
    expect(draft(step({}, target), 'play bank')).toBe('玩 银行');
    expect(draft(step({}, { '河 岸': 2 }), 'river bank')).toBe('河 银行');
    expect(draft(step({}, target), 'river , bank')).toBe('河 ， 银行');
  });

  it("learns from a memory's target side, whatever its source says", () => {
    const memory = memoryOf(['河的对岸有树', '他走到河岸', '岸边的河水很凉']);
    expect(draft(step({}, {}).withMemories([memory]), 'river bank')).toBe('河 岸');
  });
});

describe('counts', () => {
  it('give the same mutual information in either order, and none for unknown words', () => {
    const counts = counted({ 'a b': 7, 'c x y z w d': 7 });
    expect(mutualInformation(counts, 'a', 'b')).toBeCloseTo(3, 1);
    expect(mutualInformation(counts, 'b', 'a')).toBeCloseTo(3, 1);
    expect(mutualInformation(counts, 'c', 'd')).toBeLessThan(0);
    expect(mutualInformation(counts, 'a', 'q')).toBe(0);
  });

  it('survive a file, and a bad line is named', () => {
    const [written, read] = [counter({ 'a b c': 3 }), new PairCounter()];
    read.addFile({ name: 'pairs.tsv', text: written.lines(2).join('\n') });
    expect(read.finish(2)).toEqual(written.finish(2));
    expect(() => read.addFile({ name: 'pairs.tsv', text: 'a\tb' })).toThrow(/pairs\.tsv.*expected a count/);
  });

  it('do not join the units of a memory', () => {
    const { target } = memoryCounts(memoryOf(['银行', '钢琴', '银行']).base!);
    expect(target.meetings('钢琴', '银行').seen).toBe(0);
  });
});
