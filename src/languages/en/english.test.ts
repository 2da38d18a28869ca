import { expect, test } from 'vitest';
import { parseTraits } from '../../chart/lexeme.ts';
import { english } from './english.ts';

test.each([
  'verb|go|tense=present person=3 number=sg|goes',
  'verb|carry out|tense=preterite|carried out',
  'verb|withdraw|tense=present aspect=perfect number=pl|have withdrawn',
  'verb|stop|tense=imperfect aspect=progressive|was stopping',
  'verb|visit|tense=preterite polarity=negative|did not visit',
  'verb|be born|tense=preterite number=pl voice=passive|were born',
  'verb|take|tense=future voice=passive polarity=negative|will not be taken',
  'verb|can|tense=present polarity=negative|cannot',
  'verb|can|tense=future|will be able to',
  'verb|must|tense=preterite|had to',
  'verb|have|tense=present person=2 question|do have',
  'verb|admit|form=gerund|admitting',
  'verb|lie|form=gerund|lying',
  'verb|see|form=to polarity=negative|not to see',
  'verb|be|form=finite mood=imperative polarity=negative|do not be',
  'noun|city|number=pl|cities',
  'noun|head of state|number=pl|heads of state',
  'noun|spokeswoman|number=pl|spokeswomen',
  'noun|crisis|number=pl|crises',
  'noun|information|number=pl|information',
  'adj|big|grade=comparative|bigger',
  'adj|easy|grade=superlative|easiest',
  'adj|useful|grade=comparative|more useful',
  'adv|probable|derived=manner|probably',
  'adv|basic|derived=manner|basically',
  'clitic|them|case=subject|they',
])('%s', (line) => {
  const [category, sense, traits, expected] = line.split('|');
  expect(english.inflect(sense, category, parseTraits(traits))[0].text).toBe(expected);
});

test.each([
  ['a', 'hour', 'an'],
  ['an', 'European', 'a'],
  ['such a', 'idea', 'such an'],
  ['vitamin A', 'is', 'vitamin A'],
])('"%s" before "%s" is "%s"', (text, next, expected) => expect(english.liaison(text, next)).toBe(expected));
