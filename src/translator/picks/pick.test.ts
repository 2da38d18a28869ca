import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from '../../text/change.ts';
import { pickChanges } from './pick.ts';

/** The phrase is written between ‹ and ›. */
function pick(marked: string, replacement: string, language = 'en', nameFollows = false): string {
  const old = marked.replace(/[‹›]/g, '');
  const range = { start: marked.indexOf('‹'), end: marked.indexOf('›') - 1 };
  const { changes, range: now } = pickChanges(old, range, replacement, language, nameFollows);
  const text = applyChanges(old, changes);
  return `${text.slice(0, now.start)}‹${text.slice(now.start, now.end)}›${text.slice(now.end)}`;
}

test.each([
  ['the ‹cat› sleeps', 'tomcat', 'the ‹tomcat› sleeps'],
  ['‹Cats› sleep', 'dogs', '‹Dogs› sleep'],
  ['He said: "‹Come› here"', 'get', 'He said: "‹Get› here"'],
  ['in ‹Turkey› today', 'turkey', 'in ‹turkey› today'],
  ['a ‹black› cat', 'old', 'an ‹old› cat'],
  ['An ‹old› cat', 'useful', 'A ‹useful› cat'],
  ['a "‹fair›" man', 'honest', 'an "‹honest›" man'],
  ['‹the› owl', 'a', '‹an› owl'],
  ['‹The› owl', 'a', '‹An› owl'],
  ['‹like the› owl', 'as a', '‹as an› owl'],
  ['vitamin A ‹helps›', 'aids', 'vitamin A ‹aids›'],
  ['a sofa ‹here›', 'outside', 'a sofa ‹outside›'],
  ['a ‹big› owl', '', 'an ‹›owl'],
  ['‹The› cats sleep', '', '‹›Cats sleep'],
  ['it sleeps ‹now›.', '', 'it sleeps‹›.'],
  ['it (‹the› cat)', '', 'it (‹›cat)'],
  ['say "no ‹more›" now', '', 'say "no‹›" now'],
  ["Ann‹'s› cat", '', 'Ann‹› cat'],
  ['Ann ‹of› cat', "'s", "Ann‹'s› cat"],
  ["Ann‹'s› cat", 'of', 'Ann ‹of› cat'],
  ['yes ‹and› no', ',', 'yes‹,› no'],
  ['a well-‹known› owl', 'liked', 'a well-‹liked› owl'],
  ['‹›I sleep', 'today', '‹Today› I sleep'],
  ['‹›NATO agrees', 'the', '‹The› NATO agrees'],
  ['‹›New York sleeps', 'now', '‹Now› New York sleeps'],
  ['‹›', 'yes', '‹yes›'],
])('%s + "%s" gives %s', (marked, replacement, expected) => expect(pick(marked, replacement)).toBe(expected));

test('a is left alone in other languages', () => expect(pick('va a ‹casa›', 'otra', 'es')).toBe('va a ‹otra›'));
test('Chinese gets no spaces', () => expect(pick('他们‹›来了', '昨天', 'zh')).toBe('他们‹昨天›来了'));
test('a name keeps its capital', () => expect(pick('‹›Ann sleeps', 'now', 'en', true)).toBe('‹Now› Ann sleeps'));

test('leaving a phrase out leaves clean spacing, and refilling it gives the text back', () => {
  const words = fc.array(fc.constantFrom('cat', 'owl', 'an owl', 'very old', 'the'), { minLength: 2, maxLength: 6 });
  const frames = fc.constantFrom(['', ''], ['', '.'], ['"', '."'], ['Yes. (', ')']);
  fc.assert(
    fc.property(words, fc.nat(), frames, ([first, ...rest], n, [open, close]) => {
      const phrases = [first[0].toUpperCase() + first.slice(1), ...rest];
      const at = n % phrases.length;
      const marked = open + phrases.with(at, `‹${phrases[at]}›`).join(' ') + close;
      const without = pick(marked, '');
      expect(without.replace('‹›', '')).not.toMatch(/^ | $| {2}| [.)]|\( /);
      expect(pick(without, phrases[at])).toBe(marked);
    }),
    { seed: 1, numRuns: 500 },
  );
});
