import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parseTags, showTags } from '../../../text/tags.ts';
import { sampleDocx, sampleRun as run } from './docx.fixture.ts';
import { readDocx } from './docx.ts';

const read = (bytes: Uint8Array, to = 'es', from = 'en') => readDocx(bytes, { from, to });
const sources = (bytes: Uint8Array) => read(bytes).units.map(({ source }) => showTags(source));
const partOf = (bytes: Uint8Array, name = 'document') => strFromU8(unzipSync(bytes)[`word/${name}.xml`]);
const translate = (bytes: Uint8Array, targets: (string | undefined)[], to?: string, from?: string) =>
  read(bytes, to, from).write(
    targets.map((target) => (target ? { segment: parseTags(target), confirmed: true } : undefined)),
  );

const BOLD = '<w:b/>';
const thing = (xml: string) => `<w:r>${xml}</w:r>`;
const TAB = thing('<w:tab/>');
const character = (type: string) => thing(`<w:fldChar w:fldCharType="${type}"/>`);
const opening = (code: string) =>
  character('begin') + thing(`<w:instrText>${code}</w:instrText>`) + character('separate');
const field = (code: string, result: string) => opening(code) + result + character('end');
const bookmark = (name: string, xml = '') =>
  `<w:bookmarkStart w:id="1" w:name="${name}"/>${xml}<w:bookmarkEnd w:id="1"/>`;
const inserted = (id: number, text: string) => `<w:ins w:id="${id}" w:author="Ann">${run(text)}</w:ins>`;
const DELETED = '<w:del w:id="9" w:author="Ann"><w:r><w:delText>old</w:delText></w:r></w:del>';
const box = (text: string) => `<w:pict><w:txbxContent><w:p>${run(text)}</w:p></w:txbxContent></w:pict>`;
const control = (xml: string) =>
  `<w:sdt><w:sdtPr><w:dataBinding w:xpath="/title"/></w:sdtPr><w:sdtContent>${xml}</w:sdtContent></w:sdt>`;

test.each([
  [
    'One two three',
    run('One ', '<w:lang w:val="en-GB"/>') +
      '<w:proofErr/>' +
      run('two ', '<w:rFonts w:hint="eastAsia"/>') +
      run('three', '<w:noProof/>'),
  ],
  ['All in bold', run('All', BOLD) + run(' ') + run('in bold', '<w:b w:val="true"/><w:bCs/>')],
  ['Mostly bold <1>not</1>', run('Mostly bold ', BOLD) + run('not')],
  ['unbroken', run('un') + bookmark('_GoBack') + thing('<w:lastRenderedPageBreak/><w:softHyphen/><w:t>broken</w:t>')],
  ['Name <1/>Value', run('Name') + TAB + TAB + bookmark('here') + run('Value')],
  ['Go <1>there</1>', run('Go ') + `<w:hyperlink r:id="x">${run('there', '<w:u w:val="single"/>')}</w:hyperlink>`],
  ['Go <1>there</1>', run('Go ') + field('HYPERLINK "x"', run('there', BOLD))],
  [
    'Page <1/> of <2/>',
    run('Page ') + field('PAGE', run('1')) + run(' of ') + `<w:fldSimple w:instr="NUMPAGES">${run('2')}</w:fldSimple>`,
  ],
  ['<1/>Entry', opening('TOC \\o') + run('Entry')],
  ['In <1>Rome</1>', run('In ') + `<w:smartTag><w:smartTagPr/><w:smartTag>${run('Rome')}</w:smartTag></w:smartTag>`],
  ['A <1/><2>new one</2>', run('A ') + DELETED + inserted(1, 'new ') + inserted(2, 'one')],
  [
    '<1>山</1>へ',
    thing(`<w:ruby><w:rt>${run('やま')}</w:rt><w:rubyBase>${run('山')}</w:rubyBase></w:ruby>`) + run('へ'),
  ],
  ['e\u2011mail <1/>', thing('<w:t>e</w:t><w:noBreakHyphen/><w:t>mail </w:t><w:sym w:char="F04A"/>')],
])('reads %s, and writes it with its tags', (shown, xml) => {
  const bytes = sampleDocx([xml]);
  expect(sources(bytes)).toEqual([shown]);
  const target = `X${shown.toUpperCase()}`;
  expect(sources(translate(bytes, [target]))[0].replaceAll(/<\/?\d\/?>/g, '')).toBe(parseTags(target).text);
  expect(translate(bytes, [shown])).toBe(bytes);
});

test('tags move, typed markup stays text, and the rest keeps its bytes', () => {
  const untouched = `<w:p w:rsidR="1">${run('Same')}<w:proofErr/></w:p>`;
  const bytes = sampleDocx([run('A ') + run('red', BOLD) + run(' house'), untouched], {
    header: `<w:p>${run('Top')}</w:p>`,
  });
  expect(read(bytes).units.map(({ brief }) => brief)).toEqual([
    { codes: { 1: 'bold' } },
    undefined,
    { context: 'Header' },
  ]);
  const output = translate(bytes, ['Una <b> & ]]> casa <1>roja</1>', undefined, undefined]);
  expect(sources(output)).toEqual(['Una <b> & ]]> casa <1>roja</1>', 'Same', 'Top']);
  expect(partOf(output)).toContain(run('roja', `${BOLD}<w:lang w:val="es"/>`) + '</w:p>' + untouched);
  expect(partOf(output, 'header')).toBe(partOf(bytes, 'header'));
});

test.each(['Uno <1/>Dos', 'Uno<1/> Dos', 'Uno<1/>Dos'])(
  'the space that stood for a tab is dropped from %s',
  (target) => {
    const output = translate(sampleDocx([run('One') + TAB + run('Two')]), [target]);
    expect(partOf(output)).toMatch(/>Uno<.*<w:tab\/>.*>Dos</);
  },
);

test('a bookmark still begins before it ends when its tags are swapped', () => {
  const output = translate(sampleDocx([run('a ') + bookmark('b', run('b')) + run(' c')]), ['x <2/>y<1/> z']);
  expect(partOf(output)).toMatch(/bookmarkStart.*>y<.*bookmarkEnd/);
});

test('broken tags are refused', () => {
  expect(() => translate(sampleDocx([run('Long ') + run('b', BOLD)]), ['<1>x'])).toThrow(/broken tags/);
});

test.each(['Fuera <1/>', undefined])('a text box is shown once and written twice, in the paragraph %s', (outer) => {
  const shape = `<mc:AlternateContent><mc:Choice>${box('In')}</mc:Choice><mc:Fallback>${box('In')}</mc:Fallback></mc:AlternateContent>`;
  const bytes = sampleDocx([run('Out ') + thing(shape)]);
  expect([read(bytes).count, sources(bytes)]).toEqual([3, ['Out <1/>', 'In']]);
  expect(partOf(translate(bytes, [outer, 'Dentro'])).match(/>Dentro</g)).toHaveLength(2);
});

test('hidden text and tracked changes are kept and named', () => {
  const styles =
    '<w:style w:styleId="A"><w:rPr><w:vanish/></w:rPr></w:style><w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>';
  const bytes = sampleDocx([run('Seen ') + run('secret', '<w:rStyle w:val="B"/>') + DELETED], { styles });
  const { skipped, warnings } = read(bytes);
  expect(skipped).toEqual([{ where: 'word/document.xml, paragraph 1', why: 'hidden text: "secret"' }]);
  expect(warnings.join()).toMatch(/tracked changes.*hidden text/);
  expect(partOf(translate(bytes, ['Visto <1/>']))).toContain(run('secret', '<w:rStyle w:val="B"/>') + DELETED);
});

test('only a translated content control loses its binding', () => {
  const bytes = sampleDocx([control(`<w:p>${run('One')}</w:p>`), control(run('Two')), 'Three']);
  const bindings = (...targets: (string | undefined)[]) =>
    partOf(translate(bytes, targets)).split('dataBinding').length - 1;
  expect([bindings('Uno'), bindings('Uno', '<1>Dos</1>'), bindings(undefined, undefined, 'Tres')]).toEqual([1, 0, 2]);
});

test('direction follows the target language', () => {
  const bytes = sampleDocx([
    `<w:p><w:pPr><w:pStyle w:val="A"/><w:jc w:val="center"/></w:pPr>${run('Hello', BOLD)}</w:p>`,
  ]);
  const hebrew = translate(bytes, ['שלום New York'], 'he');
  const language = '<w:lang w:val="he" w:bidi="he"/>';
  expect(partOf(hebrew)).toContain(
    `<w:bidi/><w:jc w:val="center"/></w:pPr>${run('שלום ', `<w:b/><w:bCs/><w:rtl/>${language}`)}${run('New York', `<w:b/><w:bCs/>${language}`)}`,
  );
  expect(read(hebrew).declared).toEqual({ from: 'he' });
  const english = partOf(translate(hebrew, ['Hello'], 'en', 'he'));
  expect([english.includes('<w:bidi w:val="0"/>'), english.includes('<w:rtl/>')]).toEqual([true, false]);
});
