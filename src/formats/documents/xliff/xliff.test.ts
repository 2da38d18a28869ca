import { describe, expect, test } from 'vitest';
import { parseTags, showTags } from '../../../text/tags.ts';
import { writeBilingualXliff } from './bilingual.ts';
import { readXliff } from './xliff.ts';

const languages = { from: 'en', to: 'es' };
const read = (xml: string) => readXliff(new TextEncoder().encode(xml), languages);
const one = (body: string, head = '') =>
  `<xliff version="1.2"><file source-language="en" target-language="es">${head}<body>${body}</body></file></xliff>`;
const unit = (inner: string, attributes = '') => one(`<trans-unit id="1"${attributes}>${inner}</trans-unit>`);
const two = (inner: string) =>
  `<xliff version="2.0" srcLang="en" trgLang="es"><file id="f"><unit id="u">${inner}</unit></file></xliff>`;
const seg = (mid: number, text: string) => `<mrk mtype="seg" mid="${mid}">${text}</mrk>`;

/** "source = target" for a confirmed target, and "source ~ target" for a draft. */
const rows = (xml: string) =>
  read(xml).units.map(({ source, given }) => {
    const ids: string[] = [];
    return showTags(source, ids) + (given ? ` ${given.confirmed ? '=' : '~'} ${showTags(given.segment, ids)}` : '');
  });
/** A target that begins with "~" is a draft. */
const write = (xml: string, ...targets: (string | undefined)[]) =>
  new TextDecoder().decode(
    read(xml).write(
      targets.map((it) =>
        it === undefined ? it : { segment: parseTags(it.replace(/^~/, '')), confirmed: it[0] !== '~' },
      ),
    ),
  );

describe('XLIFF 1', () => {
  test.each([
    ['<g id="a">A</g><x id="b"/>', '<1>A</1><2/>'],
    ['<bpt id="1" rid="r">[</bpt>A<ept id="2" rid="r">]</ept>', '<1>A</1>'],
    ['<bx id="1"/>A<bx id="2"/>B<ex id="1"/><ex id="2"/>', '<1>A<2>B</1></2>'],
    ['<bpt id="1" rid="3">&lt;b></bpt>A<ept id="2" rid="9">&lt;/b></ept>', '<1>A</1>'],
    ['A<it id="1" pos="close">]</it>', 'A</1>'],
    ['A <ph id="1">img <sub>cat</sub>;</ph>', 'A <1>cat</1>'],
    ['A <mrk mtype="protected">Acme</mrk> <mrk mtype="term">B</mrk>', 'A <1/> <2>B</2>'],
    ['A\nB\n    C<![CDATA[ & D]]>', 'A\nB C & D'],
  ])('reads and copies %j', (source, shown) => {
    const xml = unit(`<source>${source}</source>`);
    expect(rows(write(xml, shown))).toEqual([`${shown} = ${shown}`]);
  });

  test.each([
    ['<target state="final">B</target>', '', 'A = B'],
    ['<target>B</target>', ' approved="yes"', 'A = B'],
    ['<target>B</target>', '', 'A ~ B'],
    ['<target state="new">A</target>', '', 'A'],
    ['<target state="translated">A</target>', '', 'A = A'],
    ['<target>B</target>', ' mq:status="Proofread"', 'A = B'],
  ])('reads the state of %s%s', (target, attributes, row) => {
    expect(rows(unit(`<source>A</source>${target}`, attributes))).toEqual([row]);
  });

  test('a retyped target has its tags, none of the old text, and no stale approval', () => {
    const [a, b] = ['<ph id="1">&lt;br&gt;</ph>', '<x id="2" />'];
    const xml = unit(`<source>${a}A${b}</source><target state='final'>${b}old${a}</target>`, ' approved="yes"');
    expect(rows(xml)).toEqual(['<1/>A<2/> = <2/>old<1/>']);
    expect(write(xml, '<2/>old<1/>')).toBe(xml);
    expect(write(xml, '~]]>&<2/><1/>')).toBe(
      unit(
        `<source>${a}A${b}</source><target state='needs-review-translation'>]]&gt;&amp;${b}${a}</target>`,
        ' approved="no"',
      ),
    );
  });

  test('a new target follows seg-source, and has what lies between the segments', () => {
    const sources = `<source>A B</source><seg-source><g id="1">${seg(1, 'A')} ${seg(2, 'B')}</g></seg-source>`;
    const target = `<target state="needs-translation"><g id="1">${seg(1, '')} ${seg(2, 'b')}</g></target>`;
    expect(write(unit(`${sources}<note>N</note>`), undefined, 'b')).toBe(unit(`${sources}${target}<note>N</note>`));
  });

  test('a new target takes the prefix, and brings the target language', () => {
    const xml = '<x:xliff><x:file><x:trans-unit><x:source>A</x:source></x:trans-unit></x:file><x:file/></x:xliff>';
    expect(write(xml, undefined)).toBe(xml);
    expect(write(xml, 'a')).toBe(
      xml
        .replace('<x:file>', '<x:file target-language="es">')
        .replace('</x:source>', '$&<x:target state="translated">a</x:target>'),
    );
  });

  test('groups hand down locks and notes, and units without text are skipped', () => {
    const xml = one(
      '<group translate="no"><note>G</note><trans-unit resname="r"><source>A</source></trans-unit></group><group/>' +
        '<trans-unit><source>B</source><alt-trans origin="MT"><target>b</target></alt-trans>' +
        '<alt-trans origin="tm"><target>c</target></alt-trans></trans-unit><trans-unit><source><x id="1"/></source></trans-unit>',
    );
    expect(read(xml).units.map(({ brief }) => brief)).toEqual([
      { locked: true, notes: ['G'], context: 'r' },
      { machine: [{ origin: 'MT', text: 'b' }] },
    ]);
    expect(read(xml)).toMatchObject({ count: 3, skipped: [{ where: 'line 1', why: 'no text' }] });
    expect(write(xml, 'a')).toBe(xml);
  });

  test('Trados keeps its locks and comments, and records the state in its own way', () => {
    const head = `<internal-file>${'A'.repeat(5_500_000)}</internal-file><cmt-def id="c"><Comment>Why?</Comment></cmt-def>`;
    const comment = (text: string) => `<mrk mtype="x-sdl-comment" sdl:cid="c">${text}</mrk>`;
    const body = (target: string, state: string) =>
      `<trans-unit><source>AB</source><seg-source>${seg(1, 'A')}${seg(2, 'B')}</seg-source><target>${seg(1, 'a')}${seg(2, target)}</target>` +
      `<sdl:seg-defs><sdl:seg id="1" locked="true"/><sdl:seg id="2" ${state}/></sdl:seg-defs></trans-unit>`;
    const xml = one(
      body(`<mrk mtype="x-sdl-deleted">x</mrk>${comment('b')}`, 'conf="Draft" origin="mt" origin-system="E"'),
      head,
    );
    const { units, warnings } = read(xml);
    expect(units.map(({ brief }) => brief)).toEqual([
      { locked: true },
      { notes: ['Why?'], machine: [{ origin: 'E', text: 'b' }] },
    ]);
    expect(warnings).toEqual([expect.stringContaining('tracked changes')]);
    expect(write(xml, 'no', 'new').replace(head, '')).toBe(
      one(body(comment('new'), 'conf="Translated" origin="interactive"')),
    );
  });

  test('memoQ records the state on the unit', () => {
    expect(write(unit('<source>A</source><target/>', ' mq:status="NotStarted"'), '~a')).toBe(
      unit('<source>A</source><target>a</target>', ' mq:status="PartiallyEdited"'),
    );
    expect(read(unit('<source>A</source>', ' mq:locked="locked"')).units[0].brief).toEqual({ locked: true });
  });
});

describe('XLIFF 2', () => {
  test('a pair may span segments, and ignorables and order stay', () => {
    const xml = (state: string, first: string, second: string) =>
      two(
        `<segment${state}><source><sc id="1"/>A</source>${first}</segment><ignorable><source> </source></ignorable>` +
          `<segment state="translated"><source>B<ec startRef="1"/></source><target order="3">${second}<ec startRef="1"/></target></segment>`,
      );
    expect(write(xml(' state="initial" subState="my:x"', '', 'old'), '<1>a', 'b</1>')).toBe(
      xml(' state="translated"', '<target><sc id="1"/>a</target>', 'b'),
    );
  });

  test('original data, notes and machine matches are in the brief', () => {
    const xml = two(
      '<mtc:matches><mtc:match type="mt" origin="E" ref="#s"><source>A</source><target>a</target></mtc:match></mtc:matches>' +
        '<notes><note>N</note></notes><originalData><data id="d">%s</data></originalData>' +
        '<segment id="s"><source>A<ph id="p" dataRef="d"/><cp hex="0001"/></source></segment>',
    );
    expect(read(xml).units[0].brief).toEqual({
      notes: ['N'],
      codes: { 1: '%s', 2: 'U+0001' },
      machine: [{ origin: 'E', text: 'a' }],
    });
  });
});

test.each([
  ['<html/>', /Line 1 begins <html>/],
  ['<xliff version="3.0"/>', /XLIFF 3.0/],
  ['<xliff>\n<file>', /cut short.*line 2/],
])('%j is refused', (xml, cause) => {
  expect(() => read(xml)).toThrow(cause);
});

test('a bilingual file reads back', () => {
  const row = (source: string, target: string, confirmed: boolean) => ({
    source: parseTags(source),
    target: parseTags(target),
    confirmed,
    notes: [],
  });
  const all = [
    row('<1>A</1>\n <b><2/>', '<2/><1>a&</1>', true),
    row('B</1> <2>C', 'b</1><2>c', false),
    { ...row('D', '', false), locked: true, notes: ['<N>'] },
  ];
  const xml = writeBilingualXliff([{ name: 'a "b".txt', rows: all }], languages);
  expect(rows(xml)).toEqual(['<1>A</1>\n <b><2/> = <2/><1>a&</1>', 'B</1> <2>C ~ b</1><2>c', 'D']);
  expect(read(xml).units[2].brief).toEqual({ locked: true, notes: ['<N>'] });
});
