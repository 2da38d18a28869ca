import { expect, test } from 'vitest';
import { koreanBoundForms } from './bound-forms.ts';
import { koreanPieces } from './pieces.ts';

test.each([
  ['학교에서는', '학교 -에서 -은'],
  ['학생들이 책을 읽는다.', '학생 -들 -이 책 -을 읽는다 .'],
  ['DNA를 서울로', 'dna -을 서울 -으로'],
  ['(주)는 5%가', '( 주 ) -은 5 % -이'],
  ['학교였다', '학교 -이었다'],
  ['-에 대해', '-에 대해'],
  ['-에서는', '-에서 -은'],
  ['관심 -을 가진', '관심 -을 가진'],
  ['결과가 회의에서 속도를 국가의', '결과 -이 회의 -에서 속도 -을 국가 -의'],
  ['우리는 그는 것이다 도로는', '우리 -은 그 -은 것 -이다 도로 -은'],
])('%s is cut as %s', (text, pieces) => expect(koreanPieces(text).join(' ')).toBe(pieces));

test.each('국가 평가 나이 회의 결과 속도 민주주의 전문가 고양이 사용하는 있는 많은 했을 하지만 그러나 간다'.split(' '))(
  '%s stays whole',
  (word) => expect(koreanPieces(word)).toEqual([word]),
);

test.each(
  `책-을:을 학교-을:를 학교-이:가 서울-으로:로 집-으로:으로 물-과:과 학교-과:와 학교-이었다:였다 학교-이다:다 학교-입니다:입니다
  학교-이라는:라는 3-을:을 2-을:를 10-으로:으로 7-으로:로 DNA-을:를 URL-으로:로 Google-을:을 Java-은:는 Python-이:이 5%-이:가
  3km-을:를 “책”-을:을 학교(School)-은:는 Facebook-은:은 Microsoft-은:는`
    .split(/\s+/)
    .map((row) => row.split(/(?=-)|:/)),
)('%s and %s give %s', (host, form, written) => expect(koreanBoundForms.attach(host, form)).toBe(written));
