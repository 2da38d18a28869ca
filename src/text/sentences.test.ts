import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitSentences } from './sentences.ts';

const split = (text: string, language: string): string[] =>
  splitSentences(text, language).map(({ start, end }) => text.slice(start, end));

// A bar marks each boundary.
test.each([
  ['en', 'It rains.| Does it?| Yes!'],
  ['en', 'Call Prof. Lind (e.g. "tonight").'],
  ['en', 'See fig. 3 and No. 12.| He said no.| Ann left.'],
  ['en', 'She joined Acme Inc.| The firm grew.'],
  ['en', 'The U.K. Treasury met J. A. Lind.'],
  ['en', '"Stop!" he cried.| "Why?"| Nobody knew.'],
  ['en', 'It was late (Very late. Past two.) and dark.'],
  ['en', 'Well... I doubt it...| Ask Ann.'],
  ['en', 'It fell in 1204.[7]| Few fled.| iPhones came later.'],
  ['en', '1) Wash the rice| 2) Boil it'],
  ['es', 'Vive en EE. UU.| Su hijo, no.'],
  ['es', 'La Sra. Ortiz pagó 1.200,50 euros.| ¿Y Ud.?| ¡Nada!'],
  ['es', '—¿Vienes? —preguntó Ana.| —No.'],
  ['es', 'Trajo pan, vino, etc.| Luego se fue al mar.| Ana no.'],
  ['es', '1. Se aplica el apartado 2.| Los demás no.'],
  ['es-MX', 'Reinó en el siglo XX.| Carlos no.'],
  ['fr', '« Tu viens ? »| M. Roy rit.'],
  ['de', 'Er kam am 3. Mai.| Dann ging er.'],
  ['zh', '下雨了。|他说：“走吧！”|我们读《你好！明天》。'],
  ['en', 'Ask Dr. Ruiz (e.g. "today").'],
  ['de', 'Er regierte als Ludwig XIV. Frankreich.| Wir öffnen vom 3.-5. Mai.'],
  ['fr', `Voir l'art. 5 du code, etc.| L'affaire est close.`],
  ['it', `Parla con l'avv. Neri.| Non so chi è.| Marco lo sa.`],
  ['pt', 'A Dra. Lima mora na Av. Brasil.| Ela saiu.'],
  ['nl', `Bel dhr. Smit.| 's Avonds is hij thuis.`],
  ['ru', 'Проф. И. П. Орлов живёт на ул. Мира, д. 5.| Это я.| Анна ушла.'],
  ['ru', 'Я сказал им.| Они ждут в парке им. Чехова.'],
  ['uk', 'Він живе на вул. Франка.| Це близько.'],
  ['pl', 'Mieszka przy ul. Długiej od 2001 r.| To blisko.'],
  ['cs', 'Přijel 5. 6. 2020 s Ing. Malým.| Pak odjel.'],
  ['sv', 'Vi besöker t.ex. Lund kl. 10.| Sedan åker vi.'],
  ['da', 'Mød hr. Holm kl. 9.| Han venter.'],
  ['no', 'Vi så f.eks. Bergen 17. mai.| Det regnet.'],
  ['fi', 'Käy esim. Turussa 3. päivänä.| Se kannattaa.'],
  ['tr', `Doç. Dr. Kaya II. Dünya Savaşı'nı anlattı.| Sonra gitti.`],
  ['el', 'Ήρθε ο κ. Νίκου;| Ναι.'],
  ['ro', 'Dl. Pop stă pe str. Mare nr. 4.| El lucrează.'],
  ['hu', 'A határidő 2031. 04. 09. volt.| Ez elmúlt.'],
  ['ca', 'La Sra. Puig ha llegit la pàg. 8.| Ara dorm.'],
  ['ar', 'هل وصل د\u200f.\u200f سامي؟| نعم.| قال: «سأعود غدا إلى البيت».'],
  ['ar', 'تنبيه:| يجب إغلاق الباب قبل الخروج.| اللون: أحمر.'],
  ['fa', 'کتاب کجاست؟| روی میز است.'],
  ['ur', 'بارش ہو رہی ہے۔| گھر چلو۔'],
  ['hi', 'डॉ. राव आए।| वे बैठे ।| चाय लाओ॥'],
  ['hy', 'Նա ասաց. Արամը տանն է:| Լավ։| Գնանք։'],
  ['am', 'ዝናብ መጣ።|ቤት ነህ፧|አዎ።'],
  ['my', 'မိုးရွာတယ်။|အိမ်ပြန်မယ်။'],
  ['km', 'ខ្ញុំទិញបាយ ត្រី ។ល។ នៅផ្សារ។| ថ្លៃណាស់។'],
  ['ka', 'წვიმს.| სახლში ვარ.'],
  ['ko', '네.| "어서 와!" 하고 말했다.| 2031. 4. 9. 문을 연다.'],
  ['th', 'ดร. สมชายมาเวลา 9 น. วันนี้ ฝนตกหนัก'],
  ['ja', '「雨だ。帰ろう。」と言った。|「うん。」|ところが晴れた。'],
  ['ja', '値は１．５である．|本当?|すごい！と思った｡|傘（赤い。）は無い。'],
  ['zh', '“快走！”他说。|大家喊着“加油！加油！”跑了。|《你好！》是书。'],
])('%s: %s', (language, marked) =>
  expect(split(marked.replaceAll('|', ''), language)).toEqual(marked.split('|').map((sentence) => sentence.trim())),
);

test('sentences are trimmed, and hold all of the text once and in order', () => {
  const pieces = fc.constantFrom(...'a A Dr 1 . . ? ( ) " » 。 好 「 」 ． । ؟ ! 👍 •'.split(' '), ' ', ' ', '\n');
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 30, size: 'max' }), (text) => {
      const sentences = split(text, 'en');
      expect(sentences.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(sentences.filter((sentence) => !/^\S(?:[^]*\S)?$/.test(sentence))).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
