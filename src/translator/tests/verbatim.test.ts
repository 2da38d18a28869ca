import { expect, test } from 'vitest';
import { readPack } from '../../cli/pack-files.ts';
import { complete, Memory, MemoryBuilder, trainMemory } from '../../memory/index.ts';
import { placeholdersIn } from '../../text/placeholders.ts';
import { plainSegment } from '../../text/segment.ts';
import { openTranslator } from '../index.ts';

const spanish = await openTranslator({ from: 'es', to: 'en' }, readPack);
const german = await openTranslator({ from: 'en', to: 'de' }, readPack);
const builder = new MemoryBuilder(german.memoryOptions);
for (const [source, target] of [
  ['We cannot open the file %s today.', 'Wir können die Datei %s heute nicht öffnen.'],
  ['We cannot open the door today.', 'Wir können die Tür heute nicht öffnen.'],
  ['There is %d new letter in the box.', 'Es liegt ein neuer Brief im Kasten.'],
  ['It is late. Close the door now.', 'Es ist schon sehr spät. Tür zu.'],
  ['Please save all your work now.', 'Bitte jetzt in %s alles speichern.'],
])
  builder.add({ source: plainSegment(source), target: plainSegment(target) });
const index = complete(builder.finish());
const memory = new Memory(index, complete(trainMemory(index, german.memoryOptions)), german.memoryOptions);
german.use({ memories: [{ name: 'memory', memory }], terms: [] });

const codes = (text) => placeholdersIn(text).sort();

test.each([
  [spanish, '%s no pudo abrir %(n)d archivos de {name}.'],
  [spanish, 'ERROR GRAVE %s EN {name} AHORA'],
  [spanish, '@count casas cuestan %.2f y ${x} más, el 5 %% de %1'],
  [spanish, '{{user}} tiene un gato\nnegro en %s.'],
  [german, 'We cannot open the file {name} today.'],
  [german, 'We cannot open the file today.'],
  [german, 'There is %d new letter in the big box.'],
  [german, 'Please save all your work.'],
])('a draft and its menus keep the placeholders: %#', (translator, source) => {
  const { text, phrases } = translator.translate(plainSegment(source));
  expect(codes(text)).toEqual(codes(source));
  for (const { start, end, alternatives } of phrases)
    for (const item of alternatives)
      expect(codes(text.slice(0, start) + item.text + text.slice(end))).toEqual(codes(source));
});

test.each([
  [spanish, '{name} tiene %.2f casas', '{name} has %.2f houses'],
  [spanish, 'La casa blanca\nes grande.\n\nEl gato negro.', /house\nis \w+\.\n\nThe black cat/],
  [german, 'There is %d new letter in the box.', 'Es liegt ein neuer Brief im Kasten.'],
  [german, 'It is late.\nClose the door now.', /sehr spät\.\nTür zu/i],
  [spanish, 'gatos y\n  perros', 'cats and\n  dogs'],
])('spaces and line breaks follow the source, and an exact match stands: %#', (translator, source, expected) =>
  expect(translator.translate(plainSegment(source)).text).toMatch(expected),
);

test.each(['ko', 'zh'])('the names of sites and files stay whole in %s', async (to) => {
  const translator = await openTranslator({ from: 'en', to }, readPack);
  const { text } = translator.translate(plainSegment('Open report.txt or see example.com for details.'));
  expect(text).toContain('report.txt');
  expect(text).toContain('example.com');
});
