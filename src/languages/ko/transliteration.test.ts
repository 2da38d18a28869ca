import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHangul } from './transliteration.ts';

test.each([
  'John Smith=존 스미스',
  'José=호세',
  'John F. Kennedy=존 F. 케네디',
  'NASA=NASA',
  'Milton=밀턴',
  'Blake=블레이크',
  'Quinn=퀸',
  'Swift=스위프트',
  'Stokes=스토크스',
  'Kowalski=코왈스키',
  'Nash=내시',
  'Shelton=셸턴',
  'Beck=벡',
  'Kipling=키플링',
  'Dexter=덱스터',
  'Nakamura=나카무라',
  'Fleming=플레밍',
  'Greenwood=그린우드',
])('%s', (row) => {
  const [name, spelling] = row.split('=');
  expect(toHangul(name)[0]).toBe(spelling);
});

test('any word in Latin letters becomes whole syllables', () => {
  const isHangul = (word) => toHangul(word).every((spelling) => /^[가-힣]+$/.test(spelling));
  fc.assert(fc.property(fc.stringMatching(/^[A-Z][a-z]{3,12}$/), isHangul), { seed: 1, numRuns: 500 });
});
