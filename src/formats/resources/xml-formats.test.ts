import { expect, test } from 'vitest';
import { BLOCK_BYTES } from './blocks.ts';
import { readResource } from './index.ts';
import { bytesOf, entry, read } from './reading.fixture.ts';

const tu = (en: string, es: string): string =>
  `<tu><tuv xml:lang="en"><seg>${en}</seg></tuv><tuv lang="es"><seg>${es}</seg></tuv></tu>`;
const tmx = (...units: string[]): string => `<tmx><body>\n${units.join('\n')}\n</body></tmx>`;
const many = (count: number): string[] => Array.from({ length: count }, () => tu('R&amp;D', 'I+D'));
const child = tmx(tu('child', 'niño'));

test.each([
  ['utf-16le', Buffer.from(`\ufeff<!DOCTYPE tmx SYSTEM "tmx14.dtd">${child}`, 'utf16le')],
  ['utf-16be', Buffer.from(child, 'utf16le').swap16()],
  ['windows-1252', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${child}`, 'latin1')],
  ['utf-8', bytesOf(`\n<?xml version="1.0" encoding="UTF-16"?>${child}`)],
])('TMX in %s is read', async (encoding, bytes) => {
  expect(await read(bytes)).toMatchObject({ format: 'tmx', encoding, entries: [entry('en:child', 'es:niño')] });
});

test('tags are linked by x, and their code is not text', async () => {
  const { entries } = await read(
    tmx(tu('<bpt i="1" x="7">{b</bpt>a<ept i="1">}</ept><ph>br</ph>', '<ph>br</ph>x<bpt i="2" x="7"/>y<ept i="2"/>')),
  );
  const shown = entries[0].variants.map(({ segment }) => [
    segment.text,
    ...segment.tags.map(({ id, kind, at }) => `${kind} ${id} at ${at}`),
  ]);
  expect(shown).toEqual([
    ['a', 'open 7 at 0', 'close 7 at 1', 'standalone 1 at 1'],
    ['xy', 'standalone 1 at 0', 'open 7 at 1', 'close 7 at 2'],
  ]);
});

test('unusable units are counted and placed', async () => {
  expect(await read(tmx(tu('a', ' '), tu('a&#x1F;', 'b'), tu('\n  <![CDATA[R&D]]><!-- & -->\n', 'I+D')))).toMatchObject(
    {
      units: 3,
      entries: [entry('en:R&D', 'es:I+D')],
      skipped: [
        { where: 'line 2', why: 'no es text' },
        { where: 'line 3', why: 'a control character that XML forbids' },
      ],
    },
  );
});

test('a reference or a character may straddle two blocks', async () => {
  for (let shift = 0; shift < 8; shift++) {
    const padding = 'x'.repeat(BLOCK_BYTES - tmx(tu('@', '')).indexOf('@') - shift);
    const { entries } = await read(tmx(tu(`${padding}&amp;ñ`, 'y')));
    expect(entries[0].variants[0].segment.text.slice(-3)).toBe('x&ñ');
  }
});

test.each([
  [/^Line 701 has a bare ampersand/, tmx(...many(699), tu('R&D', 'I+D'), ...many(300))],
  [/^Line 2 has the entity "&e;"/, `<!DOCTYPE tmx [<!ENTITY e "text">]>${tmx(tu('&e;', 'x'))}`],
  [/cut short.*line 2, inside <seg>/, child.slice(0, child.indexOf('ild'))],
  [/second XML document/, child + child],
  [/deeper than the limit/, tmx(tu('<hi>'.repeat(200), ''))],
  [/Line 2 has an element longer/, tmx(tu('x'.repeat(6e6), ''))],
  [/XLIFF/, '<xliff version="1.2"/>'],
  [/Trados memory/, 'SQLite format 3\0'],
  [/empty/, ''],
])('a bad file is refused: %s', async (message, text) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('damage far into a file is placed', async () => {
  const bytes = bytesOf(tmx(tu('child', 'niño'), ...many(5000), tu('@', 'x')));
  bytes[bytes.indexOf(0x40)] = 0xff;
  await expect(read(bytes)).rejects.toThrow('line 5003 is damaged');
});

test('a file over the limit is refused unread', async () => {
  await expect(read(child, { size: 5e9 })).rejects.toThrow('limit of 4000 MB');
});

test('cancelling stops the reading and closes the source', async () => {
  let closed = false;
  async function* endless(): AsyncGenerator<Uint8Array> {
    try {
      yield bytesOf('<tmx><body>');
      for (;;) yield bytesOf(many(100).join(''));
    } finally {
      closed = true;
    }
  }
  await expect(readResource(endless(), { name: '' }, () => Promise.reject(new Error('stop')))).rejects.toThrow('stop');
  expect(closed).toBe(true);
});

test('TBX 3 gives synonyms, statuses and a definition', async () => {
  const { entries } = await read(`<tbx><conceptEntry><basic:definition>A vehicle</basic:definition>
    <langSec xml:lang="en"><termSec><term>car</term></termSec></langSec>
    <langSec xml:lang="es"><termSec><term>coche</term></termSec>
      <termSec><term>carro</term><min:usageStatus>deprecated</min:usageStatus></termSec></langSec>
    </conceptEntry></tbx>`);
  expect(entries).toEqual([{ ...entry('en:car', 'es:coche', 'es!carro'), note: 'A vehicle' }]);
});

test('TEI takes its languages from the title, and leaves examples out', async () => {
  const { entries } = await read(`<TEI><teiHeader><title>Spanish-English Dictionary</title></teiHeader>
    <entry><form><orth>luz</orth></form><sense><cit type="trans"><quote>light</quote></cit>
    <cit type="example"><quote>dar a luz</quote><cit type="trans"><quote>give birth</quote></cit></cit>
    </sense></entry></TEI>`);
  expect(entries).toEqual([entry('es:luz', 'en:light')]);
});
