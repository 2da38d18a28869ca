import { sampleDocx } from './docx/docx.fixture.ts';

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
const run = (text: string, format = ''): string => `<w:r>${format}<w:t xml:space="preserve">${text}</w:t></w:r>`;

/** A small file of each format. All but the PO file have a tag. */
export const SAMPLES: Record<string, Uint8Array> = {
  'a.docx': sampleDocx([
    `<w:p>${run('El gato ')}${run('negro', '<w:rPr><w:b/></w:rPr>')}${run(' duerme. El perro come.')}</w:p>`,
  ]),
  'a.xlf': utf8(`<?xml version="1.0" encoding="UTF-8"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"><file original="a" source-language="es" target-language="en" datatype="html"><body>
<trans-unit id="1"><source>El gato <g id="1">negro</g> duerme.</source></trans-unit>
<trans-unit id="2"><source>Hola<ph id="1">&lt;br&gt;</ph></source><target state="translated">Hello<ph id="1">&lt;br&gt;</ph></target></trans-unit>
</body></file></xliff>`),
  'b.xlf':
    utf8(`<xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="es" trgLang="en"><file id="f">
<unit id="1"><segment><source>El gato <pc id="1">negro</pc> duerme.</source></segment></unit></file></xliff>`),
  'a.po': utf8(
    'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n#, c-format\nmsgid "%d gato"\nmsgid_plural "%d gatos"\nmsgstr[0] ""\nmsgstr[1] ""\n',
  ),
  'a.html': utf8(
    '<!DOCTYPE html>\n<html lang="es"><title>Gatos</title><p>El gato <b>negro</b> duerme. <img src="a.png" alt="Un gato"></p></html>',
  ),
  'a.md': utf8('# Gatos\n\n- El gato **negro** duerme. Ver [la foto](a.png).\n'),
  'a.srt': utf8('1\r\n00:00:01,000 --> 00:00:03,000\r\nEl gato <i>negro</i>\r\nduerme.\r\n'),
  'a.vtt': utf8('WEBVTT\n\n00:01.000 --> 00:03.000 line:0\nEl gato <i>negro</i> duerme.\n'),
};
