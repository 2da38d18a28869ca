import { expect, test } from 'vitest';
import { conjugate } from './conjugation.ts';

const SPELLED = new Set(
  'empieza empiezan empiecen siente sienten sientan pide piden pidan sigue siguen sigan juega juegan jueguen envía envían envíen huele huelen huelan tuerce tuercen tuerzan'.split(
    ' ',
  ),
);

test.each([
  'hablar hablo hablábamos hablé hablaría hablaseis habláramos hablare hablad habladas',
  'buscar busqué busque',
  'empezar empiezo empecé empecemos',
  'sentir siento sintió sintamos sintiendo sintiera',
  'pedir pido pidieron pidamos',
  'seguir sigo sigues siguió sigamos siguiendo',
  'jugar juego jugué jueguen',
  'enviar envío enviamos',
  'oler huelo olemos',
  'torcer tuerzo torzamos',
  'conocer conozco conozcan',
  'proteger protejo',
  'construir construyo construyó construido construyendo construí',
  'leer leyó leíste leído leyéramos',
  'mantener mantengo mantiene mantuvo mantendrá mantuviese',
  'proponer propongo propuso propuesto propondría',
  'deshacer deshago deshizo deshecho deshará',
  'decir digo dice dijeron dijera dicho dirá diciendo',
  'traducir traduzco tradujeron',
  'devolver devuelve devuelto',
  'describir descrito',
  'sonreír sonríe sonrió sonriendo',
  'oír oigo oyó oído oirá',
  'ir voy iba fue vaya yendo ido irá fuéramos',
  'ser soy era sea sido siendo',
  'mandar mandó',
])('%s', (line) => {
  const [infinitive, ...expected] = line.split(' ');
  expect(conjugate(infinitive, (word) => SPELLED.has(word)).map(([form]) => form)).toEqual(
    expect.arrayContaining(expected),
  );
});

test('a form that serves two persons leaves the person open', () =>
  expect(conjugate('cantar', () => true).filter(([form]) => form === 'cantaba')).toEqual([
    ['cantaba', 'form=finite tense=imperfect number=sg'],
  ]));
