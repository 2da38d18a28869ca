import { expect, test } from 'vitest';
import { plainSegment } from '../../text/segment.ts';
import { openTranslator } from '../index.ts';

const open = () => openTranslator({ from: 'en', to: 'es' }, () => Promise.reject(new Error('No pack is needed.')));
const terms = [
  { source: 'red car', target: 'coche rojo' },
  { source: 'car', target: 'automóvil' },
  { source: 'car', target: 'vehículo' },
  { source: 'car', target: 'carro', forbidden: true },
  { source: 'mouse', target: 'ratón óptico' },
  { source: 'mouse', target: 'ratón', forbidden: true },
];

test.each([
  ['two red cars', 'dos coches rojos', []],
  ['a red car', 'un vehículo rojo', [['coche rojo']]],
  ['a car', 'un vehículo', []],
  ['a car and a car', 'dos carros', [['carro'], ['automóvil', 'vehículo']]],
  ['a mouse', 'un ratón óptico', []],
  ['a cart', 'un carro', []],
])('%s as %s', async (source, target, faults) => {
  const translator = await open();
  translator.use({ memories: [], terms });
  expect(translator.termFaults(source, target).map((fault) => fault.map((term) => term.target))).toEqual(faults);
});

test('the analysis does not see confirmed segments', async () => {
  const translator = await open();
  translator.learn('1', { source: plainSegment('a car'), target: plainSegment('un coche') });
  expect(translator.matches(plainSegment('a car'))).toHaveLength(1);
  expect(translator.bestMatch('a car')).toBeUndefined();
});
