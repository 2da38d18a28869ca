import { expect, test } from 'vitest';
import { caretAt } from '../../text/change.ts';
import { parseTags, showTags } from '../../text/tags.ts';
import { applyEdit, NO_HISTORY } from '../editing/edit.ts';
import { moveEdit } from '../editing/move.ts';
import { parseTarget } from '../editing/notation.ts';
import { pickEdit } from '../editing/pick.ts';
import { acceptEdit } from '../type-ahead/offer.ts';
import { ChipAlphabet } from './chip-alphabet.ts';
import { insertNextTag, placeAllTags } from './tag-edits.ts';

function open(notation, selection = caretAt(0)) {
  const target = { ...parseTarget(notation.replace(/<.*?>/g, '')), ...parseTags(notation.replace(/[«»]/g, '')) };
  return { row: { target, confirmed: true, effort: { keys: 0, picks: 0 } }, selection, history: NO_HISTORY };
}
const shown = ({ row }) => showTags(row.target, ['1', '2']);
const SOURCE = parseTags('un <1>gato</1> <2/>');
const next = (editing) => applyEdit(editing, insertNextTag(SOURCE, editing.row.target, editing.selection));
const pick = (editing, index, text) =>
  applyEdit(editing, pickEdit(editing.row.target, index, { text, engine: 'glossary' }, 'en'));

test('a bold word stays bold through picks, even after being left out', () => {
  const editing = open('«a» <1>«black»</1> «cat»');
  expect(shown(pick(editing, 1, 'ebony'))).toBe('an <1>ebony</1> cat');
  expect(shown(pick(pick(editing, 1, ''), 1, 'dark'))).toBe('a <1>dark</1> cat');
});

test('tags move with their phrases', () => {
  const editing = open('«the» <1>«cat»</1> <2>«black»</2>.');
  const moved = applyEdit(
    editing,
    moveEdit(editing.row.target, 2, 1, 'en', () => false),
  );
  expect(shown(moved)).toBe('the <2>black</2> <1>cat</1>.');
});

test('a selection is wrapped, which withdraws the confirmation and can be undone', () => {
  const wrapped = next(open('a cat', { start: 2, end: 5 }));
  expect(shown(next(wrapped))).toBe('a <1>cat</1><2/>');
  expect(wrapped.row.confirmed).toBe(false);
  expect(shown(applyEdit(wrapped, { kind: 'undo' }))).toBe('a cat');
});

test('a pair closes before the space that came with an accepted word', () => {
  const opened = next(open('a ', caretAt(2)));
  const accepted = applyEdit(opened, acceptEdit({ prefix: 'a ', word: 'cat ' }, 'word'));
  expect(shown(next(next(accepted)))).toBe('a <1>cat</1> <2/>');
});

test('all missing tags are placed with no phrases, and those that are there stay', () => {
  const editing = open('a big <1>cat');
  expect(shown(applyEdit(editing, placeAllTags(SOURCE, editing.row.target, caretAt(0))))).toBe('a big <1>cat</1><2/>');
});

test('a private-use character of the text is no chip', () => {
  const segment = parseTags('\ue000 <1>😀</1>');
  const alphabet = new ChipAlphabet(segment.text);
  expect(alphabet.read(alphabet.write(segment))).toEqual(segment);
});
