import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyChanges, caretAt, difference } from '../../text/change.ts';
import { applyEdit, type Editing, NO_HISTORY, type TextEdit, withDraft } from './edit.ts';
import { parseTarget, showTarget } from './notation.ts';
import { pickEdit } from './pick.ts';

const open = (notation: string): Editing => ({
  row: {
    index: 0,
    source: { text: '', tags: [] },
    target: parseTarget(notation),
    confirmed: false,
    effort: { keys: 0, picks: 0 },
  },
  selection: caretAt(0),
  history: NO_HISTORY,
});
const shown = ({ row }: Editing): string => showTarget(row.target!);
const key = (from: number, to: number, insert: string, kind: TextEdit['kind'] = 'key'): TextEdit => ({
  kind,
  changes: [{ from, to, insert }],
  selection: caretAt(from + insert.length),
});
const type = (editing: Editing, at: number, text: string): Editing =>
  [...text].reduce((state, letter, offset) => applyEdit(state, key(at + offset, at + offset, letter)), editing);
const pick = (editing: Editing, index: number, item = 0): Editing =>
  applyEdit(editing, pickEdit(editing.row.target!, index, editing.row.target!.phrases[index].alternatives[item], 'en'));
const undo = (editing: Editing): Editing => applyEdit(editing, { kind: 'undo' });

describe('typing in «the» «cat|tom» «sat»', () => {
  test.each([
    ['before a phrase', 4, 4, 'big ', '«the» big «cat|tom» «sat»'],
    ['a space after it', 7, 7, ' ', '«the» «cat|tom»  «sat»'],
    ['an ending', 7, 7, 's', '«the» «cats|cat|tom» «sat»'],
    ['Chinese after it', 7, 7, '猫', '«the» «cat|tom»猫 «sat»'],
    ['over it', 4, 7, 'd', '«the» «d|cat|tom» «sat»'],
    ['it away', 4, 7, '', '«the»  «sat»'],
    ['across its edges', 2, 9, '-', '«th|the»-«at|sat»'],
    ['over everything', 0, 11, 'x', 'x'],
  ])('%s', (_, from, to, insert, expected) => {
    expect(shown(applyEdit(open('«the» «cat|tom» «sat»'), key(from, to, insert)))).toBe(expected);
  });
});

describe('a pick', () => {
  test('puts the replaced text at the head of the menu, with its engine', () => {
    const after = pick(open('«The» «cat|tom|jack»'), 1, 1);
    expect(shown(after)).toBe('«The» «jack|cat|tom»');
    expect(after.row.target!.phrases[1]).toMatchObject({
      engine: 'glossary',
      alternatives: [{ engine: 'dictionary' }, {}],
    });
  });

  test('mends the article without making it the translator’s', () => {
    const after = pick(open('«A» «cat|owl»'), 1);
    expect(shown(after)).toBe('«An» «owl|cat»');
    expect(after.row.target!.phrases[0].typed).toBeUndefined();
  });

  test.each(['«The|» «cat» «sat».', '«The» «cat|» «sat».', '«The» «cat» «sat|».'])(
    'can leave out and refill %s',
    (notation) => {
      const index = parseTarget(notation).phrases.findIndex((phrase) => phrase.alternatives.length > 0);
      const without = pick(open(notation), index);
      expect(without.row.target!.text).toMatch(/^[A-Z]\w+ \w+\.$/);
      expect(shown(pick(without, index))).toBe(notation);
    },
  );
});

describe('undo', () => {
  test('takes back a word at a time', () => {
    expect(shown(undo(type(open('«a».'), 2, ' big cat')))).toBe('«a». big');
  });

  test('takes back a whole composition', () => {
    const steps = [key(0, 0, 'ㅎ', 'composition'), key(0, 1, '하', 'composition'), key(0, 1, '한', 'composition')];
    expect(shown(undo(steps.reduce(applyEdit, open(''))))).toBe('');
  });

  test('with nothing to undo counts no key', () => {
    expect(undo(open('«a»')).row.effort).toEqual({ keys: 0, picks: 0 });
  });
});

test('keys and picks are counted apart, and a change withdraws the confirmation', () => {
  const editing = open('«cat|tom»');
  editing.row.confirmed = true;
  expect(type(pick(editing, 0), 3, 'cat').row).toMatchObject({ confirmed: false, effort: { keys: 3, picks: 1 } });
});

test('a late draft is priced but does not replace an edit', () => {
  const { row } = type(open(''), 0, 'mine');
  expect(withDraft(row, parseTarget('«late»'))).toMatchObject({ draft: 'late', target: { text: 'mine' } });
});

test('any edits keep the phrases in order inside the text, and can be undone and redone', () => {
  const step = fc.tuple(fc.boolean(), fc.nat(), fc.nat(4), fc.constantFrom('', 'x', ' ', 'an egg', '.'));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const start = open('«A|» «black|old|» «cat|owl|», «it|» «sat|».');
      let editing = start;
      for (const [picks, at, length, insert] of steps) {
        const { text, phrases } = editing.row.target!;
        const from = at % (text.length + 1);
        const index = at % phrases.length;
        editing =
          picks && phrases.length > 0
            ? pick(editing, index, length % phrases[index].alternatives.length)
            : applyEdit(editing, key(from, Math.min(text.length, from + length), insert));
        const target = editing.row.target!;
        const offsets = [0, ...target.phrases.flatMap(({ start, end }) => [start, end]), target.text.length];
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      }
      const undone = steps.reduce(undo, editing);
      expect(undone.row.target).toEqual(start.row.target);
      expect(steps.reduce((state) => applyEdit(state, { kind: 'redo' }), undone).row.target).toEqual(
        editing.row.target,
      );
    }),
    { numRuns: 1000 },
  );
});

test('a difference turns one text into the other without splitting a character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '😀', '😁', '🈀') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const changes = difference(before, after);
      expect(applyChanges(before, changes)).toBe(after);
      for (const { insert } of changes) expect(insert).not.toMatch(/\p{Surrogate}/u);
    }),
  );
});
