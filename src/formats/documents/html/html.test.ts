import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../text/input-error.ts';
import { parseTags, showTags } from '../../../text/tags.ts';
import { previewPage } from '../preview.ts';
import { readHtml } from './html.ts';

const read = (html, to = 'es') => readHtml(Buffer.from(html), { from: 'en', to });
const shown = (html) => read(html).units.map(({ source }) => showTags(source));
const write = (file, targets) =>
  Buffer.from(file.write(targets.map((text) => text && { segment: parseTags(text), confirmed: true }))).toString();

test.each([
  ['<p>A\n <b>big</b> cat &amp; dog<p>Next', ['A <1>big</1> cat & dog', 'Next']],
  ['Run <code>a <b>b</b></code> or <i translate=no>c</i>.<pre>d</pre><script>"<p>e"</script>', ['Run <1/> or <2/>.']],
  ['<div class="notranslate">a<p translate=yes>b</p>c</div>d', ['b', 'd']],
  ['<a href="<?php echo "a>b" ?>">Hi <%= name %>!</a>', ['Hi <1/>!']],
  ['one<br>two<svg><title>x</title><path/></svg>', ['one<1/> two<2/>']],
  [
    '<title>T</title><input type=submit value=Go><input value=x><select><option>A<option>B</select>',
    ['T', 'Go', 'A', 'B'],
  ],
  ['<a href=a>Home</a> | <a href=b>Help</a><button>Go</button>', ['Home', 'Help', 'Go']],
  ['a <b>b <i>c</b> d</i> e', ['a <1>b <2>c</1> d</2> e']],
])('reads %s', (html, units) => expect(shown(html)).toEqual(units));

test.each([
  ['<p> A <img alt=cat> b </p>', ['<1/> <b> &', 'a "b"'], '<p> <img alt="a &quot;b&quot;"> &lt;b&gt; &amp; </p>'],
  ['a<br>b<br>\nc', ['x<1/> y <2/>z'], 'x<br>y<br>\nz'],
  ['<html lang=en>a\n&#98;', ['a b'], '<html lang=en>a\n&#98;'],
  ['<html lang=en><head></head>a', ['é'], '<html lang=es><head><meta charset="utf-8"></head>é'],
  ['<meta charset="latin1">a', ['猫'], '<meta charset="utf-8">猫'],
])('writes %s', (html, targets, expected) => expect(write(read(html), targets)).toBe(expected));

test('a right-to-left page says so', () =>
  expect(write(read('<html>a', 'ar'), ['b'])).toBe('<html lang="ar" dir="rtl">b'));

test('deep nesting is refused, but not omitted end tags', () => {
  expect(() => read('<div>'.repeat(100_000))).toThrow(/Line 1 .* limit of 100/);
  expect(read('<ul>' + '<li><p><font>a'.repeat(500)).count).toBe(500);
});

test('tag soup is read and written, or refused', () => {
  const parts = [
    '<p>',
    '</p>',
    '<b>',
    '</b>',
    '<code>',
    '</code>',
    '<a title=',
    '"',
    '>',
    '<',
    'a ',
    '<br>',
    '<!--',
    '<?',
    '?>',
    '&',
    '<html>',
    '<title>',
    '\r\n',
  ];
  const property = fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 25, size: 'max' }), (soup) => {
    try {
      const file = read(soup.join(''));
      const written = file.write(
        file.units.map(({ source }) => ({ segment: { ...source, text: `${source.text}Z` }, confirmed: true })),
      );
      expect(Buffer.from(written).toString().split('Z').length - 1).toBe(file.count);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});

test.each(['html', 'markdown'])('the preview of %s runs and fetches nothing', (format) => {
  const html =
    '<base href=far><link href=far><meta http-equiv=refresh content=far><p onclick=far style="background:url(far)">Hola <a href=far>a</a><img src=far srcset=far><object data=far></object>';
  const page = previewPage(format, Buffer.from(html), 'es');
  expect(page).toMatch(/^<!doctype html><html[^>]*><meta http-equiv="Content-Security-Policy".*Hola/s);
  expect(page).not.toContain('far');
});
